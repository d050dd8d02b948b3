// Matrix arguments in full storage.
#pragma once

#include "call/checks/checks.hpp"

namespace aocl::call {

/// A `rows` x `cols` matrix as it is stored.
template <class T>
AOCL_INLINE Checked<MatrixView<T>, T> matrix(Name name, Array<T> array, Name ld_name, Index ld,
                                             Layout layout, Index rows, Index cols) {
  const bool by_rows = layout == Layout::row_major;
  const Index run_length = by_rows ? cols : rows;
  if (ld < run_length || ld < 1 || !has_room(array, by_rows ? rows : cols, ld, run_length))
    fail_matrix(name, array.length, parts_of<T>, ld_name, ld, layout, rows, cols);
  MatrixView<T> view{array.data, rows, cols, by_rows ? ld : 1, by_rows ? 1 : ld};
  return {view, {view, name.text, array.is_from_javascript()}};
}

template <class Option>
AOCL_INLINE bool transposes(Option op) {
  return op == Option::transpose || op == Option::conjugate_transpose;
}

/// op(A), for a Transpose or a CopyTranspose.
template <Scalar T, class Option>
AOCL_INLINE Operand<T> applied(Option op, MatrixView<const T> a) {
  return {transposes(op) ? a.transposed() : a, op >= Option::conjugate_transpose};
}

/// op(A), which is `rows` x `cols` after `op` has been applied.
template <Scalar T>
AOCL_INLINE Checked<Operand<T>, const T> operand(Name name, Array<const T> array, Name ld_name,
                                                 Index ld, Layout layout, Transpose op, Index rows,
                                                 Index cols) {
  auto stored = matrix(name, array, ld_name, ld, layout, transposes(op) ? cols : rows,
                       transposes(op) ? rows : cols);
  return {applied<T>(op, stored), stored.extent};
}

/// Widens a checked matrix to the first of `count` that lie `stride` apart, and returns the stride.
/// Inputs may share elements. Outputs must follow one another.
template <class View, class T>
AOCL_INLINE Index batch(Name name, Array<T> array, Checked<View, T>& first, Name stride_name,
                        Index stride, Index count) {
  size(stride_name, stride);
  MatrixView<T>& memory = first.extent.memory;
  if (count == 0) memory.rows = 0;
  if (count <= 1 || memory.empty()) return 0;
  const Index span = &memory(memory.rows - 1, memory.cols - 1) - memory.data + 1;
  if (!std::is_const_v<T> && stride < span)
    fail_leading_dimension(stride_name, stride, span, "the results to lie apart");
  require_length(name, array, count, stride, span,
                 [=] { return text(count, " matrices with ", stride_name.text, " ", stride); });
  memory = column_major(array.data, span, stride == 0 ? 1 : count, stride);
  return stride;
}

/// A batch of none needs no room.
template <class T>
AOCL_INLINE Array<T> unless_none(Index count, Array<T> array) {
  return count == 0 ? Array<T>{array.data} : array;
}

}  // namespace aocl::call
