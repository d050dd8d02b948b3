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

/// Returns the `info` for the exception being handled, and gives `report` the position that it
/// blames. A matrix that is not finite is no fault of the program's, and a handler might end that.
template <class Report>
int info_for_exception(int skipped, const Report& report) {
  int position = AOCL_OUT_OF_MEMORY;
  try {
    throw;
  } catch (const Error& error) {
    position = error.position - skipped;
    if (error.code == ErrorCode::non_finite) return -position;
  } catch (const std::bad_alloc&) {
    position = AOCL_OUT_OF_MEMORY;
  }
  report(position);
  return -std::abs(position);
}

}  // namespace

int report_to_fortran(const char* routine, int skipped) noexcept {
  return info_for_exception(
      skipped, [&](int position) { xerbla_(routine, &position, std::strlen(routine)); });
}

int report_to_lapacke(const char* routine) noexcept {
  return info_for_exception(0, [&](int position) { LAPACKE_xerbla(routine, -std::abs(position)); });
}

}  // namespace aocl::abi
