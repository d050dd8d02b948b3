// When a level-2 kernel should prefetch, and how often.
#pragma once

#include "core/simd/vector.hpp"
#include "generated/tuned/level2.hpp"

namespace aocl::AOCL_TARGET {

/// Whether a matrix with columns so far apart is likely to come from memory. The hardware's own
/// prefetching starts afresh in each column and on each page.
template <Scalar T>
constexpr bool is_far(Index col_stride) {
  constexpr Index far = tuned::level2::far_stride(this_target);
  return far > 0 && col_stride * bytes_of<T> >= far;
}

/// A sweep with so many ways comes to a new cache line whenever it is back at the first.
inline constexpr int ways_of_a_line = cache_line_bytes / vector_bytes;

}  // namespace aocl::AOCL_TARGET
