// Right-hand sides that are solved one at a time.
#pragma once

#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "core/threads/share_work.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

/// For loops over the rows of a band, whose steps are too short to ask `cancelled` in each.
AOCL_INLINE bool goes_on_at(Index row) { return (row & 4095) != 4095 || !cancelled(); }

/// Calls `solve(x)` for each column of B, on threads if it reads enough `elements` each time.
template <Scalar T, class Solve>
void for_each_column(const Matrix<T>& b, Index elements, const Solve& solve) {
  if (b.empty()) return;
  const Threads threads = threads_for_streaming(b.cols * elements * bytes_of<T>);
  const Division shares{b.cols, 1, smaller(threads.most, b.cols)};
  share_work(shares.parts, threads, (b.rows + 64) * bytes_of<T>, [&](Index part) {
    for (Index j = shares[part].first; j < shares[part].end() && !cancelled(); ++j)
      solve(column(b, j));
  });
}

}  // namespace aocl::flame
