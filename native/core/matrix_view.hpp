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
    return {data + i * row_stride + j * col_stride, smaller(max_rows, rows - i),
            smaller(max_cols, cols - j), row_stride, col_stride};
  }

  /// All that is below and to the right of (i, j), itself included.
  AOCL_INLINE MatrixView from(Index i, Index j) const { return block(i, j, rows, cols); }
  AOCL_INLINE MatrixView top(Index count) const { return block(0, 0, count, cols); }
  AOCL_INLINE MatrixView left(Index count) const { return block(0, 0, rows, count); }
  AOCL_INLINE MatrixView columns(Range range) const {
    return block(0, range.first, rows, range.size);
  }

  struct Quarters {
    MatrixView a00, a01, a10, a11;
  };
  /// The blocks around a leading square of the given order.
  AOCL_INLINE Quarters quarters(Index order) const {
    return {block(0, 0, order, order), block(0, order, order, cols), block(order, 0, rows, order),
            from(order, order)};
  }

  AOCL_INLINE MatrixView transposed() const { return {data, cols, rows, col_stride, row_stride}; }
  AOCL_INLINE MatrixView upside_down() const {
    return {empty() ? data : data + (rows - 1) * row_stride, rows, cols, -row_stride, col_stride};
  }
  AOCL_INLINE MatrixView mirrored() const { return transposed().upside_down().transposed(); }
  /// Last row and last column first, which turns an upper triangle into a lower one.
  AOCL_INLINE MatrixView reversed() const { return upside_down().mirrored(); }

  /// Whether the elements of each column lie next to each other.
  AOCL_INLINE bool has_dense_columns() const { return row_stride == 1 || rows == 1; }
  AOCL_INLINE bool has_dense_rows() const { return col_stride == 1 || cols == 1; }
  AOCL_INLINE bool is_row_major() const {
    return col_stride == 1 && (row_stride != 1 || rows == 1);
  }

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

  AOCL_INLINE Operand upside_down() const {
    return {MatrixView<const T>::upside_down(), conjugated};
  }
  AOCL_INLINE Operand mirrored() const { return {MatrixView<const T>::mirrored(), conjugated}; }

  AOCL_INLINE Operand conjugate() const { return {*this, !conjugated}; }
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
