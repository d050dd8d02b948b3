// What the functions are written in. A V is a whole register or a single number, and every
// operation here gives a number the bits that it would get in a lane. Literals are integers or
// floats, so that arithmetic on a single float is never promoted.
#pragma once

#include <limits>

#include "core/simd/vector.hpp"
#include "generated/libm_coefficients.hpp"

namespace aocl::AOCL_TARGET::math {

template <class V>
concept Register = sizeof(V) == vector_bytes;

using Doubles = Vector<double>;

template <class V>
using Lane =
    std::conditional_t<std::same_as<V, float> || std::same_as<V, Vector<float>>, float, double>;

template <class V>
inline constexpr bool is_single = std::same_as<Lane<V>, float>;

/// As many T as V has lanes.
template <class V, class T>
using LanesOf = std::conditional_t<Register<V>, Vector<T>, T>;

template <class V>
using Word = std::conditional_t<is_single<V>, std::uint32_t, std::uint64_t>;
template <class V>
using Bits = LanesOf<V, Word<V>>;
template <class V>
using SignedBits = LanesOf<V, std::make_signed_t<Word<V>>>;

/// What a comparison gives. It takes `&&`, `||`, `!` and `?:`.
template <class V>
using Mask = decltype(V{} < V{});

/// The constants, polynomials and tables that spec/coefficients computes.
template <class V>
using K = libm::Coefficients<Lane<V>>;

template <class V>
AOCL_INLINE constexpr Lane<V> by_precision(double if_single, double if_double) {
  return static_cast<Lane<V>>(is_single<V> ? if_single : if_double);
}

template <class V>
inline constexpr int fraction_bits = is_single<V> ? 23 : 52;
template <class V>
inline constexpr Word<V> fraction_mask = (Word<V>{1} << fraction_bits<V>)-1;
template <class V>
inline constexpr int sign_position = 8 * sizeof(Lane<V>) - 1;
template <class V>
inline constexpr Word<V> sign_mask = Word<V>{1} << sign_position<V>;
template <class V>
inline constexpr Lane<V> infinity = std::numeric_limits<Lane<V>>::infinity();
template <class V>
inline constexpr Lane<V> not_a_number = std::numeric_limits<Lane<V>>::quiet_NaN();
template <class V>
inline constexpr Lane<V> least_normal = std::numeric_limits<Lane<V>>::min();
/// From here on every number is whole, and up to twice this they are 1 apart.
template <class V>
inline constexpr Lane<V> all_whole = by_precision<V>(0x1p23, 0x1p52);

/// A V as it is, or a number in each lane of one.
template <class V, class T>
AOCL_INLINE V spread(T x) {
  if constexpr (std::same_as<T, V>) {
    return x;
  } else {
    return static_cast<Lane<V>>(x) - V{};
  }
}

template <class V>
AOCL_INLINE constexpr Bits<V> to_bits(V x) {
  return __builtin_bit_cast(Bits<V>, x);
}
template <class V>
AOCL_INLINE V from_bits(Bits<V> bits) {
  return __builtin_bit_cast(V, bits);
}

template <class M>
AOCL_INLINE bool always(M mask) {
  if constexpr (Register<M>) {
    return every_lane(mask);
  } else {
    return mask;
  }
}

/// On numbers a choice is a branch, and this says which way it goes.
template <class M>
AOCL_INLINE M usually(M mask) {
  if constexpr (Register<M>) {
    return mask;
  } else {
    return __builtin_expect(mask, true);
  }
}

template <class V>
AOCL_INLINE Mask<V> has_top_bit(Bits<V> bits) {
  return __builtin_bit_cast(SignedBits<V>, bits) < 0;
}

template <class V>
AOCL_INLINE V magnitude(V x) {
  if constexpr (Register<V>) {
    return absolute(x);
  } else if constexpr (is_single<V>) {
    return __builtin_fabsf(x);
  } else {
    return __builtin_fabs(x);
  }
}

template <class V>
AOCL_INLINE Bits<V> sign_of(V x) {
  return to_bits(x) & sign_mask<V>;
}

/// Negates the lanes in which `sign` has its top bit. It has no other.
template <class V>
AOCL_INLINE V flipped(V x, Bits<V> sign) {
  return from_bits<V>(to_bits(x) ^ sign);
}

template <class V>
AOCL_INLINE V with_sign_of(V x, V source) {
  return from_bits<V>(to_bits(magnitude(x)) | sign_of(source));
}

/// GCC makes a minimum or maximum with a constant into a comparison and a blend, so this hides it.
template <class V, class T>
AOCL_INLINE V as_limit(T limit) {
  V hidden = spread<V>(limit);
  if constexpr (Register<V>) keep_in_register(hidden);
  return hidden;
}

/// Both keep a NaN that is in x.
template <class V, class T>
AOCL_INLINE V at_most(V x, T limit) {
  const V most = as_limit<V>(limit);
  return most < x ? most : x;
}
template <class V, class T>
AOCL_INLINE V at_least(V x, T limit) {
  const V least = as_limit<V>(limit);
  return least > x ? least : x;
}

template <class V>
AOCL_INLINE V clamped(V x, Lane<V> limit) {
  return at_least(at_most(x, limit), -limit);
}

template <class V>
AOCL_INLINE Mask<V> is_nan(V x) {
  return x != x;  // NOLINT(misc-redundant-expression)
}

/// x < limit. On a number, NaN raises no flag.
template <class V>
AOCL_INLINE Mask<V> is_below(V x, V limit) {
  if constexpr (Register<V>) {
    return x < limit;
  } else {
    return __builtin_isless(x, limit);
  }
}

/// |x| < limit. A number is compared as an integer, since its function keeps the other units busy.
template <class V>
AOCL_INLINE Mask<V> is_smaller(V x, Lane<V> limit) {
  if constexpr (Register<V>) {
    return magnitude(x) < spread<V>(limit);
  } else {
    return to_bits(x) << 1 < to_bits(limit) << 1;
  }
}

/// Whether least <= x < end, for positive limits. On their bits that is one comparison.
template <class V>
AOCL_INLINE Mask<V> is_within(V x, Lane<V> least, Lane<V> end) {
  // The baseline of x86 cannot compare integers of 64 bits.
  if constexpr (Register<V> && !has_fma) return x >= least && x < end;
  const Word<V> offset = sign_mask<V> - to_bits(least);
  return __builtin_bit_cast(SignedBits<V>, to_bits(x) + offset) <
         static_cast<std::make_signed_t<Word<V>>>(to_bits(end) + offset);
}

template <class V>
AOCL_INLINE V root(V x) {
  if constexpr (Register<V>) {
    return square_root(x);
  } else if constexpr (is_single<V>) {
    return __builtin_sqrtf(x);
  } else {
    return __builtin_sqrt(x);
  }
}

/// a b + c, rounded once or twice as the target likes. b and c may be plain numbers.
template <class V, class B, class C>
AOCL_INLINE V multiply_add(V a, B b, C c) {
  if constexpr (Register<V> || !has_fma) {
    return AOCL_TARGET::multiply_add(a, spread<V>(b), spread<V>(c));
  } else if constexpr (is_single<V>) {
    return __builtin_fmaf(a, spread<V>(b), spread<V>(c));
  } else {
    return __builtin_fma(a, spread<V>(b), spread<V>(c));
  }
}

}  // namespace aocl::AOCL_TARGET::math
