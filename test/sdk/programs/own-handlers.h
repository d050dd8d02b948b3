/* Error handlers that print what they get, and return. */
#include <stdio.h>

void xerbla_(const char* routine, const int* info, size_t length) {
  printf("own %.*s %d\n", (int)length, routine, *info);
}
void cblas_xerbla(int position, const char* routine, const char* format, ...) {
  (void)format;
  printf("own %s %d\n", routine, position);
}
