/* LAPACK's conventions as a C program sees them. */
#include <complex.h>
#include <flame.h>
#include <lapacke.h>
#include <math.h>
#include <stdio.h>

/* Not ours: it comes from the reference library. */
void dsytrs2_(const char* uplo, const int* n, const int* nrhs, double* a, const int* lda,
              const int* ipiv, double* b, const int* ldb, double* work, int* info, size_t length);

static lapack_logical is_negative(const double* re, const double* im) {
  return *re < 0 && *im == 0;
}

int main(void) {
  double a[] = {1, 3, 2, 2};
  double b[] = {7, 6};
  lapack_int ipiv[3];
  int info = LAPACKE_dgesv(LAPACK_ROW_MAJOR, 2, 1, a, 2, ipiv, b, 1);
  printf("%d: %g %g\n", info, b[0], b[1]);

  lapack_complex_double z[4];
  LAPACKE_zlaset(LAPACK_COL_MAJOR, 'A', 2, 2, 2 * I, 4, z, 2);
  info = LAPACKE_zpotrf(LAPACK_COL_MAJOR, 'l', 2, z, 2);
  printf("%d: %g %g\n", info, creal(z[0]), cimag(z[1]));

  /* A query writes nothing but the length, which a float must not round down. */
  const int query = -1;
  const int wide = 16777217;
  const int two = 2;
  float length = 0;
  sgeqrf_(&two, &wide, NULL, &two, NULL, &length, &query, &info);
  printf("%d: %.0f\n", info, length);

  /* It may come before the arrays hold anything. */
  const int three = 3;
  const int one = 1;
  const lapack_int no_pivots[3] = {0};
  double ones[] = {1, 1, 1, 1, 1, 1, 1, 1, 1};
  double work[3];
  dgetri_(&three, ones, &three, no_pivots, work, &query, &info);
  printf("%d: %g\n", info, work[0]);
  int rows[] = {1, 3};
  dtgexc_(&one, &one, &three, ones, &three, NULL, &three, NULL, &three, NULL, &three, rows,
          rows + 1, work, &query, &info);
  printf("%d: %g\n", info, work[0]);

  printf("%d ", LAPACKE_dgeqrf_work(LAPACK_COL_MAJOR, 2, 2, a, 2, b, work, 1));
  printf("%d ", LAPACKE_dgetrf(LAPACK_ROW_MAJOR, 1, 2, a, 1, ipiv));
  dgetrf_(&query, &two, a, &two, ipiv, &info);
  printf("%d\n", info);

  /* Our factors, and the reference's solve. */
  double s[] = {0, 1, 4, 1, 0, 2, 4, 2, 0};
  double x[] = {14, 7, 8};
  dsytrf_("U", &three, s, &three, ipiv, work, &three, &info);
  dsytrs2_("U", &three, &one, s, &three, ipiv, x, &three, work, &info, 1);
  printf("%d: %g %g %g\n", info, x[0], x[1], x[2]);

  double t[] = {1, 5, 0, -3};
  lapack_int sdim = 0;
  info = LAPACKE_dgees(LAPACK_ROW_MAJOR, 'N', 'S', is_negative, 2, t, 2, &sdim, x, b, NULL, 1);
  printf("%d: %d %g %g\n", info, sdim, x[0], x[1]);

  /* The ranks of diag(1, 1.6e-16, 1e-17) for the cutoffs -1, 0 and 1. */
  for (int cutoff = -1; cutoff <= 1; ++cutoff) {
    double graded[] = {1, 0, 0, 0, 1.6e-16, 0, 0, 0, 1e-17};
    lapack_int rank = 0;
    LAPACKE_dgelsd(LAPACK_COL_MAJOR, 3, 3, 1, graded, 3, ones, 3, x, cutoff, &rank);
    printf("%d%c", rank, cutoff < 1 ? ' ' : '\n');
  }

  /* LAPACKE refuses input that is not finite, with no message. */
  t[1] = INFINITY;
  printf("%d\n", LAPACKE_dsyevd(LAPACK_ROW_MAJOR, 'N', 'U', 2, t, 2, x));
  return 0;
}
