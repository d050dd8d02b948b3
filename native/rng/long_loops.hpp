// Loops that may be long enough to hold up an abort.
#pragma once

#include "core/error.hpp"
#include "core/scalar.hpp"
#include "core/threads/cancellation.hpp"

namespace aocl::rng {

/// So many steps take a few milliseconds at most.
inline constexpr Index steps_between_checks = 1 << 14;

/// Calls `body(i)` for each i in [0, count), but gives up if the call is cancelled.
template <class Body>
AOCL_INLINE void until_cancelled(Index count, const Body& body) {
  for (Index i = 0; i < count && (i == 0 || !cancelled());) {
    for (const Index end = smaller(count, i + steps_between_checks); i < end; ++i) body(i);
  }
}

/// For work whose half-made result would not be safe to use.
inline void throw_if_cancelled() {
  if (cancelled()) throw Error(ErrorCode::invalid_value, "the call was aborted");
}

}  // namespace aocl::rng
