/* [[1, 2], [3, 4]] times [[5, 6], [7, 8]] in C, through the Fortran interface: column-major.
 *   cc product-blis.c $(aocl config --cflags --libs) */
#include <stdio.h>

#include "blis.h"

int main(void) {
  const f77_int n = 2;
  const double alpha = 1;
  const double beta = 0;
  const double a[] = {1, 3, 2, 4};
  const double b[] = {5, 7, 6, 8};
  double c[4];

  dgemm_("N", "N", &n, &n, &n, &alpha, a, &n, b, &n, &beta, c, &n);
  printf("%g %g\n%g %g\n", c[0], c[2], c[1], c[3]);
  return 0;
}
