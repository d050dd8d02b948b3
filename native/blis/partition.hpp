// Divides an output matrix among threads.
#pragma once

#include "core/scalar.hpp"

namespace aocl::blis {

struct Range {
  Index first;
  Index size;
};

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
/// the fetching of its rows of A and columns of B, which other pieces repeat.
inline Grid partition(Index rows, Index row_unit, Index cols, Index col_unit, Index threads) {
  const auto cost = [](const Grid& grid) {
    constexpr double row_cost = 24;
    constexpr double col_cost = 12;
    const auto m = static_cast<double>(grid.rows.largest());
    const auto n = static_cast<double>(grid.cols.largest());
    return m * n + row_cost * m + col_cost * n;
  };
  Grid best{{rows, row_unit, 1}, {cols, col_unit, 1}};
  if (threads == 1) return best;
  for (Index down = 1; down <= smaller(threads, ceil_div(rows, row_unit)); ++down) {
    const Index across = smaller(threads / down, ceil_div(cols, col_unit));
    const Grid grid{{rows, row_unit, down}, {cols, col_unit, across}};
    if (cost(grid) < cost(best)) best = grid;
  }
  return best;
}

}  // namespace aocl::blis
