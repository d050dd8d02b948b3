// A factor F of a covariance matrix, with F Fᵀ = C. It is not flame's, whose bits depend on the
// target.
#pragma once

#include <vector>

#include "rng/parameters.hpp"

namespace aocl::rng {

/// As many columns of m numbers as C has rank. It reads the upper triangle of the column-major C,
/// and blames the argument `culprit` unless that is positive semidefinite.
std::vector<double> covariance_factor(Index m, Reals c, Index ldc, int culprit);

}  // namespace aocl::rng
