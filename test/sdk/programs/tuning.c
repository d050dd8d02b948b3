/* Shows which block sizes are in force by where a sum is rounded. Its arguments are files to load.
 */
#include <stdio.h>

#include "blis.h"

/* 2^53 + 1 + 1 + ..., in which each 1 that is added to the 2^53 itself is lost. */
static void show_losses(void) {
  enum { n = 100, k = 129 };
  static double a[n * k];
  static double b[k * n];
  static double c[n * n];
  for (int i = 0; i < n * k; ++i) {
    a[i] = i < n ? 0x1p53 : 1;
    b[i] = 1;
  }
  cblas_dgemm(CblasColMajor, CblasNoTrans, CblasNoTrans, n, n, k, 1, a, n, b, k, 0, c, n);
  printf("%s\n", c[0] == 0x1p53 ? "one block" : "several blocks");
}

int main(int count, char** paths) {
  show_losses();
  for (int i = 1; i < count; ++i) {
    char reason[200];
    if (aocl_load_tuning(paths[i], reason, sizeof reason) != 0)
      printf("%d: %s\n", aocl_load_tuning(paths[i], NULL, 0), reason);
    show_losses();
  }
  aocl_load_tuning(NULL, NULL, 0);
  show_losses();
  return 0;
}
