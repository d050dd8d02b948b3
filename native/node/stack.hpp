// The arrays that operations take: stacks of matrices, with any number of outer dimensions.
#pragma once

#include <algorithm>
#include <vector>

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
  constexpr std::array<const char*, 4> placeholders{"$0", "$1", "$2", "$3"};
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
  const Range span =
      require_inside(name, array.length, parts<std::remove_const_t<T>>, offset, axes);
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

}  // namespace aocl::node
