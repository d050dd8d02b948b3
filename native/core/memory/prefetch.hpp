// Asking for memory ahead of its use. Any address will do, since a prefetch never faults.
#pragma once

#include "core/scalar.hpp"

namespace aocl {

enum class Cache : std::uint8_t { l2 = 2, l1 = 3 };

/// Use this and not the builtin. To GCC a function or a lambda that only prefetches does nothing,
/// and it drops the calls, unless there is something volatile in it.
template <Cache into = Cache::l1>
AOCL_INLINE void prefetch(const void* address) {
  __builtin_prefetch(address, 0, static_cast<int>(into));
  asm volatile("");
}

}  // namespace aocl
