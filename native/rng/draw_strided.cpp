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
    array::copy(dense, piece);
  });
}

}  // namespace aocl::rng
