// The stream does not depend on how the draws are split, so they go through a buffer piece by
// piece.
#include "rng/draw_strided.hpp"

#include "array/copy.hpp"
#include "array/stack.hpp"
#include "core/function_ref.hpp"
#include "core/memory/workspace.hpp"
#include "core/threads/cancellation.hpp"

namespace aocl::rng {
namespace {

/// Calls `body(piece)` in row-major order, on pieces of at most `capacity` elements. Each axis
/// before `axis` has one place.
void for_each_piece(const array::View& view, int axis, Index capacity,
                    FunctionRef<void(const array::View&)> body) {
  if (view.size() <= capacity) return body(view);
  const Index length = view.axes[axis].size;
  const Index step = larger(capacity / (view.size() / length), 1);
  for (Index first = 0; first < length && !cancelled(); first += step)
    for_each_piece(part(view, axis, first, step), axis + 1, capacity, body);
}

/// A piece with long strides can touch every page of a new array, and faulting those in is slow. So
/// it is written in slices that each span a bounded part of memory.
void copy_until_cancelled(const array::View& from, const array::View& to) {
  constexpr Index most_span_bytes = Index{32} << 20;
  for (int axis = 0; axis < to.rank(); ++axis) {
    const auto [size, stride] = to.axes[axis];
    const Index stride_bytes = larger(std::abs(stride), 1) * array::bytes_in(to.element);
    const Index step = larger(most_span_bytes / stride_bytes, 1);
    if (size <= step) continue;
    for (Index first = 0; first < size && !cancelled(); first += step)
      copy_until_cancelled(part(from, axis, first, step), part(to, axis, first, step));
    return;
  }
  array::copy(from, to);
}

}  // namespace

void draw_strided(const Sampler& sampler, Engine& engine, Element element, const array::View& out) {
  const Index width = sampler.shape.width;
  const Index capacity = smaller(out.size(), larger(tuned::draws::strided_piece, width));
  const Workspace buffer(capacity * bytes_in(element));
  for_each_piece(out, 0, capacity, [&](const array::View& piece) {
    array::View dense{buffer.as<void>(), piece.element, piece.axes};
    Index stride = 1;
    for (int at = dense.rank() - 1; at >= 0; stride *= dense.axes[at--].size)
      dense.axes[at].stride = stride;
    draw(sampler, engine, piece.size() / width, {dense.data, element, width});
    copy_until_cancelled(dense, piece);
  });
}

}  // namespace aocl::rng
