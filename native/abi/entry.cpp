#include "abi/entry.hpp"

#include <cstring>
#include <new>

#include "blis.h"
#include "lapacke.h"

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

namespace {

/// Of the argument that the exception being handled blames.
int position_at_fault(int skipped) {
  try {
    throw;
  } catch (const Error& error) {
    return error.position - skipped;
  } catch (const std::bad_alloc&) {
    return AOCL_OUT_OF_MEMORY;
  }
}

}  // namespace

int report_to_fortran(const char* routine, int skipped) noexcept {
  const int position = position_at_fault(skipped);
  xerbla_(routine, &position, std::strlen(routine));
  return -std::abs(position);
}

int report_to_lapacke(const char* routine) noexcept {
  const int info = -std::abs(position_at_fault(0));
  LAPACKE_xerbla(routine, info);
  return info;
}

}  // namespace aocl::abi
