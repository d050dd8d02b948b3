// Factoring and solving with bands that are too narrow for level 3.
//
// In band storage each step would load vectors that lie one element off those that the step before
// has stored, and so wait for them to reach the cache. These kernels work in a window that slides
// down the band, and in which every vector keeps its place.
#pragma once

#include <algorithm>

#include "core/settings/settings.hpp"
#include "flame/triangular/triangular.hpp"

namespace aocl::flame {

/// The columns that a window moves by: whole vectors, and enough to keep the multipliers busy.
template <Scalar T>
consteval int band_step(int lanes) {
  return std::max(lanes, 8 / parts<T>);
}
/// No vector is longer than a cache line.
inline constexpr Index longest_band_step = cache_line_bytes / bytes_of<float>;

/// Kernels ask it now and then, and return if it says true.
using StopRequest = bool (*)();

template <Scalar T>
struct BandLuKernels {
  /// As `factor_band_lu`. Returns the first column whose pivot is 0, or -1. The window has
  /// `band_lu_window` elements, and `rows` room for `band_lu_rows` pointers.
  Index (*factor)(const Banded<T>& a, Pivot* pivots, T* window, T** rows, StopRequest);
};

template <class T>
Index band_lu_rows(const Banded<T>& a) {
  return smaller(a.below, a.matrix.rows) + longest_band_step;
}
template <class T>
Index band_lu_window(const Banded<T>& a) {
  return (band_lu_rows(a) + longest_band_step) *
         (smaller(a.above, a.matrix.cols) + 4 * longest_band_step);
}

template <Scalar T>
struct BandCholeskyKernels {
  /// As `factor_band_cholesky`, with -1 for success. The window has `band_cholesky_window`
  /// elements.
  Index (*factor)(const Banded<T>& a, T* window, StopRequest);
};

inline Index band_cholesky_window(Index n, Index below) {
  const Index side = smaller(below, n) + 2 * longest_band_step;
  return side * side;
}

/// Their triangles have at most so many diagonals beside the main one, and no pivot outside those.
inline constexpr Index most_substituted_diagonals = 256;

template <Scalar T>
struct BandSolveKernels {
  /// x := A⁻¹ x, for a band with dense columns.
  void (*substitute)(const BandTriangle<T>& a, T* x, StopRequest);
  /// The steps of that for some columns of A, on several right-hand sides. Each row of those is a
  /// cache line, and `rows` has them from `first_row` on.
  void (*substitute_rows)(const BandTriangle<T>& a, Range columns, T* rows, Index first_row);
};

}  // namespace aocl::flame
