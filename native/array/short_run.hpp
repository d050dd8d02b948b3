// The shortcut for small dense arrays, for which setting up a loop would cost more than the work.
#pragma once

#include "array/view.hpp"
#include "generated/tuned/iterator.hpp"

namespace aocl::array {

struct ShortRun {
  Index length;
  /// The bytes that it takes.
  std::uintptr_t first;
  std::uintptr_t end;
};

/// The length is 0 unless the view is dense in row-major order, and small enough for one tile.
AOCL_INLINE ShortRun short_run(const View& view) {
  constexpr Index longest = tuned::iterator::short_run;
  Index length = 1;
  for (int axis = view.rank(); axis-- > 0;) {
    const auto [size, stride] = view.axes[axis];
    if ((stride != length && size != 1) || size > longest || length * size > longest) return {};
    length *= size;
  }
  const auto first = reinterpret_cast<std::uintptr_t>(view.data);
  return {length, first, first + length * bytes_in(view.element)};
}

inline bool are_apart(const ShortRun& a, const ShortRun& b) {
  return a.first >= b.end || b.first >= a.end;
}

AOCL_INLINE bool have_one_shape(const View& a, const View& b) {
  if (a.rank() != b.rank()) return false;
  for (int axis = 0; axis < a.rank(); ++axis) {
    if (a.axes[axis].size != b.axes[axis].size) return false;
  }
  return true;
}

}  // namespace aocl::array
