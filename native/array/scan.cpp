#include "array/scan.hpp"

#include <atomic>
#include <limits>

#include "array/blocks.hpp"
#include "array/kernels/finite.hpp"
#include "array/kernels/fit.hpp"
#include "array/loop.hpp"
#include "array/short_run.hpp"
#include "array/staging.hpp"
#include "core/settings/settings.hpp"
#include "generated/tuned/iterator.hpp"

namespace aocl::array {
namespace {

using AllPass = FunctionRef<bool(const View&)>;

/// Cuts one axis down to the first index at which something fails, and returns that. By halving, it
/// reads no more than the view once, and in the order of memory.
Index narrow_to_failure(View& view, int axis, AllPass all_pass) {
  auto& [size, stride] = view.axes[axis];
  Index first = 0;
  while (size > 1) {
    const Index whole = size;
    size /= 2;
    if (!all_pass(view)) continue;
    first += size;
    view.data = static_cast<char*>(view.data) + size * stride * bytes_in(view.element);
    size = whole - size;
  }
  return first;
}

std::optional<Index> first_failure(const View& view, AllPass all_pass) {
  if (all_pass(view)) return std::nullopt;
  View rest = without_repeats(view);
  Index place = 0;
  for (int axis = 0; axis < view.rank(); ++axis) {
    if (__builtin_mul_overflow(place, view.axes[axis].size, &place) ||
        __builtin_add_overflow(place, narrow_to_failure(rest, axis, all_pass), &place))
      return INT64_MAX;
  }
  return place;
}

/// Whether `test(n, x)` holds for each block of a real view, as type R.
template <class R, class Test>
bool all_blocks_pass(const View& view, const Test& test) {
  const View once = without_repeats(view);
  std::atomic<bool> passed{true};
  for_each_block(std::tuple{As<const R>{once}}, [&](Index n, const R* x) {
    if (passed && !test(n, x)) passed = false;
  });
  return passed;
}

template <class Integer>
bool all_fit_integer(const View& view) {
  using Limits = std::numeric_limits<Integer>;
  return all_blocks_pass<double>(view, [](Index n, const double* x) {
    return kernels_for<FitKernels>(settings().target).are_whole(n, x, Limits::min(), Limits::max());
  });
}

bool all_fit_float16(const View& view) {
  return all_blocks_pass<double>(view, [](Index n, const double* x) {
    return kernels_for<FitKernels>(settings().target).are_below(n, x, Float16::overflow_threshold);
  });
}

}  // namespace

bool all_finite(const View& view) {
  if (view.element == Element::float16) {
    return all_blocks_pass<float>(view, [](Index n, const float* x) {
      return all_finite(view_of(x, {{n, 1}}));
    });
  }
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
  return first_failure(view, [](const View& part) { return all_finite(part); });
}

std::optional<Index> first_unfit(const View& view, Element type) {
  if (is_floating(type) || view.element == type || view.element == Element::boolean)
    return std::nullopt;
  return first_failure(view, [type](const View& part) {
    switch (type) {
      case Element::int8: return all_fit_integer<std::int8_t>(part);
      case Element::uint8: return all_fit_integer<std::uint8_t>(part);
      case Element::int32: return all_fit_integer<std::int32_t>(part);
      case Element::float16: return all_fit_float16(part);
      default: return true;
    }
  });
}

}  // namespace aocl::array
