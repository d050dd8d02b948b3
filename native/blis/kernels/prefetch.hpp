// Prefetching from inside the micro-kernel. Each turn of its loop asks for one address: a trickle
// is free, where a burst of prefetches between tiles stalls the FMA units.
#pragma once

#include "core/matrix_view.hpp"
#include "core/memory/prefetch.hpp"
#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET {

/// A run of memory that one tile fetches for a later one.
struct Prefetch {
  const char* address;
  Index stride;

  /// Asks again and again for something that is in cache anyway, which is cheaper than a branch.
  AOCL_INLINE static Prefetch nothing(const void* cached) {
    return {static_cast<const char*>(cached), 0};
  }

  template <Scalar T>
  AOCL_INLINE static Prefetch along(const T* first, Index stride) {
    return {reinterpret_cast<const char*>(first), stride * bytes_of<T>};
  }

  AOCL_INLINE void request() const { prefetch<Cache::l2>(address); }

  AOCL_INLINE void step() {
    request();
    address += stride;
  }
};

/// Deals out the dense columns of a block, one to each tile, until they run out.
template <Scalar T>
class Lookahead {
 public:
  /// A tile has `steps` steps in which to cover a column.
  AOCL_INLINE Lookahead(MatrixView<const T> block, Index steps)
      : block_(block),
        stride_(block.rows == steps
                    ? bytes_of<T>
                    : smaller(cache_line_bytes, ceil_div(block.rows * bytes_of<T>, steps))) {}

  AOCL_INLINE Prefetch next_run(const void* cached) {
    if (column_ == block_.cols) return Prefetch::nothing(cached);
    return {reinterpret_cast<const char*>(block_.data + column_++ * block_.col_stride), stride_};
  }

 private:
  MatrixView<const T> block_;
  Index stride_;
  Index column_ = 0;
};

}  // namespace aocl::AOCL_TARGET
