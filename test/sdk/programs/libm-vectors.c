/* Counts the lanes in which a form on registers or arrays differs from the one on numbers.
 * WIDTH is that of the registers, in bits. */
#include <amdlibm.h>
#include <amdlibm_vec.h>
#include <stdio.h>
#include <string.h>

#if WIDTH == 128
#define DOUBLES(name) amd_vrd2_##name
#define FLOATS(name) amd_vrs4_##name##f
typedef __m128d Doubles;
typedef __m128 Floats;
#elif WIDTH == 256
#define DOUBLES(name) amd_vrd4_##name
#define FLOATS(name) amd_vrs8_##name##f
typedef __m256d Doubles;
typedef __m256 Floats;
#else
#define DOUBLES(name) amd_vrd8_##name
#define FLOATS(name) amd_vrs16_##name##f
typedef __m512d Doubles;
typedef __m512 Floats;
#endif

static int lanes, differences;

static void compare(double got, double expected) {
  lanes++;
  differences += got != expected && (got == got || expected == expected);
}

#define COUNT(R) (int)(WIDTH / 8 / sizeof(R))
#define CHECK_IN(R, V, ON, array, f)                                             \
  {                                                                              \
    R x[COUNT(R)], y[COUNT(R)], first[COUNT(R)], second[COUNT(R)], sin, cos;     \
    V vx, vy, vsin, vcos;                                                        \
    for (int i = 0; i < COUNT(R); i++) {                                         \
      x[i] = i == 1 ? 1e30 : 0.7 + i;                                            \
      y[i] = 0.5 - i;                                                            \
    }                                                                            \
    memcpy(&vx, x, sizeof vx);                                                   \
    memcpy(&vy, y, sizeof vy);                                                   \
    ON(sincos)(vx, &vsin, &vcos);                                                \
    array##_sincos##f(COUNT(R), x, first, second);                               \
    for (int i = 0; i < COUNT(R); i++) {                                         \
      amd_sincos##f(x[i], &sin, &cos);                                           \
      compare(vsin[i], sin), compare(vcos[i], cos);                              \
      compare(first[i], amd_sin##f(x[i])), compare(second[i], amd_cos##f(x[i])); \
    }                                                                            \
    array##_log##f(COUNT(R), y, first);                                          \
    array##_pow##f(COUNT(R), x, y, second);                                      \
    array##_exp##f(-1, x, second);                                               \
    for (int i = 0; i < COUNT(R); i++) {                                         \
      compare(ON(exp)(vx)[i], amd_exp##f(x[i]));                                 \
      compare(ON(pow)(vx, vy)[i], amd_pow##f(x[i], y[i]));                       \
      compare(first[i], amd_log##f(y[i]));                                       \
      compare(second[i], amd_pow##f(x[i], y[i]));                                \
    }                                                                            \
  }

int main(void) {
  CHECK_IN(double, Doubles, DOUBLES, amd_vrda, )
  CHECK_IN(float, Floats, FLOATS, amd_vrsa, f)
  printf("%d of %d\n", differences, lanes);
  return 0;
}
