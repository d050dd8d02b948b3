// An array seen as matrices of a known type: its last two axes, under any number of outer ones.
#pragma once

#include "array/view.hpp"
#include "core/matrix_view.hpp"
#include "core/vector_view.hpp"

namespace aocl::array {

template <class T>
struct Stack {
  /// The matrix at the start of all outer axes.
  MatrixView<T> first;
  Axes outer;

  /// The number of matrices in the first `axes` outer axes; 0 if there is no element.
  Index count(int axes) const {
    if (first.empty() || std::ranges::find(outer, 0, &Axis::size) != outer.end()) return 0;
    Index matrices = 1;
    for (int axis = 0; axis < axes; ++axis) {
      if (__builtin_mul_overflow(matrices, outer[axis].size, &matrices)) return INT64_MAX;
    }
    return matrices;
  }

  /// One of those, in row-major order.
  MatrixView<T> at(Index index, int axes) const {
    MatrixView<T> matrix = first;
    for (int axis = axes - 1; axis > 0; index /= outer[axis--].size) {
      matrix.data += index % outer[axis].size * outer[axis].stride;
    }
    if (axes > 0) matrix.data += index * outer[0].stride;
    return matrix;
  }

  Index count() const { return count(outer.size()); }
  MatrixView<T> operator[](Index index) const { return at(index, outer.size()); }
};

[[noreturn, gnu::cold]] void fail_element();
[[noreturn, gnu::cold]] void fail_rank();

/// Throws unless the array holds T.
template <class T>
T* data_of(const View& view) {
  if (!view.holds<T>()) fail_element();
  return static_cast<T*>(view.data);
}

/// The last two axes. A vector is a column, and an array of no axes is 1 x 1.
template <class T>
MatrixView<T> first_matrix(const View& view) {
  const int rank = view.rank();
  const Axis down = rank == 0 ? Axis{1, 1} : view.axes[rank == 1 ? 0 : rank - 2];
  const Axis across = rank < 2 ? Axis{1, 0} : view.axes[rank - 1];
  return {data_of<T>(view), down.size, across.size, down.stride, across.stride};
}

template <class T>
Stack<T> stack_of(const View& view) {
  Stack<T> stack{first_matrix<T>(view), {}};
  for (int axis = 0; axis < view.rank() - 2; ++axis) stack.outer.push_back(view.axes[axis]);
  return stack;
}

/// Throws if there are more than two axes.
template <class T>
MatrixView<T> matrix_of(const View& view) {
  if (view.rank() > 2) fail_rank();
  return first_matrix<T>(view);
}

/// Throws unless there is one axis.
template <class T>
VectorView<T> vector_of(const View& view) {
  if (view.rank() != 1) fail_rank();
  return {data_of<T>(view), view.axes[0].size, view.axes[0].stride};
}

template <class T>
View view_of(MatrixView<T> a) {
  return view_of(a.data, {{a.rows, a.row_stride}, {a.cols, a.col_stride}});
}

template <class T>
View view_of(VectorView<T> x) {
  return view_of(x.data, {{x.size, x.stride}});
}

/// Adds an axis of size 1 that has `after` others after it. Throws if there is no room for it.
void insert_axis(View& view, int after);

/// Repeats a stack's matrices to fill the outer axes of `like`. Both have two axes or more. Throws
/// unless each outer size is 1 or that of `like`.
void broadcast_stack(View& view, const View& like);

/// At most `count` places of an axis, from `first` on.
inline View part(View view, int axis, Index first, Index count) {
  Axis& cut = view.axes[axis];
  view.data = static_cast<char*>(view.data) + first * cut.stride * bytes_in(view.element);
  cut.size = smaller(count, cut.size - first);
  return view;
}

/// Of a matrix.
inline View transposed(const View& a) { return {a.data, a.element, {a.axes[1], a.axes[0]}}; }

/// Matrix number `index` of a stack of any element type, in row-major order.
View matrix_at(const View& stack, Index index);

/// The same for one element, as a view of no axes.
View element_at(const View& view, Index index);

}  // namespace aocl::array
