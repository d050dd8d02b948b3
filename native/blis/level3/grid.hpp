// Cuts C into a rectangle for each thread.
#pragma once

#include "core/threads/partition.hpp"
#include "generated/tuned/product.hpp"

namespace aocl::blis {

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
    constexpr double row_cost = tuned::product::row_cost;
    const double col_cost = tuned::product::column_cost +
                            tuned::product::column_end_cost / static_cast<double>(larger(depth, 1));
    const auto m = static_cast<double>(grid.rows.largest());
    const auto n = static_cast<double>(grid.cols.largest());
    return m * n + row_cost * m + col_cost * n;
  };
  Grid best{{rows, row_unit, 1}, {cols, col_unit, 1}};
  if (threads == 1) return best;
  double least = tuned::product::most_time_after_split * cost(best);
  for (Index down = 1; down <= smaller(threads, ceil_div(rows, row_unit)); ++down) {
    const Index across = smaller(threads / down, ceil_div(cols, col_unit));
    const Grid grid{{rows, row_unit, down}, {cols, col_unit, across}};
    if (cost(grid) >= least) continue;
    best = grid;
    least = cost(grid);
  }
  return best;
}

}  // namespace aocl::blis
