// The memory that algorithms work in, and how many columns they take at a step.
#pragma once

#include "core/memory/workspace.hpp"
#include "core/settings/settings.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

/// An uninitialised column-major matrix that lasts until the end of the scope.
template <Scalar T>
class ScratchMatrix : public Matrix<T> {
 public:
  ScratchMatrix(Index row_count, Index col_count)
      : memory_(stride_for(row_count) * col_count * bytes_of<T>) {
    Matrix<T>::operator=(
        column_major(memory_.as<T>(), row_count, col_count, stride_for(row_count)));
  }

 private:
  /// Columns start on cache lines, but not on the same few sets of the cache.
  static Index stride_for(Index row_count) {
    constexpr Index line = cache_line_bytes / bytes_of<T>;
    if (row_count < line) return larger(row_count, 1);
    const Index lines = ceil_div(row_count, line);
    return (lines % 8 == 0 ? lines + 1 : lines) * line;
  }

  Workspace memory_;
};

template <class T>
class ScratchVector : public Vector<T> {
 public:
  explicit ScratchVector(Index count) : memory_(count * bytes_of<T>) {
    Vector<T>::operator=({memory_.as<T>(), count, 1});
  }

 private:
  Workspace memory_;
};

/// How many columns to take at a step: `usual`, unless the user has chosen.
inline Index panel_width(Index usual) { return settings().panel_width.value_or(usual); }

/// The size at which a recursion stops. Narrow panels bring it down too, so that tests reach every
/// path with small matrices.
inline Index leaf_size(Index usual) {
  return smaller(usual, (settings().panel_width.value_or(max_panel_width) + 1) / 2);
}

/// Where a recursion cuts n: near the middle, and if it can at a multiple of the vector length.
inline Index half_of(Index n) {
  const Index unit = n > 64 ? 16 : n > 8 ? 8 : 1;
  return (n + unit) / (2 * unit) * unit;
}

/// A bound on the workspaces of one thread in one call of the BLAS, if no size exceeds `longest`.
template <Scalar T>
Index blas_scratch_bytes(Index longest) {
  const auto [mc, kc, nc] = settings().blocks_for<T>();
  const Index side = smaller(longest, 1 << 16) + 48;
  const Index blocks = 2 * (mc + 48) * kc + kc * kc + kc * smaller(nc + 8, side) + 80'000;
  return smaller(3 * side * side, blocks) * bytes_of<T>;
}

/// A bound on the workspaces of any algorithm that works in place on a matrix of this size and on
/// so many other columns: a few panels, and what the BLAS needs beside them.
template <Scalar T>
Index scratch_bytes(Index rows, Index cols, Index others = 0) {
  const Index shortest = smaller(rows, cols);
  if (shortest == 0) return 0;
  const Index longest = larger(rows, cols);
  const Index width = smaller(shortest, max_panel_width);
  // Only a matrix that is not too far from square keeps packed panels, and two sets of them.
  const Index panels = (longest + 32) * (2 * width + 6) +
                       6 * (smaller(longest, 8 * shortest) + 48) * (width + 48) +
                       2 * (width + 16) * smaller(longest + others, 1024) + 2 * others;
  const Index threads = smaller(settings().threads, 1 + (longest + others) * width / 256);
  return panels * bytes_of<T> + threads * blas_scratch_bytes<T>(larger(longest, others));
}

}  // namespace aocl::flame
