#include "array/scan.hpp"

#include <atomic>

#include "array/kernels/finite.hpp"
#include "array/loop.hpp"
#include "array/short_run.hpp"
#include "array/staging.hpp"
#include "core/settings/settings.hpp"
#include "generated/tuned/iterator.hpp"

namespace aocl::array {
namespace {

/// Cuts one axis down to the first index at which there is something that is not finite, and
/// returns that. By halving, it reads no more than the view once, and in the order of memory.
Index narrow_to_non_finite(View& view, int axis) {
  auto& [size, stride] = view.axes[axis];
  Index first = 0;
  while (size > 1) {
    const Index whole = size;
    size /= 2;
    if (!all_finite(view)) continue;
    first += size;
    view.data = static_cast<char*>(view.data) + size * stride * bytes_in(view.element);
    size = whole - size;
  }
  return first;
}

}  // namespace

bool all_finite(const View& view) {
  if (!is_floating(view.element)) return true;
  const auto kernel = with_dtype(static_cast<DType>(view.element), []<Scalar T>() {
    return kernels_for<FiniteKernels<T>>(settings().target).all_finite;
  });
  if (const Index length = short_run(view).length; length > 0)
    return kernel({length, 1}, {static_cast<char*>(view.data), bytes_in(view.element), 0});
  const View once = without_repeats(view);
  const std::array operands{&once};
  const auto bytes = static_cast<double>(bytes_in(view.element));
  std::atomic<bool> finite{true};
  Loop(operands).run(tuned::iterator::scan_tile,
                     bytes * tuned::iterator::nanoseconds_per_scanned_byte, [&](Tiles& tiles) {
                       while (const Tile* tile = finite ? tiles.next() : nullptr) {
                         if (!kernel(*tile, tile->patches[0])) finite = false;
                       }
                     });
  return finite;
}

std::optional<Index> first_non_finite(const View& view) {
  if (all_finite(view)) return std::nullopt;
  View rest = without_repeats(view);
  Index place = 0;
  for (int axis = 0; axis < view.rank(); ++axis) {
    if (__builtin_mul_overflow(place, view.axes[axis].size, &place) ||
        __builtin_add_overflow(place, narrow_to_non_finite(rest, axis), &place))
      return INT64_MAX;
  }
  return place;
}

}  // namespace aocl::array
