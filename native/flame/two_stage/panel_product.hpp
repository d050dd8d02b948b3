// The products with a panel that take half the time of the first stage.
#pragma once

#include "flame/scratch.hpp"

namespace aocl::flame {

/// A tall factor P, stored as the kernel reads it.
template <Scalar T>
class RowPanel {
 public:
  RowPanel(Index most_rows, Index cols);

  /// Its first rows, for the caller to fill.
  Matrix<T> top(Index rows) const { return {memory_.data, rows, cols_, stride_, 1}; }

  /// C := A P, with as many rows of P as A has columns. A `hermitian` A is given by its lower
  /// triangle.
  void multiply(const Matrix<T>& c, ConstMatrix<T> a, bool hermitian) const;

  static Scratch scratch(Index most_rows, Index cols);
  static Scratch multiply_scratch(Index cols);

 private:
  Index cols_;
  Index stride_;
  ScratchVector<T> memory_;
};

}  // namespace aocl::flame
