#include "abi/fftw.hpp"

#include <cstdlib>

namespace aocl::abi {

void report_to_fftw(const char* function, const std::exception& error) noexcept {
  const bool is_memory = dynamic_cast<const std::bad_alloc*>(&error) != nullptr;
  std::fprintf(stderr, "aocl: %s: %s\n", function,
               is_memory ? "could not allocate memory" : error.what());
}

void stop_in_fftw(const char* function, const std::exception& error) noexcept {
  std::fflush(stdout);
  report_to_fftw(function, error);
  std::abort();
}

void* AnyFftw::allocate(std::size_t count, std::size_t bytes_each) {
  void* memory = nullptr;
  std::size_t bytes = 0;
  const bool failed = __builtin_mul_overflow(count, bytes_each, &bytes) ||
                      posix_memalign(&memory, cache_line_bytes, bytes) != 0;
  return failed ? nullptr : memory;
}

void AnyFftw::release(void* memory) { std::free(memory); }

}  // namespace aocl::abi
