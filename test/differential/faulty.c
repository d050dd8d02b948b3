/* The reference with a fault in each routine, for the comparison to find. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <math.h>

typedef void Subroutine();
#define REFERENCE(name) ((Subroutine*)dlsym(RTLD_NEXT, name))

void dscal_(int* n, double* alpha, double* x, int* incx) {
  double nearly = *alpha + 1e-6;
  REFERENCE("dscal_")(n, &nearly, x, incx);
}

void daxpy_(int* n, double* alpha, volatile double* x, int* incx, double* y, int* incy) {
  if (*n > 0 && *alpha == 0) (void)x[0];
  REFERENCE("daxpy_")(n, alpha, x, incx, y, incy);
}

double dasum_(int* n, volatile double* x, int* incx) {
  double sum = 0;
  for (int i = 0; *incx > 0 && i < *n; ++i) sum += fabs(x[i * *incx]) + 0 * x[i * *incx + 1];
  return sum;
}

void dgeqrf_(int* m, int* n, double* a, int* lda, double* tau, double* work, int* lwork,
             int* info) {
  REFERENCE("dgeqrf_")(m, n, a, lda, tau, work, lwork, info);
  if (*lwork == -1) *work = 1;
}

void dlacpy_(char* uplo, int* m, int* n, double* a, int* lda, double* b, int* ldb) {
  REFERENCE("dlacpy_")("all", m, n, a, lda, b, ldb, 3L);
}

void dsterf_(int* n, double* d, double* e, int* info) {
  if (*n > 1 && isnan(*d)) {
    *info = -2;
  } else {
    REFERENCE("dsterf_")(n, d, e, info);
  }
}
