/* What Fortran's routines make of NaN and infinities. Each line is info, and a letter for each
   result: n for NaN, 0 for zero, and x for any other number. */
#include <flame.h>
#include <math.h>
#include <stdio.h>

static double a[9], b[9], w[3], wi[3], z[9], work[1000];
static int iwork[100], info;
static const int room = 100;
static const int one = 1;
static const int two = 2;
static const int three = 3;

/* A and B become the identity of order n, but for the first element of A. */
static void start(int n, double first) {
  for (int i = 0; i < 9; ++i) a[i] = b[i] = i % (n + 1) == 0;
  for (int i = 0; i < 9; ++i) z[i] = w[i / 3] = wi[i / 3] = 7;
  a[0] = first;
}

static void show(const char* name, const double* x, int x_count, const double* y, int y_count) {
  printf("%s %d ", name, info);
  for (int i = 0; i < x_count + y_count; ++i) {
    const double value = i < x_count ? x[i] : y[i - x_count];
    putchar(isnan(value) ? 'n' : value == 0 ? '0' : 'x');
  }
  putchar('\n');
}

int main(void) {
  start(2, NAN);
  dsyev_("V", "L", &two, a, &two, w, work, &room, &info);
  show("dsyev", w, 2, a, 4);
  start(3, INFINITY);
  dsyevd_("N", "L", &three, a, &three, w, work, &room, iwork, &room, &info);
  show("dsyevd", w, 3, NULL, 0);
  start(2, NAN);
  dsygv_(&one, "N", "L", &two, b, &two, a, &two, w, work, &room, &info);
  show("dsygv", NULL, 0, NULL, 0);
  start(2, NAN);
  dgeev_("N", "V", &two, a, &two, w, wi, NULL, &one, z, &two, work, &room, &info);
  show("dgeev", w, 2, wi, 2);
  start(3, INFINITY);
  dggev_("N", "N", &three, b, &three, a, &three, w, wi, z, NULL, &one, NULL, &one, work, &room,
         &info);
  show("dggev", w, 3, z, 3);
  start(3, INFINITY);
  dgesdd_("N", &three, &three, a, &three, w, NULL, &one, NULL, &one, work, &room, iwork, &info);
  show("dgesdd", w, 3, NULL, 0);
  start(3, NAN);
  dgesdd_("N", &three, &three, a, &three, w, NULL, &one, NULL, &one, work, &room, iwork, &info);
  show("dgesdd", w, 3, NULL, 0);

  /* One right side of two. */
  const double cutoff = -1;
  start(2, NAN);
  dgelss_(&two, &two, &two, b, &two, a, &two, w, &cutoff, iwork, work, &room, &info);
  show("dgelss", a, 1, a + 2, 2);
  return 0;
}
