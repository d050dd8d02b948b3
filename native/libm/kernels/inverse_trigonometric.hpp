// Inverse trigonometric functions. Each comes to |j π/4 + t + t³ p(t²)|, for a small integer j and
// a t of at most ½, or twice such a series.
#pragma once

#include "libm/kernels/polynomial.hpp"
#include "libm/kernels/wide.hpp"

namespace aocl::AOCL_TARGET::math {

/// j π/4 + x
template <class V>
AOCL_INLINE V plus_eighth_turns(V j, Wide<V> x) {
  const auto [high, low] = ordered_sum(j * K<V>::quarter_pi[0], x.high);
  return high + (multiply_add(j, K<V>::quarter_pi[1], low) + x.low);
}

/// For a up to ½, asin a. Beyond that, acos a = 2 asin √((1 - a) / 2).
template <class V>
AOCL_INLINE Wide<V> asin_or_acos(V a, Mask<V> is_large) {
  const V z = is_large ? multiply_add(a, -0.5F, 0.5F) : a * a;
  const V w = root(z);
  const V t = is_large ? w + w : a;
  const V rest = is_large ? residual(z, w, w) / at_least(w, least_normal<V>) : 0;
  return {t, multiply_add(t * z, polynomial(z, K<V>::asin), rest)};
}

struct OnUnitInterval {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return is_smaller(x, 1 + 1 / all_whole<V>);
  }
  static Doubles rare(Doubles x) { return x + not_a_number<double>; }
};

struct Asin : OnUnitInterval {
  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    const Mask<V> is_large = magnitude(x) > 0.5F;
    const V j = is_large ? spread<V>(-2) : 0;
    return with_sign_of(plus_eighth_turns(j, asin_or_acos(magnitude(x), is_large)), x);
  }
};

struct Acos : OnUnitInterval {
  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    const Mask<V> is_large = magnitude(x) > 0.5F;
    const V if_positive = is_large ? V{} : -2;
    const V j = x < 0 ? (is_large ? spread<V>(-4) : 2) : if_positive;
    return magnitude(plus_eighth_turns(j, asin_or_acos(magnitude(x), is_large)));
  }
};

/// j π/4 + atan(n / d), for n <= d. Above ½, atan(n / d) = π/4 + atan((n - d) / (n + d)).
template <class V>
AOCL_INLINE V plus_atan_of_ratio(V j, V n, V d) {
  const Mask<V> is_large = n + n > d;
  const V numerator = is_large ? n - d : n;
  const auto [t, rest] = quotient<V>({numerator, -V{}}, ordered_sum(d, is_large ? n : 0));
  const V z = t * t;
  const V low = multiply_add(t * z, polynomial(z, K<V>::atan), multiply_add(-rest, z, rest));
  return plus_eighth_turns<V>(is_large ? j + 1 : j, {t, low});
}

struct Atan {
  template <class V>
  AOCL_INLINE static V of(V x) {
    const V a = at_most(magnitude(x), 0x1p60F);
    const V j = a > 1 ? spread<V>(-2) : 0;
    return with_sign_of(plus_atan_of_ratio(j, at_most(a, 1), at_least(a, 1)), x);
  }
};

struct Atan2 {
  static constexpr bool underflows = true;

  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V y, V x) {
    constexpr Lane<V> limit = by_precision<V>(0x1p45, 0x1p450);
    return is_within(magnitude(y), 1 / limit, limit) && is_within(magnitude(x), 1 / limit, limit);
  }

  template <class V>
  AOCL_INLINE static V ordinary(V y, V x) {
    const V a = magnitude(y);
    const V b = magnitude(x);
    return in_octant_of(y, x, at_most(a, b), at_least(a, b));
  }

  /// Scales the two to moderate sizes. A tiny ratio is its own arctangent, and stands for them.
  static Doubles rare(Doubles y, Doubles x) {
    const Doubles n = at_most(magnitude(y), magnitude(x));
    const Doubles d = at_least(magnitude(y), magnitude(x));
    Doubles ratio = n == infinity<double> ? 1 : n / d;
    ratio = d == 0 ? 0 : ratio;
    const Doubles scale = d < 1 ? spread<Doubles>(0x1p600) : 0x1p-600;
    const Mask<Doubles> by_ratio = ratio < 0x1p-60 || n == infinity<double>;
    const Doubles angle =
        in_octant_of(y, x, by_ratio ? ratio : n * scale, by_ratio ? 1 : d * scale);
    return is_nan(x) || is_nan(y) ? x + y : angle;
  }

  template <class V>
  AOCL_INLINE static V in_octant_of(V y, V x, V smaller, V larger) {
    const Mask<V> is_left = has_top_bit<V>(to_bits(x));
    const V if_flat = is_left ? spread<V>(-4) : 0;
    const V j = magnitude(y) > magnitude(x) ? flipped(spread<V>(-2), sign_of(x)) : if_flat;
    return with_sign_of(plus_atan_of_ratio(j, smaller, larger), y);
  }
};

}  // namespace aocl::AOCL_TARGET::math
