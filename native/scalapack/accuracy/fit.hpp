// Least squares whose verdict on the rank depends neither on units nor on the number of rows.
#pragma once

#include "scalapack/factor/factor.hpp"

namespace aocl::scalapack {

/// As `solve_least_squares`, but A is destroyed. Returns the least singular value of A when its
/// columns, or the rows of a wide A, are scaled to a length of 1, in multiples of
/// `flame::rank_cutoff`. If that is 0, B holds no solution. It is infinite if only the weights of
/// the rows made it small.
template <Scalar T>
double fit(const DistributedMatrix<T>& a, const DistributedMatrix<T>& b);

}  // namespace aocl::scalapack
