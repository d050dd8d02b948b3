// Whether two views share memory.
#pragma once

#include <cstdint>
#include <cstdlib>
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

/// Exact for matrices with dense rows or columns, so blocks of one matrix that lie side by side do
/// not overlap. For other strides it may see an overlap where elements only interleave.
template <class T, class U>
AOCL_INLINE bool overlaps(MatrixView<T> first, MatrixView<U> second) {
  return !first.empty() && !second.empty() && overlaps(footprint(first), footprint(second));
}

}  // namespace aocl
