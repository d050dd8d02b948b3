/* The Fortran matrix copies in every type, on a 3 x 2 matrix. LAYOUT is empty for AMD's prototypes,
   and a first argument with its comma for OpenBLAS's. NAME(f) is how a function is named: f goes
   through the header's macro, and (f) is the library's own symbol. */
#include <blis.h>
#include <stdio.h>

#define PRINT(x)                                      \
  for (size_t i = 0; i < sizeof x / sizeof *x; ++i) { \
    printf("%g ", x[i]);                              \
  }                                                   \
  printf("\n")

#define COPY(prefix, Real, ...)                                                   \
  {                                                                               \
    const int two = 2, three = 3;                                                 \
    const Real alpha[] = {1, 0};                                                  \
    Real a[] = {__VA_ARGS__}, b[sizeof a / sizeof *a];                            \
    CALL(prefix##omatcopy_, LAYOUT "C", &three, &two, alpha, a, &three, b, &two); \
    CALL(prefix##imatcopy_, LAYOUT "C", &three, &two, alpha, a, &three, &two);    \
    PRINT(b);                                                                     \
    PRINT(a);                                                                     \
  }
#define CALL(f, ...) NAME(f)(__VA_ARGS__)

void xerbla_(const char* routine, const int* info, size_t length) {
  printf("%.*s %d\n", (int)length, routine, *info);
}

int main(void) {
  COPY(s, float, 1, 2, 3, 4, 5, 6)
  COPY(d, double, 1, 2, 3, 4, 5, 6)
  COPY(c, float, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6)
  COPY(z, double, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6)
  const int one = 1, two = 2;
  double a[4] = {0}, b[4];
  CALL(domatcopy_, LAYOUT "N", &two, &two, a, a, &two, b, &one);
  return 0;
}
