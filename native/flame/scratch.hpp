// The memory that algorithms work in, and how many columns they take at a step.
#pragma once

#include "core/memory/workspace.hpp"
#include "core/settings/settings.hpp"
#include "flame/views.hpp"
#include "generated/tuned/small_steps.hpp"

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
  const Index unit = tuned::small_steps::cut_unit(n);
  return (n + unit) / (2 * unit) * unit;
}

/// The most memory that an algorithm takes at a time, on a problem of some size or any smaller one.
/// A function `..._scratch` beside each algorithm mirrors its workspaces and its calls.
struct Scratch {
  /// Of its own workspaces.
  Index bytes = 0;
  /// The sides of the largest matrix that it gives to the BLAS, whose workspaces come on top.
  Index longer_side = 0;
  Index shorter_side = 0;

  /// For steps that take turns.
  friend Scratch operator|(const Scratch& a, const Scratch& b) {
    return {larger(a.bytes, b.bytes), larger(a.longer_side, b.longer_side),
            larger(a.shorter_side, b.shorter_side)};
  }

  /// For what is held at the same time.
  friend Scratch operator+(const Scratch& a, const Scratch& b) {
    Scratch both = a | b;
    both.bytes = a.bytes + b.bytes;
    return both;
  }
};

/// Of a ScratchVector, with the rounding and the gap of its workspace. No array bounds the sizes
/// that come from C, so the bytes stop at more than any machine has.
template <class T>
Scratch vector_scratch(Index count) {
  return {smaller(count, Index{1} << 50) * bytes_of<T> + 2 * cache_line_bytes};
}

/// Of a ScratchMatrix, whose columns grow by less than two cache lines.
template <Scalar T>
Scratch matrix_scratch(Index rows, Index cols) {
  Index count = 0;
  const bool overflows =
      __builtin_mul_overflow(rows + 2 * cache_line_bytes / bytes_of<T>, cols, &count);
  return vector_scratch<T>(overflows ? INT64_MAX : count);
}

/// Of products and solves whose matrices all fit in one of this size, either way round.
inline Scratch blas_scratch(Index rows, Index cols) {
  if (rows == 0 || cols == 0) return {};
  return {0, larger(rows, cols), smaller(rows, cols)};
}

/// Of solving with a triangle for so many columns.
inline Scratch solve_scratch(Index order, Index cols) {
  return blas_scratch(order, larger(order, cols));
}

/// What to reserve for it, the workspaces of the BLAS included.
template <Scalar T>
Index bytes_to_reserve(const Scratch& scratch);

}  // namespace aocl::flame
