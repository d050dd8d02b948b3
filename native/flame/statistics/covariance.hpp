// The covariances of variables whose observations are read a block at a time.
#pragma once

#include "flame/streamed/block_reader.hpp"

namespace aocl::flame {

/// C := (X - M) (X - M)ᴴ / divisor, where X has a row for each variable and a column for each of so
/// many observations, and M holds the means of the rows. Each block that is read has all the rows.
/// For double precision. C is not finite only if X is not, or C itself overflows.
template <Scalar T>
void covariance(const StreamedMatrix<T>& x, Index observations, double divisor, const Matrix<T>& c);

}  // namespace aocl::flame
