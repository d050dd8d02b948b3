// What the complex functions are written in: a register of real parts, and one of imaginary parts.
// They are built on the real functions, which are right for any input, and they skip a step that no
// lane needs. Special values are those of Annex G of the C standard.
#pragma once

#include "libm/kernels/binades.hpp"
#include "libm/kernels/function.hpp"

namespace aocl::AOCL_TARGET::math {

/// A function that is not inlined takes these by reference. GCC copies them in narrow pieces, which
/// stalls the loads that follow and doubles the time.
struct Complexes {
  Doubles re;
  Doubles im;
};

/// i times the conjugate. It turns an odd hyperbolic function into its circular twin, as in
/// sin z = swapped(sinh(swapped(z))).
AOCL_INLINE Complexes swapped(Complexes z) { return {z.im, z.re}; }

AOCL_INLINE Complexes chosen(Mask<Doubles> mask, Complexes a, Complexes b) {
  return {mask ? a.re : b.re, mask ? a.im : b.im};
}

AOCL_INLINE Mask<Doubles> is_finite(Doubles x) { return magnitude(x) < infinity<double>; }
AOCL_INLINE Mask<Doubles> is_infinite(Doubles x) { return magnitude(x) == infinity<double>; }

/// Even if the other part is NaN.
AOCL_INLINE Mask<Doubles> is_infinite(Complexes z) {
  return is_infinite(z.re) || is_infinite(z.im);
}

AOCL_INLINE Doubles larger_part(Complexes z) { return at_least(magnitude(z.re), magnitude(z.im)); }

/// a b, but a zero wins over an infinity or NaN.
AOCL_INLINE Doubles product_or_zero(Doubles a, Doubles b) {
  return a == 0 || b == 0 ? from_bits<Doubles>(sign_of(a) ^ sign_of(b)) : a * b;
}

/// An even power of two that brings z to where the square of its modulus has all its wide digits.
struct Rescaling {
  Doubles exponent;

  AOCL_INLINE explicit Rescaling(Complexes z)
      : exponent(larger_part(z) > 0x1p500 ? -600
                                          : (larger_part(z) < 0x1p-400 ? broadcast(700.0) : 0)) {}

  /// The factor, or that to a power such as -½.
  AOCL_INLINE Doubles factor(double power = 1) const {
    return power_of_two<Doubles>(nearest(exponent, power).bits);
  }
  AOCL_INLINE Complexes operator()(Complexes z) const { return {z.re * factor(), z.im * factor()}; }
};

/// |z|². Its low part has all its digits even where the high one is 1.
AOCL_INLINE Wide<Doubles> squared_modulus(Complexes z) {
  const Wide<Doubles> xx = exact_product(z.re, z.re);
  const Wide<Doubles> yy = exact_product(z.im, z.im);
  const Wide<Doubles> highs = exact_sum(xx.high, yy.high);
  const Wide<Doubles> lows = exact_sum(xx.low, yy.low);
  const Wide<Doubles> middle = exact_sum(highs.low, lows.high);
  const auto [high, low] = ordered_sum(highs.high, middle.high);
  return {high, low + (middle.low + lows.low)};
}

}  // namespace aocl::AOCL_TARGET::math
