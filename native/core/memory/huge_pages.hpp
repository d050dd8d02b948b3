// Asks the operating system for large pages, which fault in faster and spare the TLB.
#pragma once

#include <cstdint>

#include "core/scalar.hpp"

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace aocl {

/// For the whole pages in this memory that have not been touched yet. It is only a hint.
inline void prefer_huge_pages([[maybe_unused]] void* memory, [[maybe_unused]] Index bytes) {
#ifdef __linux__
  // The largest size of an ordinary page.
  constexpr Index page = Index{64} << 10;
  const auto skipped = static_cast<Index>(-reinterpret_cast<std::uintptr_t>(memory) % page);
  if (bytes > skipped)
    madvise(static_cast<char*>(memory) + skipped, (bytes - skipped) / page * page, MADV_HUGEPAGE);
#endif
}

}  // namespace aocl
