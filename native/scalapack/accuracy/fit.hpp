// Least squares whose verdict on the rank depends neither on units nor on the number of rows.
#pragma once

#include "scalapack/factor/factor.hpp"

namespace aocl::scalapack {

/// Solves A X = B by least squares, or for the least norm. A is destroyed, and `copy` is null or
/// another that is not. X is left in the first rows of `both`, which has as many as A's longer
/// side.
///
/// Returns the least singular value of A when its columns, or the rows of a wide A, are scaled to a
/// length of 1, in multiples of `flame::rank_cutoff`. If that is 0, there is no solution. It is
/// infinite if only the weights of the rows made it small.
template <Scalar T>
double fit(const DistributedMatrix<T>& a, const DistributedMatrix<T>* copy,
           const DistributedMatrix<T>& b, const DistributedMatrix<T>& both);

}  // namespace aocl::scalapack
