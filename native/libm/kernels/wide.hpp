// Arithmetic beyond the working precision, from which the last half ULP comes.
#pragma once

#include "libm/kernels/lanes.hpp"

namespace aocl::AOCL_TARGET::math {

/// The number high + low.
template <class V>
struct Wide {
  V high;
  V low;

  AOCL_INLINE V rounded() const { return high + low; }
  AOCL_INLINE Wide operator-() const { return {-high, -low}; }
};

template <class V>
AOCL_INLINE Wide<V> chosen(Mask<V> mask, Wide<V> a, Wide<V> b) {
  return {mask ? a.high : b.high, mask ? a.low : b.low};
}

/// Exact if a is the larger, or if it is a multiple of b's last place, as 0 is.
template <class V>
AOCL_INLINE Wide<V> ordered_sum(V a, V b) {
  const V high = a + b;
  return {high, (a - high) + b};
}

template <class V>
AOCL_INLINE Wide<V> exact_sum(V a, V b) {
  const V high = a + b;
  const V from_b = high - a;
  return {high, (a - (high - from_b)) + (b - from_b)};
}

/// The same number, with a low part of at most half a unit in the last place.
template <class V>
AOCL_INLINE Wide<V> normalized(Wide<V> x) {
  return ordered_sum(x.high, x.low);
}

template <class V>
AOCL_INLINE Wide<V> wide_sum(Wide<V> a, Wide<V> b) {
  const auto [high, low] = exact_sum(a.high, b.high);
  return {high, low + (a.low + b.low)};
}

/// Applies `f` to floats in double precision, and rounds its result.
template <class F, class V, class... More>
AOCL_INLINE V in_double(const F& f, V x, More... more) {
  if constexpr (Register<V>) {
    return narrowed(f(widened<0>(x), widened<0>(more)...), f(widened<1>(x), widened<1>(more)...));
  } else {
    return static_cast<float>(f(double{x}, double{more}...));
  }
}

/// Exact unless it underflows or nearly overflows. b may be a plain number.
template <class V, class B>
AOCL_INLINE Wide<V> exact_product(V a, B factor) {
  const V b = spread<V>(factor);
  const V high = a * b;
  if constexpr (has_fma) {
    return {high, multiply_add(a, b, -high)};
  } else {
    // Dekker's product, from halves whose products are exact.
    constexpr Word<V> unit = Word<V>{1} << (fraction_bits<V> + 2) / 2;
    const V a1 = from_bits<V>((to_bits(a) + unit / 2) & -unit);
    const V b1 = from_bits<V>((to_bits(b) + unit / 2) & -unit);
    const V a2 = a - a1;
    const V b2 = b - b1;
    return {high, a1 * b1 - high + a1 * b2 + a2 * b1 + a2 * b2};
  }
}

template <class V>
AOCL_INLINE Wide<V> wide_product(Wide<V> a, V b) {
  const auto [high, low] = exact_product(b, a.high);
  return {high, multiply_add(b, a.low, low)};
}

template <class V>
AOCL_INLINE Wide<V> wide_product(Wide<V> a, Wide<V> b) {
  const auto [high, low] = wide_product(a, b.high);
  return {high, multiply_add(a.high, b.low, low)};
}

/// a b + c where the product must not be rounded. A target without the instruction gets the same
/// result but for a rare tie, and always if that result is exact.
template <class V, class B, class C>
AOCL_INLINE V fused(V a, B b, C c) {
  if constexpr (has_fma) {
    return multiply_add(a, b, c);
  } else if constexpr (is_single<V>) {
    return in_double([](auto x, auto y, auto z) { return x * y + z; }, a, spread<V>(b),
                     spread<V>(c));
  } else {
    const Wide<V> product = exact_product(a, b);
    const Wide<V> sum = exact_sum(product.high, spread<V>(c));
    return sum.high + (sum.low + product.low);
  }
}

/// a b + c, for a c that is 0 or at least as large as the product.
template <class V>
AOCL_INLINE Wide<V> product_plus_larger(V a, V b, V c) {
  const Wide<V> product = exact_product(a, b);
  const Wide<V> sum = ordered_sum(c, product.high);
  return {sum.high, sum.low + product.low};
}

/// The same in fewer steps, for a c that is 0 or about twice the product at least.
template <class V, class B, class C>
AOCL_INLINE Wide<V> product_plus(V a, B b, C addend) {
  const V c = spread<V>(addend);
  if constexpr (has_fma) {
    const V high = multiply_add(a, b, c);
    return {high, multiply_add(a, b, c - high)};
  } else {
    return product_plus_larger(a, spread<V>(b), c);
  }
}

/// c - a b, where the two nearly cancel.
template <class V>
AOCL_INLINE V residual(V c, V a, V b) {
  if constexpr (has_fma) {
    return multiply_add(-a, b, c);
  } else {
    const Wide<V> product = exact_product(a, b);
    return (c - product.high) - product.low;
  }
}

/// The denominator must be normalized.
template <class V>
AOCL_INLINE Wide<V> quotient(Wide<V> numerator, Wide<V> denominator) {
  const V inverse = 1 / denominator.high;
  const V high = numerator.high * inverse;
  const V rest = residual(numerator.high, high, denominator.high) + numerator.low;
  return {high, multiply_add(-high, denominator.low, rest) * inverse};
}

/// For a normalized x above 0.
template <class V>
AOCL_INLINE Wide<V> root(Wide<V> x) {
  const V high = root(x.high);
  return {high, (residual(x.high, high, high) + x.low) / (high + high)};
}

}  // namespace aocl::AOCL_TARGET::math
