// A band with its bulges, as a sweep of the chase sees it. With b diagonals, those are square
// blocks of order b: D on the diagonal, and B under it (for an upper band, the adjoint of the one
// beside it). The next sweep's blocks lie one row and column further on. Index i is stored at place
// (i - 1) mod b of its block, so moving on replaces one row and one column, and vectors stay
// aligned.
#pragma once

#include "flame/scratch.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {

template <Scalar T>
class CyclicBlocks {
 public:
  /// Takes all but the first column of a lower band, which unless it is `hermitian` is the
  /// transpose of an upper one. Columns are padded to `height`. That padding is 0 and stays so, as
  /// does what lies past the end of the band.
  CyclicBlocks(const Banded<const T>& a, bool hermitian, Index height)
      : hermitian_(hermitian),
        b_(a.below),
        height_(height),
        count_(count_for(a.matrix.rows, b_)),
        memory_(count_ * b_ * height) {
    fill(whole(memory_.as_column()), 0);
    for (Index j = 1; j < a.matrix.cols; ++j) load((j - 1) / b_, (j - 1) % b_, a.stored(j));
  }

  AOCL_INLINE Matrix<T> on_diagonal(Index k) const { return block(2 * k); }
  /// The last D has none.
  AOCL_INLINE Matrix<T> under(Index k) const { return block(2 * k + 1); }

  /// All that a sweep leaves of column p in the k-th B.
  T corner(Index k, Index p) const { return 2 * k + 1 < count_ ? under(k)(p, p) : T{0}; }

  /// Replaces the row and column at place p of the k-th blocks by those that come after them.
  void move_on(Index k, Index p, bool has_next) const {
    const Matrix<T> d = on_diagonal(k);
    if (!has_next) {
      for (Index j = 0; j < d.cols; ++j) d(p, j) = d(j, p) = 0;
      return;
    }
    const Matrix<T> b = under(k);
    const Matrix<T> next = on_diagonal(k + 1);
    for (Index j = 0; j < d.cols; ++j) {
      const T element = std::exchange(b(p, j), T{0});
      d(j, p) = conjugate(element);
      d(p, j) = hermitian_ ? element : T{0};
      b(j, p) = conjugate(next(p, j));
    }
    d(p, p) = next(p, p);
    b(p, p) = corner(k + 1, p);
  }

  static Scratch scratch(Index n, Index b, Index height) {
    return matrix_scratch<T>(count_for(n, b) * b, height);
  }

 private:
  static Index count_for(Index n, Index b) { return 2 * ceil_div(n - 1, b) - 1; }

  AOCL_INLINE Matrix<T> block(Index place) const {
    return column_major(memory_.data + place * b_ * height_, b_, b_, height_);
  }

  /// Column j of the k-th blocks, from its diagonal element down.
  void load(Index k, Index j, const Vector<const T>& x) const {
    const Matrix<T> d = on_diagonal(k);
    for (Index i = j; i < j + x.size; ++i) {
      const T element = x[i - j];
      if (i >= b_) {
        under(k)(i - b_, j) = conjugate_if(!hermitian_, element);
      } else if (hermitian_) {
        d(i, j) = i == j ? std::real(element) : element;
        d(j, i) = conjugate(d(i, j));
      } else {
        d(j, i) = element;
      }
    }
  }

  bool hermitian_;
  Index b_;
  Index height_;
  Index count_;
  ScratchVector<T> memory_;
};

}  // namespace aocl::flame
