// sin, cos and tan: both sin r and cos r for the reduced angle, of which its quadrant picks one.
#pragma once

#include "libm/kernels/angles.hpp"
#include "libm/kernels/function.hpp"
#include "libm/kernels/polynomial.hpp"

namespace aocl::AOCL_TARGET::math {

/// cos r = (1 - r² / 2) + r⁴ p(r²), and sin r = r + r³ p(r²). The low part of r enters through
/// their slopes. A quotient of them also needs the rounding error of r³.
template <bool ForQuotient = false, class V>
AOCL_INLINE Pair<Wide<V>> sin_and_cos_near_zero(Wide<V> angle) {
  const auto [r, rest] = angle;
  const Wide<V> z = exact_product(r, r);
  const Wide<V> cube = exact_product(z.high, r);
  const auto [cos, error] = product_plus(-0.5F * r, r, 1);
  const V of_cos =
      multiply_add(z.high * z.high, polynomial(z.high, K<V>::cos), multiply_add(-r, rest, error));
  V small = rest * cos;
  if (ForQuotient) small = multiply_add(multiply_add(z.low, r, cube.low), K<V>::sin[0], small);
  return {{r, multiply_add(cube.high, polynomial(z.high, K<V>::sin), small)}, {cos, of_cos}};
}

template <class V>
AOCL_INLINE Mask<V> is_odd(Bits<V> n) {
  return has_top_bit<V>(n << sign_position<V>);
}

/// The sign bit, in the quadrants below the axis.
template <class V>
AOCL_INLINE Bits<V> sign_in(Bits<V> quadrant) {
  return quadrant << (sign_position<V> - 1) & sign_mask<V>;
}

/// What they share. `Base::of_angle` gets |x| reduced, and the sign of x.
template <class Base>
struct Trigonometric {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return magnitude(x) < small_angle_limit<V>;
  }
  template <class V>
  AOCL_INLINE static auto ordinary(V x) {
    return Base::of_angle(reduce_small(magnitude(x)), sign_of(x));
  }
  static auto rare(Doubles x) { return Base::of_angle(reduce_any(magnitude(x)), sign_of(x)); }
};

struct SinCos : Trigonometric<SinCos> {
  template <class V>
  AOCL_INLINE static Pair<V> of_angle(Angle<V> angle, Bits<V> sign) {
    const auto [sin, cos] = sin_and_cos_near_zero(angle.r);
    const Mask<V> swaps = is_odd<V>(angle.quadrant);
    return {flipped(swaps ? cos.rounded() : sin.rounded(), sign_in<V>(angle.quadrant) ^ sign),
            flipped(swaps ? sin.rounded() : cos.rounded(), sign_in<V>(angle.quadrant + 1))};
  }
};

struct Sin : Trigonometric<Sin> {
  template <class V>
  AOCL_INLINE static V of_angle(Angle<V> angle, Bits<V> sign) {
    return SinCos::of_angle(angle, sign).first;
  }
};

struct Cos : Trigonometric<Cos> {
  template <class V>
  AOCL_INLINE static V of_angle(Angle<V> angle, Bits<V> sign) {
    return SinCos::of_angle(angle, sign).second;
  }
};

/// sin r / cos r, or in an odd quadrant -cos r / sin r.
struct Tan : Trigonometric<Tan> {
  template <class V>
  AOCL_INLINE static V of_angle(Angle<V> angle, Bits<V> sign) {
    const auto both = sin_and_cos_near_zero<true>(angle.r);
    const Wide<V> sin = normalized(both.first);
    const Wide<V> cos = normalized(both.second);
    const Mask<V> swaps = is_odd<V>(angle.quadrant);
    const Wide<V> above{swaps ? cos.high : sin.high, swaps ? cos.low : sin.low};
    const Wide<V> below{swaps ? sin.high : cos.high, swaps ? sin.low : cos.low};
    return flipped(quotient(above, below).rounded(), (angle.quadrant << sign_position<V>) ^ sign);
  }
};

/// ± sin(a - n π) with one polynomial, for a whole or half n that leaves at most π/2.
template <class V>
AOCL_INLINE V fast_sin_after(V a, V n) {
  constexpr auto& part = K<V>::half_pi;
  V r = residual(a, n, spread<V>(2 * part[0]));
  r = residual(r, n, spread<V>(2 * part[1]));
  r = multiply_add(n, -2 * part[2], r);
  const V z = r * r;
  return multiply_add(r * z, polynomial(z, K<V>::fast_sin), r);
}

template <class V>
AOCL_INLINE Mask<V> is_fast_angle(V x) {
  return magnitude(x) < by_precision<V>(0x1p14, 0x1p23);
}

struct FastSin : Sin {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return is_fast_angle(x);
  }
  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    const V a = magnitude(x);
    const Whole<V> n = nearest(a, K<V>::two_over_pi[0] / 2);
    return flipped(clamped(fast_sin_after(a, n.value), 1),
                   (n.bits << sign_position<V>) ^ sign_of(x));
  }
};

/// cos a = (-1)ⁿ sin(a - (n - ½) π)
struct FastCos : Cos {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return is_fast_angle(x);
  }
  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    const V a = magnitude(x);
    const Whole<V> n = nearest(multiply_add(a, K<V>::two_over_pi[0] / 2, 0.5F));
    return flipped(clamped(fast_sin_after(a, n.value - 0.5F), 1), n.bits << sign_position<V>);
  }
};

}  // namespace aocl::AOCL_TARGET::math
