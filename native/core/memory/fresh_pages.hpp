// Faulting in new memory a small page at a time takes longer than most work that fills it.
#pragma once

#include <cstdint>

#include "core/scalar.hpp"
#include "generated/tuned/fresh_pages.hpp"

#ifdef __linux__
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace aocl {

/// A hint that all of this memory is about to be written. Much of it gets huge pages, and less is
/// faulted in at one go if it is new.
inline void expect_writes([[maybe_unused]] void* memory, [[maybe_unused]] Index bytes) {
#ifdef __linux__
  if (bytes < tuned::fresh_pages::populated_bytes) return;
  static const Index page = sysconf(_SC_PAGESIZE);
  const auto skipped = static_cast<Index>(-reinterpret_cast<std::uintptr_t>(memory) % page);
  char* const first = static_cast<char*>(memory) + skipped;
  const Index whole = (bytes - skipped) / page * page;
  if (bytes >= tuned::fresh_pages::huge_bytes) {
    madvise(first, whole, MADV_HUGEPAGE);
    return;
  }
  // MADV_POPULATE_WRITE, which older headers lack and older kernels refuse.
  constexpr int populate = 23;
  unsigned char is_present = 1;
  mincore(first + whole - page, page, &is_present);
  if ((is_present & 1) == 0) madvise(first, whole, populate);
#endif
}

}  // namespace aocl
