// Sharing the work of a transform. What is computed never depends on who computes it.
#pragma once

#include "core/threads/share_work.hpp"
#include "fftw/stages.hpp"
#include "generated/tuned/fft_threads.hpp"

namespace aocl::fftw {

using tuned::fft_threads::bytes_per_thread;

/// Calls `body(range)` on ranges that cover [0, count), which stands for so many bytes of data. It
/// may throw Cancelled.
template <class Body>
AOCL_INLINE void share_items(Index count, Index bytes, int threads, Index scratch_bytes,
                             const Body& body) {
  if (bytes < 2 * bytes_per_thread) return body(Range{0, count});
  const Index workers = smaller(threads, bytes / bytes_per_thread);
  const Index ranges =
      smaller(round_up(ceil_div(bytes, tuned::fft_threads::range_bytes), workers), count);
  const Index each = count / ranges;
  const Index longer = count % ranges;
  share_work(ranges, {workers, bytes / tuned::fft_threads::bytes_in_a_microsecond}, scratch_bytes,
             [&](Index i) {
               stop_if_cancelled();
               body(Range{i * each + smaller(i, longer), each + (i < longer ? 1 : 0)});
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
