// Divides work among threads.
#pragma once

#include <algorithm>
#include <cmath>

#include "core/cpu/cpu.hpp"
#include "core/settings/settings.hpp"
#include "core/threads/thread_pool.hpp"
#include "generated/tuned/streaming.hpp"

namespace aocl {

/// `length` cut into `parts` ranges that start at multiples of `unit` and differ by one unit at
/// most.
struct Division {
  Index length;
  Index unit;
  Index parts;

  Index start(Index part) const {
    return smaller(ceil_div(length, unit) * part / parts * unit, length);
  }
  Range operator[](Index part) const { return {start(part), start(part + 1) - start(part)}; }
  Index largest() const { return smaller(ceil_div(ceil_div(length, unit), parts) * unit, length); }
};

/// One of `parts` ranges of columns that hold about equal shares of an n x n triangle.
inline Range triangle_columns(Index n, bool lower, Index unit, Index parts, Index part) {
  const auto start = [&](Index index) {
    if (index == parts) return n;
    const double share = static_cast<double>(index) / static_cast<double>(parts);
    const double place = lower ? 1 - std::sqrt(1 - share) : std::sqrt(share);
    return smaller(std::llround(place * static_cast<double>(n) / static_cast<double>(unit)) * unit,
                   n);
  };
  return {start(part), start(part + 1) - start(part)};
}

using tuned::streaming::bytes_in_a_microsecond;
using tuned::streaming::bytes_per_thread;

inline Threads threads_for_streaming(Index bytes) {
  const Index microseconds = bytes / bytes_in_a_microsecond;
  if (bytes < 2 * bytes_per_thread) return {1, microseconds};
  // Cores with more than a Zen 3's L2 also stream faster from it.
  const Index share =
      bytes_per_thread * std::clamp<Index>(host_cpu().caches.l2 / tuned::streaming::l2_bytes, 1,
                                           tuned::streaming::most_shares);
  return {std::clamp<Index>(bytes / share, 1, settings().usable_threads()), microseconds};
}

/// Calls `body(range)` on ranges that cover [0, length), as many at once as `bytes` repay. They
/// start at multiples of `unit`.
template <class Body>
AOCL_INLINE void stream_in_parallel(Index length, Index unit, Index bytes, const Body& body) {
  if (bytes < 2 * bytes_per_thread) return body(Range{0, length});
  const Threads threads = threads_for_streaming(bytes);
  if (!finds_help(threads)) return body(Range{0, length});
  const Division division{length, unit, smaller(threads.most, ceil_div(length, unit))};
  parallel_for(division.parts, {settings().threads, threads.microseconds},
               [&](Index part) { body(division[part]); });
}

}  // namespace aocl
