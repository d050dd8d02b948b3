// What the tests of kernels share: memory that faults if it is touched just outside, and a loop
// over the kernels.
#pragma once

#include <sys/mman.h>
#include <unistd.h>

#include "core/settings/settings.hpp"

namespace aocl::test {

/// Room for `capacity` bytes between two pages that cannot be read or written.
class Guarded {
 public:
  explicit Guarded(Index capacity) : size_(round_up(capacity, page_)) {
    void* all = mmap(nullptr, size_ + 2 * page_, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    start_ = static_cast<char*>(all) + page_;
    mprotect(start_, size_, PROT_READ | PROT_WRITE);
  }
  ~Guarded() { munmap(start_ - page_, size_ + 2 * page_); }
  Guarded(const Guarded&) = delete;
  Guarded& operator=(const Guarded&) = delete;

  /// `count` elements that touch the guard after them, or the one before.
  template <class T>
  T* place(Index count, bool at_end) const {
    return reinterpret_cast<T*>(at_end ? start_ + size_ - count * bytes_of<T> : start_);
  }

 private:
  Index page_ = sysconf(_SC_PAGESIZE);
  Index size_;
  char* start_;
};

/// Calls `body.operator()<T>()` with each target that this CPU has in force.
template <class Body>
void for_each_target_and_type(const Body& body) {
  for (std::size_t index = 0; index < target_names.size(); ++index) {
    const auto target = static_cast<Target>(index);
    if (!host_cpu().supports(target)) continue;
    configure([&](Choices& chosen) { chosen.target = target; });
    for (std::size_t dtype = 0; dtype < dtype_count; ++dtype)
      with_dtype(static_cast<DType>(dtype), body);
  }
}

}  // namespace aocl::test
