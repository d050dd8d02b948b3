// LU of a matrix that fits in L2.
#pragma once

#include "flame/scratch.hpp"

namespace aocl::flame {

/// Whether a matrix of this size should go to `factor_by_crout`.
template <Scalar T>
bool suits_crout(Index rows, Index cols);

/// How many of the last columns of a larger matrix should, after a multiple of `unit`.
template <Scalar T>
Index crout_tail(Index rows, Index cols, Index unit);

/// As `factor_lu`, for an A that is not wide.
template <Scalar T>
Breakdown factor_by_crout(const Matrix<T>& a, Pivot* pivots);

/// For any part of a matrix of this size that suits it.
template <Scalar T>
Scratch crout_scratch(Index rows, Index cols);

}  // namespace aocl::flame
