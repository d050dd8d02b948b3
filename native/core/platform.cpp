#include "core/platform.hpp"

#include <cstdlib>
#include <new>

#ifdef _WIN32
#include <malloc.h>
#include <windows.h>
// This one needs the types of windows.h.
#include <bcrypt.h>
#else
#include <pthread.h>
#include <sys/random.h>
#include <unistd.h>

#include <csignal>
#endif

namespace aocl {

#ifdef _WIN32

void* allocate_aligned(Index alignment, Index bytes) {
  if (void* memory = _aligned_malloc(bytes, alignment)) return memory;
  throw std::bad_alloc();
}

void free_aligned(void* memory) { _aligned_free(memory); }

void around_fork(void (*)(), void (*)(), void (*)()) {}

void with_signals_blocked(FunctionRef<void()> start_thread) { start_thread(); }

bool fill_with_entropy(std::span<std::byte> bytes) {
  return BCryptGenRandom(nullptr, reinterpret_cast<PUCHAR>(bytes.data()), bytes.size(),
                         BCRYPT_USE_SYSTEM_PREFERRED_RNG) == 0;
}

#else

void* allocate_aligned(Index alignment, Index bytes) {
  if (void* memory = std::aligned_alloc(alignment, bytes)) return memory;
  throw std::bad_alloc();
}

void free_aligned(void* memory) { std::free(memory); }

void around_fork(void (*before)(), void (*in_parent)(), void (*in_child)()) {
  if (pthread_atfork(before, in_parent, in_child) != 0) throw std::bad_alloc();
}

void with_signals_blocked(FunctionRef<void()> start_thread) {
  struct Blocked {
    Blocked() {
      sigset_t all;
      sigfillset(&all);
      pthread_sigmask(SIG_SETMASK, &all, &before);
    }
    ~Blocked() { pthread_sigmask(SIG_SETMASK, &before, nullptr); }
    sigset_t before{};
  };
  const Blocked blocked;
  start_thread();
}

bool fill_with_entropy(std::span<std::byte> bytes) {
  return getentropy(bytes.data(), bytes.size()) == 0;
}

#endif

}  // namespace aocl
