// The default error handlers. They report and return. Being weak, they give way to a program's own.
#include "abi/xerbla.hpp"

#include <cstdarg>
#include <cstdio>
#include <string_view>

#include "generated/frames/blis.h"
#include "generated/frames/lapacke.h"

namespace {

void print(std::string_view routine, int position) {
  aocl::abi::default_handler_ran = true;
  const int length = static_cast<int>(routine.size());
  if (position == AOCL_OUT_OF_MEMORY) {
    std::fprintf(stderr, "aocl: %.*s: out of memory\n", length, routine.data());
  } else {
    std::fprintf(stderr, "aocl: %.*s: argument %d is not valid\n", length, routine.data(),
                 position);
  }
}

}  // namespace

[[gnu::weak]] void xerbla_(const char* routine, const int* info, size_t routine_length) {
  const std::string_view name(routine, routine_length);
  print(name.substr(0, name.find_first_of(std::string_view(" \0", 2))), *info);
}

[[gnu::weak]] void LAPACKE_xerbla(const char* routine, int info) {
  print(routine, info == AOCL_OUT_OF_MEMORY ? info : -info);
}

[[gnu::weak]] void cblas_xerbla(int position, const char* routine, const char* format, ...) {
  aocl::abi::default_handler_ran = true;
  std::fprintf(stderr, "aocl: %s: ", routine);
  if (position > 0) std::fprintf(stderr, "argument %d: ", position);
  std::va_list details;
  va_start(details, format);
  std::vfprintf(stderr, format, details);
  va_end(details);
}
