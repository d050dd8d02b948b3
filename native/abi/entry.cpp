#include "abi/entry.hpp"

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <new>

#include "abi/xerbla.hpp"
#include "generated/frames/blis.h"
#include "generated/frames/lapacke.h"

/// The reference CBLAS numbers the arguments of a row-major call as if it had been transposed, and
/// sets this global to make handlers number them back. It exists only in programs written for that.
extern "C" [[gnu::weak]] AOCL_API int RowMajorStrg;

namespace aocl::abi {
namespace {

/// It owns nothing, so a handler may jump over it.
struct Failure {
  int position;
  /// A matrix that is not finite is no fault of the program's, and a handler might end that.
  bool is_quiet;
  char message[256];

  bool is_out_of_memory() const { return position == AOCL_OUT_OF_MEMORY; }
};

thread_local Failure noted_failure;

void note(int position, bool is_quiet, const char* message) {
  noted_failure = {position, is_quiet, {}};
  std::snprintf(noted_failure.message, sizeof noted_failure.message, "%s", message);
}

/// A right call that did nothing must not pass for done, so a program that can learn of it neither
/// from `info` nor from a handler of its own is stopped. Our handler has printed the reason.
template <class Handler>
void tell(const Failure& failure, bool has_info, const Handler& handler) {
  if (failure.is_quiet) return;
  default_handler_ran = false;
  handler();
  if (failure.is_out_of_memory() && !has_info && default_handler_ran) std::abort();
}

}  // namespace

void note_failure() {
  try {
    throw;
  } catch (const Error& error) {
    note(error.position, error.code == ErrorCode::non_finite, error.what());
  } catch (const std::bad_alloc&) {
    note(AOCL_OUT_OF_MEMORY, false, "out of memory");
  }
}

// Each takes a copy of the note, since a handler may call us again.

void report_to_cblas(const char* routine) {
  const Failure failure = noted_failure;
  if (&RowMajorStrg != nullptr) RowMajorStrg = 0;  // Our positions are right as they are.
  tell(failure, false, [&] { cblas_xerbla(failure.position, routine, "%s\n", failure.message); });
}

void report_to_fortran(const char* routine, int skipped, int* info) {
  const Failure failure = noted_failure;
  const int position = failure.position - (failure.is_out_of_memory() ? 0 : skipped);
  if (info != nullptr) *info = -std::abs(position);
  tell(failure, info != nullptr, [&] { xerbla_(routine, &position, std::strlen(routine)); });
}

int report_to_lapacke(const char* routine, bool returns_info) {
  const Failure failure = noted_failure;
  const int info = -std::abs(failure.position);
  tell(failure, returns_info, [&] { LAPACKE_xerbla(routine, info); });
  return info;
}

}  // namespace aocl::abi
