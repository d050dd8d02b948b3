// Inverse hyperbolic functions, as logarithms of arguments that are computed in wide arithmetic.
#pragma once

#include "libm/kernels/logarithm.hpp"

namespace aocl::AOCL_TARGET::math {

/// Below this, x² does not overflow.
template <class V>
inline constexpr Lane<V> squaring_limit = by_precision<V>(0x1p60, 0x1p500);

/// An odd function of slope 1, given its value for |x|. Near 0 that has too few bits of x.
template <class V>
AOCL_INLINE V odd_through_zero(V x, V of_magnitude) {
  return magnitude(x) < by_precision<V>(0x1p-13, 0x1p-28) ? x : flipped(of_magnitude, sign_of(x));
}

/// log(2 x), which is what both asinh and acosh come to for a large x.
inline Doubles log_of_twice(Doubles x) {
  const auto [m, k] = split(x);
  return x < infinity<double> ? Log::of_parts<Doubles>({m, k + 1}) : x + x;
}

/// asinh |x| = log(|x| + √(x² + 1))
struct Asinh {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return is_smaller(x, squaring_limit<V>);
  }
  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    const V a = magnitude(x);
    const Wide<V> square = exact_product(a, a);
    const Wide<V> radicand = ordered_sum(spread<V>(1), square.high);
    const Wide<V> w = root<V>({radicand.high, radicand.low + square.low});
    const auto [high, low] = ordered_sum(w.high, a);
    return odd_through_zero(x, log_of_wide<V>({high, low + w.low}));
  }
  static Doubles rare(Doubles x) { return with_sign_of(log_of_twice(magnitude(x)), x); }
};

/// acosh x = log(x + √(x² - 1))
struct Acosh {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return is_within(x, 1 + 1 / all_whole<V>, squaring_limit<V>);
  }
  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    const Wide<V> square = exact_product(x, x);
    const Wide<V> w = root(ordered_sum(square.high - 1, square.low));
    const auto [high, low] = ordered_sum(x, w.high);
    return log_of_wide<V>({high, low + w.low});
  }
  static Doubles rare(Doubles x) {
    const Doubles y = x == 1 ? 0 : log_of_twice(x);
    return x < 1 ? not_a_number<double> : y;
  }
};

/// atanh |x| = ½ log((1 + |x|) / (1 - |x|))
struct Atanh {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return is_smaller(x, 1);
  }
  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    const V a = magnitude(x);
    const V one = spread<V>(1);
    const Wide<V> ratio = quotient(ordered_sum(one, a), ordered_sum(one, -a));
    return odd_through_zero(x, 0.5F * log_of_wide(ratio));
  }
  static Doubles rare(Doubles x) {
    return magnitude(x) == 1 ? x * infinity<double> : x + not_a_number<double>;
  }
};

}  // namespace aocl::AOCL_TARGET::math
