// Least squares by the singular values, found by divide and conquer.
#pragma once

#include "flame/svd/svd.hpp"

namespace aocl::flame {

/// As `solve_by_singular_values`, for a cutoff that is not negative. A is left undefined.
template <Scalar T>
Fitted solve_by_compact_svd(const Matrix<T>& a, const Matrix<T>& b, const Vector<Real<T>>& values,
                            Real<T> cutoff);
template <Scalar T>
Scratch compact_svd_fit_scratch(Index rows, Index cols, Index columns_of_b);

}  // namespace aocl::flame
