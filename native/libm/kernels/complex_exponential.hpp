// exp and the hyperbolic and circular functions of z = x + i y. Each part is a product or a
// quotient of real functions, so nothing cancels. It is within 4 ULP, and for tanh and tan
// within 8.
#pragma once

#include "libm/kernels/complex_lanes.hpp"
#include "libm/kernels/hyperbolic.hpp"
#include "libm/kernels/trigonometric.hpp"

namespace aocl::AOCL_TARGET::math {

/// From here on, exp(x) times the least subnormal overflows.
inline constexpr double beyond_any_product = 1500;

/// z times a power, which by itself may be far outside the range of doubles.
AOCL_INLINE Complexes times_power(Complexes z, Scaled<Doubles> power) {
  const Bits<Doubles> third = nearest(power.exponent.value, 1.0 / 3).bits;
  const Doubles step = power_of_two<Doubles>(third);
  const Doubles last = power.fraction * power_of_two<Doubles>(power.exponent.bits - 2 * third);
  return {z.re * step * step * last, z.im * step * step * last};
}

AOCL_INLINE Complexes times_exp(const Complexes& z, Doubles x, double factor = 1) {
  const auto [fraction, exponent] = Exp::parts(clamped(x, beyond_any_product));
  return times_power(z, {factor * fraction, exponent});
}

/// cos y + i sin y. Beside an infinite x, an angle that is not finite has the cosine 1.
AOCL_INLINE Complexes direction_of(Complexes z) {
  const auto [sin, cos] = on_registers<SinCos>(z.im);
  return {is_infinite(z.re) && !is_finite(z.im) ? 1 : cos, sin};
}

/// eˣ (cos y + i sin y)
[[gnu::noinline]] inline Complexes complex_exp(const Complexes& z) {
  const auto [re, im] = times_exp(direction_of(z), z.re);
  const Mask<Doubles> is_real = z.im == 0 || (z.re == -infinity<double> && !is_finite(z.im));
  return {re, is_real ? with_sign_of(Doubles{}, z.im) : im};
}

/// sinh x cos y + i cosh x sin y, or for cosh z the same with sinh x and cosh x exchanged.
[[gnu::noinline]] inline Complexes sinh_or_cosh(const Complexes& z, bool is_sinh) {
  const Complexes direction = direction_of(z);
  // There both are half of exp |x|.
  const Mask<Doubles> is_large = magnitude(z.re) > 700;
  const Doubles x = is_large ? 0 : z.re;
  const Doubles sinh = is_large ? with_sign_of(broadcast(1.0), z.re) : on_registers<Sinh>(x);
  const Doubles cosh = on_registers<Cosh>(x);
  const Complexes w{product_or_zero(is_sinh ? sinh : cosh, direction.re),
                    product_or_zero(is_sinh ? cosh : sinh, direction.im)};
  return always(!is_large) ? w : chosen(is_large, times_exp(w, magnitude(z.re), 0.5), w);
}

/// (sinh x cosh x + i sin y cos y) / (sinh² x + cos² y)
[[gnu::noinline]] inline Complexes complex_tanh(const Complexes& z) {
  const auto [sin, cos] = on_registers<SinCos>(z.im);
  const Mask<Doubles> is_large = magnitude(z.re) > 20;
  const Doubles sinh = on_registers<Sinh>(clamped(z.re, 21));
  const Doubles divisor = multiply_add(sinh, sinh, cos * cos);
  const Doubles cosh = root(multiply_add(sinh, sinh, 1));
  const Complexes w{z.re == 0 ? z.re : sinh * cosh / divisor,
                    z.im == 0 ? z.im : sin * cos / divisor};
  if (always(!is_large)) return w;

  // There the divisor is a quarter of exp 2|x|.
  const Mask<Doubles> has_value = is_finite(z.im) || is_infinite(z.re);
  const Doubles above = is_finite(z.im) ? 4 * sin * cos : with_sign_of(Doubles{}, z.im);
  const Doubles im = times_exp({above, above}, -2 * magnitude(z.re)).im;
  return chosen(is_large && has_value, {with_sign_of(broadcast(1.0), z.re), im}, w);
}

inline Complexes complex_sinh(const Complexes& z) { return sinh_or_cosh(z, true); }
inline Complexes complex_cosh(const Complexes& z) { return sinh_or_cosh(z, false); }
inline Complexes complex_sin(const Complexes& z) { return swapped(complex_sinh(swapped(z))); }
inline Complexes complex_cos(const Complexes& z) { return complex_cosh({-z.im, z.re}); }
inline Complexes complex_tan(const Complexes& z) { return swapped(complex_tanh(swapped(z))); }

}  // namespace aocl::AOCL_TARGET::math
