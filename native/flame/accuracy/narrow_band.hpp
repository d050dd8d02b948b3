// Passes over a long, narrow band, whose columns are too short for loops of their own.
#pragma once

#include "core/threads/cancellation.hpp"
#include "flame/views.hpp"
#include "generated/tuned/systems.hpp"

namespace aocl::flame {

template <class T>
bool is_narrow(const Banded<T>& a) {
  constexpr Index most = tuned::systems::most_walked_diagonals;
  return a.below >= 0 && a.above >= 0 && a.below + a.above < most &&
         smaller(a.matrix.rows, a.matrix.cols) > 2 * most;
}

/// Calls `body(i, j, count)` for runs of elements that start at (i, j) and go down a diagonal. They
/// cover the band, a strip of columns at a time.
template <class T>
void for_each_diagonal_run(const Banded<T>& a, const auto& body) {
  constexpr Index width = tuned::systems::strip_rows;
  for (Index left = 0; left < a.matrix.cols && !cancelled(); left += width) {
    for (Index down = -a.above; down <= a.below; ++down) {
      const Index first = larger(left, -down);
      const Index end = smaller(smaller(left + width, a.matrix.cols), a.matrix.rows - down);
      if (first < end) body(first + down, first, end - first);
    }
  }
}

}  // namespace aocl::flame
