// The two steps of a vectorized quicksort, for float, double and int32.
//
// With NaN among the elements, or another thread writing them, the result is undefined. The memory
// that is read and written does not depend on that.
#pragma once

#include "core/scalar.hpp"
#include "core/target.hpp"

namespace aocl::array {

template <class T>
struct SortKernels {
  /// The most elements that `sort_short` takes.
  Index short_length;
  void (*sort_short)(T* x, Index n);
  /// Moves the elements that are below the pivot to the front, and returns their number.
  Index (*partition_below)(T* x, Index n, T pivot);
  /// The same for those that are not above it.
  Index (*partition_up_to)(T* x, Index n, T pivot);
};

}  // namespace aocl::array
