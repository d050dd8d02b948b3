#include "abi/entry.hpp"

#include <cstring>

#include "blis.h"

namespace aocl::abi {

void report_to_cblas(const char* routine) noexcept {
  try {
    throw;
  } catch (const Error& error) {
    cblas_xerbla(error.position, routine, "%s\n", error.what());
  } catch (const std::bad_alloc&) {
    cblas_xerbla(AOCL_OUT_OF_MEMORY, routine, "%s\n", "out of memory");
  }
}

void report_to_fortran(const char* routine, int skipped) noexcept {
  int info = AOCL_OUT_OF_MEMORY;
  try {
    throw;
  } catch (const Error& error) {
    info = error.position - skipped;
  } catch (const std::bad_alloc&) {
    info = AOCL_OUT_OF_MEMORY;
  }
  xerbla_(routine, &info, std::strlen(routine));
}

}  // namespace aocl::abi
