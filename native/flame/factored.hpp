// One interface to the factorizations that solve square systems, for callers that are told the
// structure at run time.
#pragma once

#include "flame/views.hpp"
#include "generated/enums/flame_structure.hpp"

namespace aocl::flame {

/// A square band that is stored with a row for each diagonal, of which the last `below` lie under
/// the main one.
template <class T>
Banded<T> from_diagonals(const Matrix<T>& a, Index below) {
  const Index above = a.rows - 1 - below;
  return {
      {a.data + above * a.row_stride, a.cols, a.cols, a.row_stride, a.col_stride - a.row_stride},
      below,
      above};
}

template <Scalar T>
struct Factored {
  Structure structure;
  /// A band has `below` spare diagonals at the top, as `factor_band_lu` wants.
  Banded<T> a;
  Pivot* pivots;

  /// For a band, `stored` has a row for each diagonal.
  static Factored in(Structure structure, const Matrix<T>& stored, Pivot* pivots, Index below = 0) {
    if (structure == Structure::band) return {structure, from_diagonals(stored, below), pivots};
    return {structure, structure == Structure::general ? whole(stored) : lower_part(stored),
            pivots};
  }

  bool is_symmetric() const {
    return structure >= Structure::positive_definite && structure <= Structure::hermitian;
  }
  /// The elements that A is given by.
  Banded<T> given() const {
    return structure == Structure::band ? Banded<T>{a.matrix, a.below, a.above - a.below} : a;
  }

  /// The 1-norm of A, before it is factored.
  Real<T> norm() const;
  Breakdown factor() const;
  /// B := op(A)⁻¹ B
  void solve(Op op, const Matrix<T>& b) const;
  /// Replaces the factors of a general, symmetric or Hermitian matrix by the whole inverse.
  void invert() const;
};

}  // namespace aocl::flame
