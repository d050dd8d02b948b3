// Which matrices count as covariances, and the factor of one.
#pragma once

#include "rng/covariance/factor.hpp"
#include "rng/parameters.hpp"

namespace aocl::rng {

/// Whether the upper triangle is held against the lower one, or not read at all.
enum class UpperTriangle : std::uint8_t { checked, ignored };

/// Of the lower triangle of the m x m matrix `c`. It blames the argument `culprit` unless that is
/// positive semidefinite but for rounding.
Factor covariance_factor(Index m, Reals c, UpperTriangle upper, int culprit);

}  // namespace aocl::rng
