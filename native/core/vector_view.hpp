// A strided vector.
#pragma once

#include "core/matrix_view.hpp"

namespace aocl {

/// Element i is data[i * stride].
template <class T>
struct VectorView {
  T* data;
  Index size;
  Index stride;

  AOCL_INLINE T& operator[](Index i) const { return data[i * stride]; }
  AOCL_INLINE VectorView part(Range range) const {
    return {data + range.first * stride, range.size, stride};
  }
  AOCL_INLINE VectorView head(Index count) const { return {data, count, stride}; }
  AOCL_INLINE VectorView from(Index first) const { return part({first, size - first}); }
  AOCL_INLINE VectorView reversed() const {
    return {as_column().upside_down().data, size, -stride};
  }
  AOCL_INLINE bool is_dense() const { return stride == 1 || size <= 1; }
  AOCL_INLINE MatrixView<T> as_column() const { return {data, size, 1, stride, 0}; }

  AOCL_INLINE operator VectorView<const T>() const
    requires(!std::is_const_v<T>)
  {
    return {data, size, stride};
  }
};

template <class T>
AOCL_INLINE VectorView<T> column(const MatrixView<T>& matrix, Index j) {
  return {matrix.data + j * matrix.col_stride, matrix.rows, matrix.row_stride};
}

template <class T>
AOCL_INLINE VectorView<T> row(const MatrixView<T>& matrix, Index i) {
  return column(matrix.transposed(), i);
}

template <class T>
AOCL_INLINE VectorView<T> diagonal(const MatrixView<T>& matrix) {
  return {matrix.data, smaller(matrix.rows, matrix.cols), matrix.row_stride + matrix.col_stride};
}

}  // namespace aocl
