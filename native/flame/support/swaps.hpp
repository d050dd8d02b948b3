// Exchanging rows and columns.
#pragma once

#include "flame/blas.hpp"

namespace aocl::flame {

/// Row `first + k` is to be exchanged with row `pivots[k] - 1`, for each k in turn.
struct Swaps {
  Vector<const Pivot> pivots;
  Index first = 0;
  /// Last to first, which undoes them.
  bool backwards = false;

  Swaps undone() const { return {pivots, first, !backwards}; }
  Swaps part(Range rows) const {
    return {pivots.part({rows.first - first, rows.size}), rows.first};
  }
};

/// The matrix must have every row that is named.
template <Scalar T>
void swap_rows(const Matrix<T>& a, const Swaps& swaps);

template <Scalar T>
AOCL_INLINE void swap_vectors(const Vector<T>& x, const Vector<T>& y) {
  if (x.stride == 1 && x.size >= short_vector) return blis::swap_vectors(x, y);
  for (Index i = 0; i < x.size; ++i) std::swap(x[i], y[i]);
}

/// Exchanges rows i and j and columns i and j, where i <= j, of the symmetric or Hermitian matrix
/// that has this lower triangle.
template <Scalar T>
void swap_symmetrically(const Matrix<T>& a, Index i, Index j, bool hermitian);

}  // namespace aocl::flame
