// Logarithms: log x = k ln 2 + log(1 + f), with 1 + f between √½ and √2. With s = f / (2 + f),
// log(1 + f) = 2 atanh(s) = 2 s + s q, where q = s² p(s²). The error of the division matters less
// in the forms f - s (f - q) and f - f² / 2 + s (f² / 2 + q).
#pragma once

#include "libm/kernels/binades.hpp"
#include "libm/kernels/polynomial.hpp"
#include "libm/kernels/wide.hpp"

namespace aocl::AOCL_TARGET::math {

/// log(1 + f), to a tenth of an ULP.
template <class V>
AOCL_INLINE Wide<V> log1p_near_zero(V f) {
  const V s = f / (2 + f);
  const V z = s * s;
  const V half = 0.5F * f;
  const auto [high, low] = product_plus(-half, f, f);
  return {high, multiply_add(s, multiply_add(z, polynomial(z, K<V>::log), half * f), low)};
}

/// k ln 2 + x
template <class V>
AOCL_INLINE Wide<V> plus_doublings(V k, Wide<V> x) {
  const auto [high, low] = ordered_sum(k * K<V>::ln2[0], x.high);
  return {high, multiply_add(k, K<V>::ln2[1], low) + x.low};
}

/// The logarithm of a wide number whose high part is normal and below 2^(bias - 1).
template <class V>
AOCL_INLINE V log_of_wide(Wide<V> x) {
  const auto [m, k] = split(x.high);
  const V scale = from_bits<V>(to_bits(m) - to_bits(x.high) + to_bits(Lane<V>{1}));
  const auto [f, rest] = ordered_sum(m - 1, x.low * scale);
  const auto [high, low] = log1p_near_zero(f);
  // The slope, 1 / (1 + f), is about 1 - log(1 + f).
  return plus_doublings<V>(k, {high, low + multiply_add(-rest, high, rest)}).rounded();
}

/// What the logarithms share. `Base::of_parts` computes one from a split number.
template <class Base>
struct Logarithm {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return is_positive_normal(x);
  }
  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    return Base::of_parts(split(x));
  }
  static Doubles rare(Doubles x) {
    Doubles y = x < infinity<double> ? Base::of_parts(split_any(x)) : x + x;
    y = x == 0 ? -infinity<double> : y;
    return x < 0 ? not_a_number<double> : y;
  }
};

struct Log : Logarithm<Log> {
  template <class V>
  AOCL_INLINE static V of_parts(Split<V> x) {
    const V k = x.exponent;
    const V f = x.mantissa - 1;
    if constexpr (!has_fma) return plus_doublings(k, log1p_near_zero(f)).rounded();
    const V s = f / (x.mantissa + 1);
    const V z = s * s;
    const V high = multiply_add(k, K<V>::ln2[0], f);
    const V small = multiply_add(k, K<V>::ln2[1], multiply_add(k, K<V>::ln2[0], -high) + f);
    const V p = by_steps<std::size(K<V>::log)>(z, K<V>::log);
    return high + multiply_add(s, multiply_add(z, p, -f), small);
  }
};

struct FastLog : Logarithm<FastLog> {
  template <class V>
  AOCL_INLINE static V of_parts(Split<V> x) {
    const V f = x.mantissa - 1;
    const V s = f / (x.mantissa + 1);
    const V z = s * s;
    const V near_zero = multiply_add(s, multiply_add(z, polynomial(z, K<V>::log), -f), f);
    return multiply_add(x.exponent, K<V>::ln2[0] + K<V>::ln2[1], near_zero);
  }
};

/// start + factor log(m), for a factor in two parts.
template <class V>
AOCL_INLINE Wide<V> plus_scaled_log(V start, const Lane<V> (&factor)[2], V m) {
  const Wide<V> log = log1p_near_zero(m - 1);
  const auto [high, low] = product_plus(log.high, factor[0], start);
  return {high, multiply_add(log.low, factor[0], multiply_add(log.high, factor[1], low))};
}

struct Log2 : Logarithm<Log2> {
  template <class V>
  AOCL_INLINE static V of_parts(Split<V> x) {
    return plus_scaled_log(x.exponent, K<V>::log2_of_e, x.mantissa).rounded();
  }
};

struct Log10 : Logarithm<Log10> {
  template <class V>
  AOCL_INLINE static V of_parts(Split<V> x) {
    const auto [high, low] =
        plus_scaled_log(x.exponent * K<V>::log10_of_2[0], K<V>::log10_of_e, x.mantissa);
    return high + multiply_add(x.exponent, K<V>::log10_of_2[1], low);
  }
};

struct Log1p {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return is_within(1 + x, least_normal<V>, by_precision<V>(0x1p120, 0x1p1000));
  }
  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    // Where this sum is not exact, x is so large that the 1 does not matter.
    const V y = log_of_wide(ordered_sum(spread<V>(1), x));
    return from_bits<V>(to_bits(y) | sign_of(x));
  }
  static Doubles rare(Doubles x) { return Log::rare(1 + x); }
};

}  // namespace aocl::AOCL_TARGET::math
