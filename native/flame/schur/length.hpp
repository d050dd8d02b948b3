// The 2-norm of a vector that may be very short, as in a stack of 3 x 3 eigenproblems.
#pragma once

#include "flame/blas.hpp"
#include "flame/support/norms.hpp"

namespace aocl::flame {

/// X is one column, or the two parts of a complex vector.
template <Scalar T>
AOCL_INLINE Real<T> length_of(const Matrix<T>& x) {
  if (x.rows < short_vector) {
    Real<T> squares = 0;
    for (Index j = 0; j < x.cols; ++j) {
      for (Index i = 0; i < x.rows; ++i) squares += abs2(x(i, j));
    }
    if (has_safe_reciprocal(squares)) return std::sqrt(squares);
  }
  return x.cols == 1 ? blis::norm<T>(column(x, 0)) : norm<T>(NormKind::frobenius, whole(x));
}

}  // namespace aocl::flame
