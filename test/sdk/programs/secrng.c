/* Prints, for each instruction: support, the statuses of good calls, that of a null pointer, and
 * whether the outputs were written or wiped. */
#include <secrng.h>
#include <stdio.h>

#define REPORT(x, X)                                                                     \
  {                                                                                      \
    uint16_t small = 1;                                                                  \
    uint32_t medium[3] = {1, 1, 1};                                                      \
    uint64_t large[3] = {1, 1, 1};                                                       \
    unsigned char bytes[4] = {1, 1, 1, 1};                                               \
    printf("%d ", is_##X##_supported());                                                 \
    printf("%d %d ", get_##x##16u(&small, 9999), get_##x##_bytes_arr(bytes, 3, 9999));   \
    printf("%d %d ", get_##x##32u(medium, 9999), get_##x##32u_arr(medium + 1, 1, 9999)); \
    printf("%d %d ", get_##x##64u(large, 9999), get_##x##64u_arr(large + 1, 1, 9999));   \
    printf("%d ", get_##x##64u(NULL, 0));                                                \
    if (bytes[3] != 1 || medium[2] != 1 || large[2] != 1) printf("overrun ");            \
    puts(large[0] > 1 && large[1] > 1       ? "written"                                  \
         : large[0] + large[1] + small == 0 ? "wiped"                                    \
                                            : "?");                                      \
  }

int main(void) {
  REPORT(rdrand, RDRAND)
  REPORT(rdseed, RDSEED)
  return 0;
}
