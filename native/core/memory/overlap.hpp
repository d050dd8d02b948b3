// Whether two views share memory.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <functional>
#include <utility>

#include "core/matrix_view.hpp"

namespace aocl {

/// The bytes that a non-empty view occupies, as evenly spaced runs in rising order. Where the
/// elements of a run are not adjacent, the gaps between them count as part of it.
struct Footprint {
  Index start;
  Index run_bytes;
  Index run_stride;
  Index runs;

  Index end() const { return start + (runs - 1) * run_stride + run_bytes; }
};

template <class T>
AOCL_INLINE Footprint footprint(MatrixView<T> view) {
  // Strides in a dimension of one element mean nothing, and may be anything.
  if (view.rows == 1) view.row_stride = 0;
  if (view.cols == 1) view.col_stride = 0;
  if (std::abs(view.row_stride) > std::abs(view.col_stride)) view = view.transposed();
  const T& lowest =
      view(view.row_stride < 0 ? view.rows - 1 : 0, view.col_stride < 0 ? view.cols - 1 : 0);
  return {.start = static_cast<Index>(reinterpret_cast<std::uintptr_t>(&lowest)),
          .run_bytes = ((view.rows - 1) * std::abs(view.row_stride) + 1) * bytes_of<T>,
          .run_stride = std::abs(view.col_stride) * bytes_of<T>,
          .runs = view.cols};
}

/// Walks both lists of runs, as one merges sorted lists.
inline bool runs_meet(Footprint x, Footprint y) {
  while (x.runs > 0 && y.runs > 0) {
    if (x.start > y.start) std::swap(x, y);
    if (y.start < x.start + x.run_bytes) return true;
    x.runs = x.run_stride == 0 ? 0 : x.runs - 1;
    x.start += x.run_stride;
  }
  return false;
}

AOCL_INLINE bool overlaps(const Footprint& x, const Footprint& y) {
  return x.start < y.end() && y.start < x.end() && runs_meet(x, y);
}

/// Where the memory of a non-empty view starts and ends.
template <class T>
AOCL_INLINE std::pair<const void*, const void*> bounds(const MatrixView<T>& view) {
  const Index down = (view.rows - 1) * view.row_stride;
  const Index across = (view.cols - 1) * view.col_stride;
  const Index lowest = smaller(down, 0) + smaller(across, 0);
  return {view.data + lowest, view.data + (down + across - lowest) + 1};
}

template <class T, class U>
[[gnu::noinline]] bool footprints_overlap(MatrixView<T> first, MatrixView<U> second) {
  return overlaps(footprint(first), footprint(second));
}

/// Exact for matrices with dense rows or columns, so blocks of one matrix that lie side by side do
/// not overlap. For other strides it may see an overlap where elements only interleave.
template <class T, class U>
AOCL_INLINE bool overlaps(MatrixView<T> first, MatrixView<U> second) {
  if (first.empty() || second.empty()) return false;
  const auto [x, x_end] = bounds(first);
  const auto [y, y_end] = bounds(second);
  return std::less{}(x, y_end) && std::less{}(y, x_end) && footprints_overlap(first, second);
}

}  // namespace aocl
