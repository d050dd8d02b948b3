// Strided views. Row-major, column-major, transposed and reversed are all just strides.
#pragma once

#include "core/scalar.hpp"

namespace aocl {

/// A matrix in someone else's memory: element (i, j) is data[i * row_stride + j * col_stride].
template <class T>
struct MatrixView {
  T* data;
  Index rows;
  Index cols;
  Index row_stride;
  Index col_stride;

  AOCL_INLINE T& operator()(Index i, Index j) const {
    return data[i * row_stride + j * col_stride];
  }

  AOCL_INLINE bool empty() const { return rows == 0 || cols == 0; }

  /// The part that starts at (i, j), cut short at the edges of this view.
  AOCL_INLINE MatrixView block(Index i, Index j, Index max_rows, Index max_cols) const {
    return {&(*this)(i, j), smaller(max_rows, rows - i), smaller(max_cols, cols - j), row_stride,
            col_stride};
  }

  AOCL_INLINE MatrixView transposed() const { return {data, cols, rows, col_stride, row_stride}; }

  /// Whether the elements of each column lie next to each other.
  AOCL_INLINE bool has_dense_columns() const { return row_stride == 1 || rows == 1; }
  AOCL_INLINE bool has_dense_rows() const { return col_stride == 1 || cols == 1; }

  AOCL_INLINE operator MatrixView<const T>() const
    requires(!std::is_const_v<T>)
  {
    return {data, rows, cols, row_stride, col_stride};
  }
};

/// A matrix that is only read, perhaps as its complex conjugate.
template <Scalar T>
struct Operand : MatrixView<const T> {
  bool conjugated = false;

  AOCL_INLINE Operand block(Index i, Index j, Index max_rows, Index max_cols) const {
    return {MatrixView<const T>::block(i, j, max_rows, max_cols), conjugated};
  }

  AOCL_INLINE Operand transposed() const { return {MatrixView<const T>::transposed(), conjugated}; }

  AOCL_INLINE Operand adjoint() const { return {MatrixView<const T>::transposed(), !conjugated}; }
};

template <class T>
AOCL_INLINE MatrixView<T> column_major(T* data, Index rows, Index cols, Index leading_dimension) {
  return {data, rows, cols, 1, leading_dimension};
}

/// Copies between views of one shape that do not overlap.
template <Scalar T>
AOCL_INLINE void copy(MatrixView<const T> from, MatrixView<T> to) {
  for (Index j = 0; j < from.cols; ++j) {
    for (Index i = 0; i < from.rows; ++i) to(i, j) = from(i, j);
  }
}

}  // namespace aocl
