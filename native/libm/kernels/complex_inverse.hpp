// The functions of z = x + i y that have branch cuts. The sign of a zero part tells the side of a
// cut. Each part is within 3 ULP for the root and the logarithms, and within 6 for the others.
#pragma once

#include "libm/kernels/complex_lanes.hpp"
#include "libm/kernels/inverse_hyperbolic.hpp"
#include "libm/kernels/inverse_trigonometric.hpp"
#include "libm/kernels/power.hpp"

namespace aocl::AOCL_TARGET::math {

/// The larger part is t = √((|x| + |z|) / 2), and the smaller one |y| / 2t.
AOCL_INLINE Complexes complex_sqrt(const Complexes& z) {
  const Rescaling rescaling(z);
  const auto [x, y] = rescaling(z);
  const Doubles modulus = root(multiply_add(x, x, y * y));
  const Doubles scaled = root(0.5 * (magnitude(x) + modulus));
  const Doubles large = is_infinite(z) ? infinity<double> : scaled * rescaling.factor(-0.5);
  const Doubles ratio = magnitude(z.im) / (large + large);
  const Doubles small = is_infinite(z.im) || large == 0 ? large : ratio;
  return {z.re < 0 ? small : large, with_sign_of(z.re < 0 ? large : small, z.im)};
}

/// log |z| = ½ log |z|², to about 66 bits. If that is not finite, its low part is 0.
[[gnu::noinline]] inline Wide<Doubles> log_of_modulus(const Complexes& z) {
  const Rescaling rescaling(z);
  const Wide<Doubles> square = squared_modulus(rescaling(z));
  const auto [high, low] = normalized(long_log(square, -2 * rescaling.exponent));
  Doubles special = square.high == 0 ? -infinity<double> : square.high;
  special = is_infinite(z) ? infinity<double> : special;
  return chosen<Doubles>(is_positive_normal(square.high), {0.5 * high, 0.5 * low},
                         {special, Doubles{}});
}

inline Complexes complex_log(const Complexes& z) {
  return {log_of_modulus(z).high, on_registers<Atan2>(z.im, z.re)};
}

inline Complexes complex_log10(const Complexes& z) {
  constexpr auto& factor = K<double>::log10_of_e;
  const auto [re, im] = complex_log(z);
  return {re * factor[0], im * factor[0]};
}

/// asin z and acos z share the size of their imaginary parts, and their real parts are the two
/// acute angles of one right triangle.
struct Arc {
  /// These are in the ratio of the sine of Re asin z to its cosine.
  Doubles sine;
  Doubles cosine;
  Doubles height;
};

/// Kahan's way, from √(1 + z) and √(1 - z). In the first quadrant all its terms are positive.
[[gnu::noinline]] inline Arc arc_of(const Complexes& z) {
  // Far out, only the direction counts, and the height grows by log 4 when z does by 4.
  const auto moderate = [&](Doubles part) {
    const Doubles of_infinity = is_infinite(part) ? 0x1p900 : 0 * part;
    return magnitude(is_infinite(z) ? of_infinity : (larger_part(z) > 0x1p1000 ? part / 4 : part));
  };
  const Doubles x = moderate(z.re);
  const Doubles y = moderate(z.im);
  const Complexes plus = complex_sqrt({1 + x, y});
  const Complexes minus = complex_sqrt({1 - x, y});
  const Doubles cosine = multiply_add(plus.re, minus.re, plus.im * minus.im);
  Doubles height = on_registers<Asinh>(multiply_add(plus.re, minus.im, plus.im * minus.re));
  height =
      larger_part(z) > 0x1p1000 ? height + 2 * (K<double>::ln2[0] + K<double>::ln2[1]) : height;
  return {with_sign_of(x, z.re), z.re == 0 ? 1 : cosine,
          is_infinite(z) ? infinity<double> : height};
}

inline Complexes complex_asin(const Complexes& z) {
  const auto [sine, cosine, height] = arc_of(z);
  return {on_registers<Atan2>(sine, cosine), with_sign_of(height, z.im)};
}

inline Complexes complex_acos(const Complexes& z) {
  const auto [sine, cosine, height] = arc_of(z);
  return {on_registers<Atan2>(cosine, sine), with_sign_of(height, -z.im)};
}

inline Complexes complex_acosh(const Complexes& z) {
  const auto [angle, height] = complex_acos(z);
  return {magnitude(height), with_sign_of(angle, z.im)};
}

/// ¼ log(1 + 4x / |1 - z|²) + ½ i atan2(2y, 1 - |z|²), for x >= 0.
[[gnu::noinline]] inline Complexes complex_atanh(const Complexes& z) {
  const Doubles one = larger_part(z) > 0x1p500 ? broadcast(0x1p-600) : 1;
  const Doubles x = magnitude(z.re) * one;
  const Doubles y = z.im * one;
  const Doubles distance = multiply_add(one - x, one - x, y * y);
  Doubles re = 0.25 * on_registers<Log1p>(4 * x / distance * one);
  // Beside the pole, the square of y underflows.
  const Mask<Doubles> is_at_pole = distance < 0x1p-1000;
  if (!always(!is_at_pole))
    re = is_at_pole ? -0.5 * on_registers<Log>(magnitude(y)) + 0.5 * K<double>::ln2[0] +
                          0.5 * K<double>::ln2[1]
                    : re;
  re = is_infinite(z) || z.re == 0 ? 0 : re;

  const auto [high, low] = squared_modulus({x, y});
  const Mask<Doubles> is_far = is_infinite(z) && !is_nan(z.im);
  const Doubles across = is_far ? with_sign_of(Doubles{}, y) : (y + y) * one;
  const Doubles along = is_far ? -1 : (one * one - high) - low;
  return {with_sign_of(re, z.re), 0.5 * on_registers<Atan2>(across, along)};
}

inline Complexes complex_asinh(const Complexes& z) { return swapped(complex_asin(swapped(z))); }
inline Complexes complex_atan(const Complexes& z) { return swapped(complex_atanh(swapped(z))); }

}  // namespace aocl::AOCL_TARGET::math
