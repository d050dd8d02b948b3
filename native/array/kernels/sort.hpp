// The two steps of a vectorized quicksort, for float, double and int32.
//
// With NaN among the elements, or another thread writing them, the result is undefined. The memory
// that is read and written does not depend on that.
#pragma once

#include "core/scalar.hpp"
#include "core/target.hpp"

namespace aocl::array {

inline constexpr Index column_unit = 8;

template <class T>
struct SortKernels {
  /// The most elements that `sort_short` takes.
  Index short_length;
  void (*sort_short)(T* x, Index n);
  /// Sorts each column of a row-major matrix, whose width is a multiple of `column_unit`.
  void (*sort_each_column)(T* x, Index rows, Index columns);
  /// Moves the elements that are below the pivot to the front, and returns their number. If the
  /// call is cancelled, some may take the place of others.
  Index (*partition_below)(T* x, Index n, T pivot);
  /// The same for those that are not above it.
  Index (*partition_up_to)(T* x, Index n, T pivot);
};

}  // namespace aocl::array
