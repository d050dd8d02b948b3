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

View matrix_at(const View& stack, Index index) {
  const int outer = stack.rank() - 2;
  if (outer <= 0) return stack;
  Index offset = 0;
  for (int at = outer - 1; at >= 0; index /= stack.axes[at--].size)
    offset += index % stack.axes[at].size * stack.axes[at].stride;
  return {static_cast<char*>(stack.data) + offset * bytes_in(stack.element),
          stack.element,
          {stack.axes[outer], stack.axes[outer + 1]}};
}

}  // namespace aocl::array
