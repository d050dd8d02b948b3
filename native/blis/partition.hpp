// Divides work among threads.
#pragma once

#include <algorithm>
#include <cmath>

#include "core/cpu.hpp"
#include "core/settings.hpp"
#include "core/thread_pool.hpp"

namespace aocl::blis {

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

struct Grid {
  Division rows;
  Division cols;

  Index pieces() const { return rows.parts * cols.parts; }
};

/// The grid of at most `threads` pieces whose largest is done soonest. A piece costs its area, plus
/// the fetching of its rows of A and columns of B, which other pieces repeat. At the ends of
/// its columns it also fights over cache lines of C, which tells in a product of little `depth`.
inline Grid partition(Index rows, Index row_unit, Index cols, Index col_unit, Index threads,
                      Index depth) {
  const auto cost = [depth](const Grid& grid) {
    constexpr double row_cost = 24;
    const double col_cost = 12 + 512 / static_cast<double>(larger(depth, 1));
    const auto m = static_cast<double>(grid.rows.largest());
    const auto n = static_cast<double>(grid.cols.largest());
    return m * n + row_cost * m + col_cost * n;
  };
  Grid best{{rows, row_unit, 1}, {cols, col_unit, 1}};
  if (threads == 1) return best;
  // Handing work over has a cost too, so a split must save a quarter.
  double least = 0.75 * cost(best);
  for (Index down = 1; down <= smaller(threads, ceil_div(rows, row_unit)); ++down) {
    const Index across = smaller(threads / down, ceil_div(cols, col_unit));
    const Grid grid{{rows, row_unit, down}, {cols, col_unit, across}};
    if (cost(grid) >= least) continue;
    best = grid;
    least = cost(grid);
  }
  return best;
}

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

/// Work that only streams through memory repays another thread for about this many bytes.
inline constexpr Index bytes_per_thread = Index{144} << 10;

/// About what a core streams from its caches.
inline constexpr Index bytes_in_a_microsecond = 40'000;

inline Threads threads_for_streaming(Index bytes) {
  const Index microseconds = bytes / bytes_in_a_microsecond;
  if (bytes < 2 * bytes_per_thread) return {1, microseconds};
  // Cores with more than a Zen 3's L2 also stream faster from it.
  const Index share = bytes_per_thread * std::clamp<Index>(host_cpu().caches.l2 >> 19, 1, 4);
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

}  // namespace aocl::blis
