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

template <class V>
AOCL_INLINE Pair<V> sin_and_cos(Angle<V> angle, Bits<V> sign) {
  const auto [sin, cos] = sin_and_cos_near_zero(angle.r);
  const Mask<V> swaps = is_odd<V>(angle.quadrant);
  return {flipped(swaps ? cos.rounded() : sin.rounded(), sign_in<V>(angle.quadrant) ^ sign),
          flipped(swaps ? sin.rounded() : cos.rounded(), sign_in<V>(angle.quadrant + 1))};
}

/// For floats, one polynomial in double is quicker and reaches further. With n the integer nearest
/// to a / π + h, where h is ½ for the cosine, either function is (-1)ⁿ sin(a - (n - h) π).
template <bool IsCos, class V>
AOCL_INLINE V sin_or_cos_in_double(V x) {
  const auto of_magnitude = []<class D>(D a) {
    constexpr double inverse = K<D>::two_over_pi[0] / 2;
    const Whole<D> n = IsCos ? nearest(multiply_add(a, inverse, 0.5)) : nearest(a, inverse);
    const D turns = IsCos ? n.value - 0.5 : n.value;
    constexpr auto& part = K<D>::pi_for_floats;
    const D r = multiply_add(turns, -part[1], multiply_add(turns, -part[0], a));
    const D z = r * r;
    return flipped(multiply_add(r * z, polynomial(z, K<D>::sin_for_floats), r), n.bits << 63);
  };
  const V y = in_double(of_magnitude, magnitude(x));
  return IsCos ? y : flipped(y, sign_of(x));
}

struct SinCos {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return magnitude(x) < Lane<V>{small_angle_limit<double>};
  }
  template <class V>
  AOCL_INLINE static Pair<V> ordinary(V x) {
    if constexpr (is_single<V>) {
      return {sin_or_cos_in_double<false>(x), sin_or_cos_in_double<true>(x)};
    } else {
      return sin_and_cos(reduce_small(magnitude(x)), sign_of(x));
    }
  }
  static Pair<Doubles> rare(Doubles x) { return sin_and_cos(reduce_any(magnitude(x)), sign_of(x)); }
};

// The compiler drops the half that is not used.
struct Sin : SinCos {
  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    return SinCos::ordinary(x).first;
  }
  static Doubles rare(Doubles x) { return SinCos::rare(x).first; }
};

struct Cos : SinCos {
  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    return SinCos::ordinary(x).second;
  }
  static Doubles rare(Doubles x) { return SinCos::rare(x).second; }
};

/// sin r / cos r, or in an odd quadrant -cos r / sin r.
struct Tan {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return magnitude(x) < small_angle_limit<V>;
  }
  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    return of_angle(reduce_small(magnitude(x)), sign_of(x));
  }
  static Doubles rare(Doubles x) { return of_angle(reduce_any(magnitude(x)), sign_of(x)); }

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

/// (-1)ⁿ sin(x - turns π) with one polynomial, for whole or half turns that leave at most π/2. The
/// parts of π are all positive, which keeps the sign of a zero.
template <class V>
AOCL_INLINE V fast_sin_after(V x, V turns, Bits<V> n) {
  constexpr auto& part = K<V>::pi_from_below;
  V r = residual(x, turns, spread<V>(part[0]));
  r = residual(r, turns, spread<V>(part[1]));
  r = multiply_add(turns, -part[2], r);
  const V z = r * r;
  const V y = multiply_add(z, polynomial(z, K<V>::fast_sin), 1) * flipped(r, n << sign_position<V>);
  return clamped(y, 1);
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
    const Whole<V> n = nearest(x, K<V>::two_over_pi[0] / 2);
    return fast_sin_after(x, n.value, n.bits);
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
    return fast_sin_after(a, n.value - 0.5F, n.bits);
  }
};

}  // namespace aocl::AOCL_TARGET::math
