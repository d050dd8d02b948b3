// Cholesky's method, each time on the variable with the most variance still unexplained.
#pragma once

#include <span>

#include "rng/covariance/factor.hpp"

namespace aocl::rng {

/// The triangular `factor` holds C at first, in the order of the variables. To choose pivots,
/// variable i is measured in `units[i]`, and the first of equals wins. The method stops when no
/// variance is above `noise`. The triangle to the right of F then holds what is left of C - F Fᵀ.
///
/// False if an element of F is too large for a semidefinite C.
bool pivoted_cholesky(Factor& factor, std::span<const double> units, double noise);

}  // namespace aocl::rng
