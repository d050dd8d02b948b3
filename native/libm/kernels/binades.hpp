// Taking the power of two out of a number, and putting one in.
#pragma once

#include "libm/kernels/lanes.hpp"

namespace aocl::AOCL_TARGET::math {

/// A small integer, as a number and in the low bits of a word.
template <class V>
struct Whole {
  V value;
  Bits<V> bits;
};

/// Adding this rounds the fraction of a small number away.
template <class V>
inline constexpr Lane<V> rounder = 1.5F * all_whole<V>;

/// The integer nearest to a b.
template <class V>
AOCL_INLINE Whole<V> nearest(V a, Lane<V> b = 1) {
  const V sum = b == 1 ? a + rounder<V> : multiply_add(a, b, rounder<V>);
  return {sum - rounder<V>, to_bits(sum)};
}

/// x 2ⁿ, where both that and x are normal. n is in the low bits.
template <class V>
AOCL_INLINE V shifted(V x, Bits<V> n) {
  return from_bits<V>(to_bits(x) + (n << fraction_bits<V>));
}

template <class V>
AOCL_INLINE V power_of_two(Bits<V> n) {
  return shifted(spread<V>(1), n);
}

/// `shifted`, where 2ⁿ is normal too. A single number is better left in its register.
template <class V>
AOCL_INLINE V times_power_of_two(V x, Bits<V> n) {
  if constexpr (Register<V>) {
    return shifted(x, n);
  } else {
    return x * power_of_two<V>(n);
  }
}

/// The number fraction 2^exponent, with a fraction near 1.
template <class V>
struct Scaled {
  V fraction;
  Whole<V> exponent;

  AOCL_INLINE V if_normal() const { return times_power_of_two(fraction, exponent.bits); }

  /// It may overflow or underflow, by up to as many binades as there are on that side of 1.
  AOCL_INLINE V anywhere() const {
    const Bits<V> half = nearest(exponent.value, 0.5F).bits;
    return fraction * power_of_two<V>(half) * power_of_two<V>(exponent.bits - half);
  }
};

/// The number mantissa 2^exponent.
template <class V>
struct Split {
  V mantissa;
  V exponent;
};

template <class V>
inline constexpr Lane<V> root_of_half = by_precision<V>(0.70710678118654752, 0.70710678118654752);

/// Splits a positive normal number, so that the mantissa is from `least` up to twice that.
template <class V>
AOCL_INLINE Split<V> split(V x, Lane<V> least = root_of_half<V>) {
  const Bits<V> distance = to_bits(x) - to_bits(least);
  const V mantissa = from_bits<V>(to_bits(x) - (distance & ~fraction_mask<V>));
  if constexpr (std::same_as<V, Doubles> && vector_bytes < 64) {
    // Only AVX-512 shifts and converts signed integers of 64 bits.
    const Bits<V> biased = (distance ^ sign_mask<V>) >> fraction_bits<V>;
    return {mantissa, from_bits<V>(biased | to_bits(0x1p52)) - (0x1p52 + 2048)};
  } else {
    const auto exponent = __builtin_bit_cast(SignedBits<V>, distance) >> fraction_bits<V>;
    if constexpr (Register<V>) {
      return {mantissa, __builtin_convertvector(exponent, V)};
    } else {
      return {mantissa, static_cast<V>(exponent)};
    }
  }
}

/// The same for a subnormal number too.
template <class V>
AOCL_INLINE Split<V> split_any(V x, Lane<V> least = root_of_half<V>) {
  const Mask<V> is_small = x < least_normal<V>;
  const auto [mantissa, exponent] = split(is_small ? x * all_whole<V> : x, least);
  return {mantissa, is_small ? exponent - fraction_bits<V> : exponent};
}

template <class V>
AOCL_INLINE Mask<V> is_positive_normal(V x) {
  return is_within(x, least_normal<V>, infinity<V>);
}

}  // namespace aocl::AOCL_TARGET::math
