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

/// (-1)ⁿ sin r with one polynomial, for |r| up to π/2. With r = x - n π that is sin x. The sign of
/// a zero survives, because the parts of π are all positive and the cube of -0 is made 0.
template <class V, class C, unsigned Count>
AOCL_INLINE V sin_after_half_turns(Bits<V> n, V r, const C (&p)[Count]) {
  const V z = r * r;
  const V t = flipped(r, n << sign_position<V>);
  return multiply_add(multiply_add(t, z, 0), by_steps<Count>(z, p), t);
}

/// The n for that, and the multiple of π to take from x: n for the sine, and n - ½ for the cosine.
template <bool IsCos, class V>
AOCL_INLINE Whole<V> half_turns(V x) {
  constexpr Lane<V> inverse = K<V>::two_over_pi[0] / 2;
  if constexpr (!IsCos) return nearest(x, inverse);
  const Whole<V> n = nearest(multiply_add(x, inverse, 0.5F));
  return {n.value - 0.5F, n.bits};
}

/// For floats, that one polynomial in double is as quick, and reaches further.
template <bool IsCos, class V>
AOCL_INLINE V sin_or_cos_in_double(V x) {
  const auto of_double = []<class D>(D a) __attribute__((always_inline)) {
    const auto [turns, n] = half_turns<IsCos>(a);
    constexpr auto& part = K<D>::pi_for_floats;
    const D r = multiply_add(turns, -part[1], multiply_add(turns, -part[0], a));
    return sin_after_half_turns<D>(n, r, K<D>::sin_for_floats);
  };
  return in_double(of_double, x);
}

struct SinCos {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return is_smaller(x, Lane<V>{small_angle_limit<double>});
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
    return is_smaller(x, small_angle_limit<V>);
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
    return flipped(quotient(above, below).rounded(), (angle.quadrant << sign_position<V>)^sign);
  }
};

/// The one polynomial again, in the precision of x. Its roundings could carry it past 1.
template <bool IsCos>
struct FastSinOrCos {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return is_smaller(x, by_precision<V>(0x1p14, 0x1p23));
  }
  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    const V a = IsCos ? magnitude(x) : x;
    const auto [turns, n] = half_turns<IsCos>(a);
    constexpr auto& part = K<V>::pi_from_below;
    const V rough = residual(residual(a, spread<V>(part[0]), turns), spread<V>(part[1]), turns);
    return clamped(sin_after_half_turns<V>(n, multiply_add(turns, -part[2], rough), K<V>::fast_sin),
                   1);
  }
  static Doubles rare(Doubles x) { return IsCos ? Cos::rare(x) : Sin::rare(x); }
};

using FastSin = FastSinOrCos<false>;
using FastCos = FastSinOrCos<true>;

}  // namespace aocl::AOCL_TARGET::math
