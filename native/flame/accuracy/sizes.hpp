// How large the rows and columns of a matrix are, from one pass over it.
#pragma once

#include "flame/scratch.hpp"

namespace aocl::flame {

/// The greater of |re| and |im|, which cannot overflow.
template <Scalar T>
AOCL_INLINE Real<T> larger_part(T x) {
  return std::max(std::abs(std::real(x)), std::abs(std::imag(x)));
}

/// A complex element adds |re| + |im| to a sum, and its larger part to `largest`. A NaN makes the
/// sums NaN.
template <Scalar T>
class Sizes {
  using R = Real<T>;

 public:
  struct Lines {
    Vector<R> sums;
    Vector<R> largest;

    /// The greatest sum, or NaN.
    R norm() const;
    R greatest() const;
    /// The least of the largest elements.
    R least() const;
  };

  Sizes(Index row_count, Index col_count);

  /// Measures diag(row_weights) A diag(col_weights). Weights that are null are ones.
  void measure(Banded<const T> a, const R* row_weights = nullptr, const R* col_weights = nullptr);
  /// The same for the symmetric matrix that has this lower triangle.
  void measure_symmetric(const Matrix<const T>& a, const R* weights = nullptr);

  /// Whether no row or column is far smaller than another, or near an end of the range.
  bool is_balanced(R spread) const;

  Lines rows;
  Lines cols;

 private:
  ScratchVector<R> memory_;
};

}  // namespace aocl::flame
