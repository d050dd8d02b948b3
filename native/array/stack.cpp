#include "array/stack.hpp"

#include "core/error.hpp"

namespace aocl::array {

void fail_element() { throw Error(ErrorCode::invalid_type, "the dtypes of the arrays must agree"); }

void fail_rank() { throw Error(ErrorCode::shape_mismatch, "the shapes of the arrays must agree"); }

void insert_axis(View& view, int after) {
  if (view.rank() == Axes::capacity || after > view.rank()) fail_rank();
  view.axes.push_back({1, 0});
  for (int at = view.rank() - 1; after > 0; --after, --at)
    std::swap(view.axes[at], view.axes[at - 1]);
}

void broadcast_stack(View& view, const View& like) {
  if (view.rank() < 2 || view.rank() > like.rank()) fail_rank();
  while (view.rank() < like.rank()) insert_axis(view, view.rank());
  for (int at = 0; at < like.rank() - 2; ++at) {
    Axis& axis = view.axes[at];
    if (axis.size == 1) axis = {like.axes[at].size, 0};
    if (axis.size != like.axes[at].size) fail_rank();
  }
}

namespace {

/// The start of part number `index`, in row-major order, of the first `outer` axes.
void* start_of_part(const View& view, int outer, Index index) {
  Index offset = 0;
  for (int at = outer - 1; at >= 0; index /= view.axes[at--].size)
    offset += index % view.axes[at].size * view.axes[at].stride;
  return static_cast<char*>(view.data) + offset * bytes_in(view.element);
}

}  // namespace

View matrix_at(const View& stack, Index index) {
  const int outer = stack.rank() - 2;
  if (outer <= 0) return stack;
  return {start_of_part(stack, outer, index),
          stack.element,
          {stack.axes[outer], stack.axes[outer + 1]}};
}

View element_at(const View& view, Index index) {
  return {start_of_part(view, view.rank(), index), view.element, {}};
}

}  // namespace aocl::array
