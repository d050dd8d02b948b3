// The steps of lu/crout.cpp other than its products. A matrix here has dense rows that start on
// cache lines, and zeros pad both of its sides to whole blocks.
#pragma once

#include "core/target.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

template <Scalar T>
struct CroutKernels {
  static constexpr Index most_block = 16;

  /// The rows and columns of a step.
  Index block;
  /// Factors some columns of a block from their diagonal down, and swaps whole rows. Returns the
  /// first column whose pivot is 0, or -1. The scratch matrix has room for a block of columns.
  Index (*factor)(const Matrix<T>& a, Range cols, Pivot* pivots, const Matrix<T>& scratch);
  /// For a block of rows [L B], where L is square, lower and unit: B := L⁻¹ B.
  void (*solve)(const Matrix<T>& rows);
};

}  // namespace aocl::flame
