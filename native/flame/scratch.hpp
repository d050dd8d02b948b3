// The memory that algorithms work in, and how many columns they take at a step.
#pragma once

#include "blis/level3/scratch.hpp"
#include "core/memory/workspace.hpp"
#include "core/settings/settings.hpp"
#include "flame/views.hpp"
#include "generated/tuned/small_steps.hpp"

namespace aocl::flame {

/// A column of a ScratchMatrix grows by less than two cache lines of floats.
inline constexpr Index most_column_padding = 2 * cache_line_bytes / bytes_of<float>;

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
  const Index unit = tuned::small_steps::cut_unit(n);
  return (n + unit) / (2 * unit) * unit;
}

using blis::blas_scratch_bytes;

/// A bound on the workspaces of any algorithm that works in place on a matrix of this size and on
/// so many other columns: a few panels, and what the BLAS needs beside them.
template <Scalar T>
Index scratch_bytes(Index rows, Index cols, Index others = 0);

}  // namespace aocl::flame
