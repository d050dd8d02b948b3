// Long loops, in stages between which a cancelled call ends. It ends by an exception, so no plan,
// table or wisdom that is half made can be kept.
#pragma once

#include <algorithm>
#include <exception>

#include "core/scalar.hpp"
#include "core/threads/cancellation.hpp"

namespace aocl::fftw {

struct Cancelled : std::exception {};

inline void stop_if_cancelled() {
  if (cancelled()) throw Cancelled();
}

/// Calls `body(range)` on ranges that cover [0, count). Each starts at a whole vector, and has room
/// for one if the whole has.
template <class Body>
AOCL_INLINE void in_stages(Index count, const Body& body) {
  // So many roots of unity take some 20 ms in quad precision.
  constexpr Index stage = 4096;
  for (Index first = 0; first < count;) {
    if (first > 0) stop_if_cancelled();
    const Index size = count - first < 2 * stage ? count - first : stage;
    body(Range{first, size});
    first += size;
  }
}

/// Calls `body(i)` for each i in [0, count), in rising order.
template <class Body>
AOCL_INLINE void for_each_index(Index count, const Body& body) {
  in_stages(count, [&](Range stage) {
    for (Index i = stage.first; i < stage.end(); ++i) body(i);
  });
}

template <class T>
void copy_in_stages(const T* from, Index count, T* to) {
  in_stages(count, [=](Range some) { std::copy_n(from + some.first, some.size, to + some.first); });
}

template <class T>
void clear_in_stages(T* data, Index count) {
  in_stages(count, [=](Range some) { std::fill_n(data + some.first, some.size, T{}); });
}

}  // namespace aocl::fftw
