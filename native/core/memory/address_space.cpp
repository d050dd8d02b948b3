#include "core/memory/address_space.hpp"

#ifdef __linux__
#include <pthread.h>
#include <sys/resource.h>
#include <unistd.h>

#include <fstream>
#endif

namespace aocl {

#ifdef __linux__

namespace {

/// Its stack, and the arena that glibc's `malloc` sets aside at a thread's first allocation.
Index address_space_of_thread() {
  constexpr Index arena_bytes = Index{64} << 20;
  pthread_attr_t defaults;
  std::size_t stack_bytes = 0;
  pthread_attr_init(&defaults);
  pthread_attr_getstacksize(&defaults, &stack_bytes);
  pthread_attr_destroy(&defaults);
  return static_cast<Index>(stack_bytes) + arena_bytes;
}

Index address_space_in_use() {
  Index pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  return pages * sysconf(_SC_PAGESIZE);
}

}  // namespace

std::optional<Index> address_space_limit() {
  rlimit limit{};
  if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur > INT64_MAX) return std::nullopt;
  return static_cast<Index>(limit.rlim_cur);
}

bool has_room_for_thread(int threads) {
  const std::optional<Index> limit = address_space_limit();
  // What is in use may not yet include the arenas of the newest threads, so all are counted again.
  return !limit ||
         (*limit - address_space_in_use()) / 3 / (threads + 1) >= address_space_of_thread();
}

#else

std::optional<Index> address_space_limit() { return std::nullopt; }

bool has_room_for_thread(int /*threads*/) { return true; }

#endif

}  // namespace aocl
