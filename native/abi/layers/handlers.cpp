// How the core library reaches the error handlers of the process. It exports no public name, so
// the loader cannot put a program's own handler in place of the default. Each report looks it up.
#include <dlfcn.h>

#include <array>
#include <cstdarg>
#include <cstdio>

#include "generated/frames/blis.h"
#include "generated/frames/lapacke.h"

// xerbla.cpp, compiled under the names that the layers jump to.
extern "C" {
decltype(xerbla_) aocl_private_xerbla_;
decltype(cblas_xerbla) aocl_private_cblas_xerbla;
decltype(LAPACKE_xerbla) aocl_private_LAPACKE_xerbla;
}

namespace {

template <class Handler>
Handler* handler_named(const char* name, Handler* by_default) {
  void* found = dlsym(RTLD_DEFAULT, name);
  return found != nullptr ? reinterpret_cast<Handler*>(found) : by_default;
}

}  // namespace

void xerbla_(const char* routine, const int* info, size_t routine_length) {
  handler_named("xerbla_", aocl_private_xerbla_)(routine, info, routine_length);
}

void LAPACKE_xerbla(const char* routine, int info) {
  handler_named("LAPACKE_xerbla", aocl_private_LAPACKE_xerbla)(routine, info);
}

void cblas_xerbla(int position, const char* routine, const char* format, ...) {
  std::array<char, 512> message{};
  std::va_list details;
  va_start(details, format);
  std::vsnprintf(message.data(), message.size(), format, details);
  va_end(details);
  handler_named("cblas_xerbla", aocl_private_cblas_xerbla)(position, routine, "%s", message.data());
}
