#include "abi/entry.hpp"

#include <cstring>
#include <new>

#include "blis.h"

/// The reference CBLAS numbers the arguments of a row-major call as if it had been transposed, and
/// sets this global to make handlers number them back. It exists only in programs written for that.
extern "C" [[gnu::weak]] AOCL_API int RowMajorStrg;

namespace aocl::abi {

void report_to_cblas(const char* routine) noexcept {
  if (&RowMajorStrg != nullptr) RowMajorStrg = 0;  // Our positions are right as they are.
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
