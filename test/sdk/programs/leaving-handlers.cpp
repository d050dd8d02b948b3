// Error handlers that throw, or with an argument jump, as those of Octave and R do.
#include <flame.h>
#include <malloc.h>

#include <csetjmp>
#include <cstdio>
#include <exception>

namespace {

bool jumps = false;
std::jmp_buf way_out;
int blamed = 0;

struct Complaint {};

void leave(int position) {
  blamed = position;
  if (jumps) std::longjmp(way_out, 1);
  throw Complaint();
}

/// The position that the handler got, or 0 if the call returned.
int outcome_of(void (*call)()) {
  if (setjmp(way_out) != 0) return blamed;
  try {
    call();
  } catch (const Complaint&) {
    return blamed;
  }
  return 0;
}

const int one = 1;
const int two = 2;
const double unit = 1;
double a[4], b[4], c[4];
int pivots[2];
int info = 0;

void (*const wrong_calls[])() = {
    [] { dgemm_("N", "N", &two, &two, &two, &unit, a, &one, b, &two, &unit, c, &two); },
    [] { cblas_dger(CblasColMajor, 2, 2, 1, a, 0, b, 1, c, 2); },
    [] { dgetrf_(&two, &two, a, &one, pivots, &info); },
    [] { LAPACKE_dpotrf(LAPACK_ROW_MAJOR, 'X', 2, a, 2); },
};

void sort_with_a_function_that_throws() {
  const auto select = [](const double*, const double*) -> int { throw Complaint(); };
  blamed = 99;
  LAPACKE_dgees(LAPACK_COL_MAJOR, 'N', 'S', select, 2, a, 2, pivots, b, c, nullptr, 1);
}

}  // namespace

void xerbla_(const char*, const int* position, size_t) { leave(*position); }
void cblas_xerbla(int position, const char*, const char*, ...) { leave(position); }
void LAPACKE_xerbla(const char*, int position) { leave(position); }

int main(int argc, char**) {
  jumps = argc > 1;
  for (const auto call : wrong_calls) std::printf("%d ", outcome_of(call));
  std::printf("%d, info %d\n", outcome_of(sort_with_a_function_that_throws), info);

  const size_t in_use = mallinfo2().uordblks;
  for (int i = 0; i < 1000; ++i) {
    for (const auto call : wrong_calls) outcome_of(call);
  }
  std::printf("%s, %s\n", mallinfo2().uordblks > in_use + 10000 ? "leaks" : "no leak",
              std::current_exception() || std::uncaught_exceptions() > 0 ? "exception" : "none");

  double matrix[] = {1, 3, 2, 2};
  double x[] = {7, 6};
  info = LAPACKE_dgesv(LAPACK_ROW_MAJOR, 2, 1, matrix, 2, pivots, x, 1);
  std::printf("%d: %g %g\n", info, x[0], x[1]);
}
