// Sharing the work of a transform. What is computed never depends on who computes it.
#pragma once

#include "core/threads/cancellation.hpp"
#include "core/threads/share_work.hpp"

namespace aocl::fftw {

/// A thread repays its start with about this much data.
inline constexpr Index bytes_per_thread = Index{128} << 10;

/// Calls `body(range)` on ranges that cover [0, count), which stands for so many bytes of data. It
/// stops early if the call is cancelled.
template <class Body>
AOCL_INLINE void share_items(Index count, Index bytes, int threads, Index scratch_bytes,
                             const Body& body) {
  if (bytes < 2 * bytes_per_thread) return body(Range{0, count});
  const Index workers = smaller(threads, bytes / bytes_per_thread);
  // Ranges of a few megabytes even out the load, and let a cancellation through.
  const Index ranges = smaller(round_up(ceil_div(bytes, 16 * bytes_per_thread), workers), count);
  const Index each = count / ranges;
  const Index longer = count % ranges;
  share_work(ranges, {workers, bytes / 8'000}, scratch_bytes, [&](Index i) {
    if (!cancelled()) body(Range{i * each + smaller(i, longer), each + (i < longer ? 1 : 0)});
  });
}

/// The same for the elements of a line, in ranges that have room for whole vectors.
template <class Body>
AOCL_INLINE void share_elements(Index count, Index bytes_each, int threads, const Body& body) {
  constexpr Index unit = 64;
  const Index units = larger(count / unit, 1);
  share_items(units, count * bytes_each, threads, 0, [&](Range mine) {
    body(Range{unit * mine.first,
               mine.end() == units ? count - unit * mine.first : unit * mine.size});
  });
}

}  // namespace aocl::fftw
