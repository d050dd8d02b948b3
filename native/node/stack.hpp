// The arrays that operations take: stacks of matrices, with any number of outer dimensions.
#pragma once

#include <algorithm>
#include <vector>

#include "core/threads/cancellation.hpp"
#include "node/arguments.hpp"

namespace aocl::node {

struct Axis {
  Index size;
  Index stride;
};

/// Throws unless every element of a view that starts at `offset` is among the first `length`.
/// Returns the range from its lowest element to its highest.
Range require_inside(const char* name, Index length, int parts, Index offset,
                     const std::vector<Axis>& axes);

[[noreturn]] void fail_shapes();

template <class T>
struct Stack {
  /// The last two dimensions, at the start of all others.
  MatrixView<T> first;
  std::vector<Axis> outer;
  call::Extent<T> extent;

  /// The number of matrices in the first `axes` outer dimensions; 0 if there is no element.
  Index count(std::size_t axes) const {
    Index matrices = extent.memory.empty() ? 0 : 1;
    for (std::size_t axis = 0; axis < axes; ++axis) matrices *= outer[axis].size;
    return matrices;
  }

  /// One of those, in row-major order.
  MatrixView<T> at(Index index, std::size_t axes) const {
    MatrixView<T> matrix = first;
    for (std::size_t axis = axes; axis-- > 0; index /= outer[axis].size) {
      matrix.data += index % outer[axis].size * outer[axis].stride;
    }
    return matrix;
  }

  Index count() const { return count(outer.size()); }
  MatrixView<T> operator[](Index index) const { return at(index, outer.size()); }

  template <class U>
  void require_outer_shape_of(const Stack<U>& other) const {
    if (!std::ranges::equal(outer, other.outer, {}, &Axis::size, &Axis::size)) fail_shapes();
  }
};

/// Reads what `pass` in @aocl/core wrote: offset, rank, then each dimension's size and stride.
template <class T, std::size_t Count>
Stack<T> read_stack(Arguments<Count>& arguments) {
  // One operation serves several plain names, so JavaScript fills in what the user calls the array.
  constexpr std::array placeholders{"$0", "$1", "$2", "$3", "$4", "$5", "$6", "$7", "$8", "$9"};
  static_assert(Count <= placeholders.size());
  const char* name = placeholders[arguments.arrays_read()];
  constexpr Index max_rank = 34;
  const auto array = arguments.template array<T>(name);
  const Index offset = arguments.integer(name);
  const Index rank = arguments.integer(name);
  if (rank < 2 || rank > max_rank) fail_shapes();
  std::vector<Axis> axes(rank);
  for (Axis& axis : axes) {
    axis.size = arguments.integer(name);
    axis.stride = arguments.integer(name);
  }
  const Range span = require_inside(name, array.length, call::parts_of<T>, offset, axes);
  const Axis down = axes[rank - 2];
  const Axis across = axes[rank - 1];
  axes.resize(rank - 2);
  const MatrixView<T> first{array.data + (span.size == 0 ? 0 : offset), down.size, across.size,
                            down.stride, across.stride};
  const bool is_single =
      span.size > 0 && std::ranges::all_of(axes, [](Axis axis) { return axis.size == 1; });
  return {first,
          axes,
          {is_single ? first : column_major(array.data + span.first, span.size, 1, 0), name, true}};
}

inline void require(bool shapes_agree) {
  if (!shapes_agree) fail_shapes();
}

template <class T, class U>
bool same_shape(const MatrixView<T>& a, const MatrixView<U>& b) {
  return a.rows == b.rows && a.cols == b.cols;
}

/// Checks an input of an operation that goes element by element, and says whether it is `out`
/// itself.
template <class T, class U>
bool is_same_or_apart(const Stack<T>& out, const Stack<U>& input) {
  require(same_shape(out.first, input.first));
  out.require_outer_shape_of(input);
  const auto& [to, from] = std::tie(out.first, input.first);
  const bool same = to.data == from.data && (to.rows == 1 || to.row_stride == from.row_stride) &&
                    (to.cols == 1 || to.col_stride == from.col_stride) &&
                    std::ranges::equal(out.outer, input.outer, {}, &Axis::stride, &Axis::stride);
  if (!same) call::apart(out.extent, input.extent);
  return same;
}

template <class T, class Body>
void for_each_matrix(const Stack<T>& stack, const Body& body) {
  for (Index index = 0; index < stack.count() && !cancelled(); ++index) body(index);
}

}  // namespace aocl::node
