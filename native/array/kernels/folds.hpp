// What each fold does with one more element, and with two partial results. Each is written once for
// a vector and for a single number.
#pragma once

#include <limits>

#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET::folds {

template <class V>
inline constexpr bool is_single = std::is_arithmetic_v<V>;

/// Of doubles.
template <class V>
using BitsOf = std::conditional_t<is_single<V>, std::uint64_t, Vector<std::uint64_t>>;

template <class V>
struct State {
  V value;
  V extra;
};

/// What goes with an element.
template <class V>
struct Context {
  V center;
  V index;
};

template <class V, class Lane>
AOCL_INLINE V all_lanes(Lane x) {
  return static_cast<V>(x - V{});
}

template <class Mask>
AOCL_INLINE bool any_lane(Mask mask) {
  return !every_lane(reinterpret_cast<Vector<std::int32_t>>(mask) == 0);
}

/// The defaults. `L` is the type that a fold computes in.
template <class L>
struct Basic {
  using Lane = L;
  static constexpr Lane identity = 0;
  static constexpr Lane extra_identity = 0;
  static constexpr bool has_extra = false;
  static constexpr bool has_center = false;
  static constexpr bool has_index = false;
  /// Whether an element may be taken twice.
  static constexpr bool is_idempotent = false;
  /// So many vectors of a row go into one register, one after another. This sets the rounding error
  /// of a sum, and how soon a fold that is settled stops.
  static constexpr Index chain_length = 16;

  /// Whether some lane has decided the result.
  template <class V>
  AOCL_INLINE static bool is_settled(State<V> /*state*/) {
    return false;
  }
};

struct Sum : Basic<double> {
  template <class V>
  AOCL_INLINE static State<V> take(State<V> s, V x, Context<V> /*context*/) {
    return {s.value + x, s.extra};
  }
  template <class V>
  AOCL_INLINE static State<V> merge(State<V> a, State<V> b) {
    return {a.value + b.value, a.extra};
  }
};

struct Deviations : Basic<double> {
  static constexpr bool has_extra = true;
  static constexpr bool has_center = true;

  template <class V>
  AOCL_INLINE static State<V> take(State<V> s, V x, Context<V> context) {
    const V d = x - context.center;
    return {s.value + d * d, s.extra + d};
  }
  template <class V>
  AOCL_INLINE static State<V> merge(State<V> a, State<V> b) {
    return {a.value + b.value, a.extra + b.extra};
  }
};

struct Product : Basic<double> {
  static constexpr Lane identity = 1;
  static constexpr Lane extra_identity = 1;
  static constexpr bool has_extra = true;

  template <class V>
  AOCL_INLINE static State<V> take(State<V> s, V x, Context<V> /*context*/) {
    const V product = s.value * x;
    const V size = __builtin_bit_cast(V, __builtin_bit_cast(BitsOf<V>, product) & INT64_MAX);
    return {product, size < s.extra ? size : s.extra};
  }
  template <class V>
  AOCL_INLINE static State<V> merge(State<V> a, State<V> b) {
    return take<V>({a.value, a.extra < b.extra ? a.extra : b.extra}, b.value, Context<V>{});
  }
};

/// Exponents are added apart, so nothing overflows or underflows on the way. A factor then lies
/// between 2^-52 and 4, unless it is 0 or not finite, and 19 of them may be taken between merges.
struct SplitProduct : Basic<double> {
  static constexpr Lane identity = 1;
  static constexpr bool has_extra = true;

  template <class V>
  AOCL_INLINE static State<V> take(State<V> s, V x, Context<V> /*context*/) {
    using Bits = BitsOf<V>;
    const V least = all_lanes<V>(0x1p-1022);
    const V most = all_lanes<V>(0x1p1022);
    V power = __builtin_bit_cast(V, __builtin_bit_cast(Bits, x) & (0x7FFULL << 52));
    power = power > least ? power : least;
    power = power < most ? power : most;
    const auto bits = __builtin_bit_cast(Bits, power);
    const V reciprocal = __builtin_bit_cast(V, (0x7FEULL << 52) - bits);
    const V exponent = __builtin_bit_cast(V, (bits >> 52) | (0x433ULL << 52)) - (0x1p52 + 1023);
    return {s.value * (x * reciprocal), s.extra + exponent};
  }
  template <class V>
  AOCL_INLINE static State<V> merge(State<V> a, State<V> b) {
    const State<V> exponents{all_lanes<V>(1.0), a.extra + b.extra};
    return take<V>(take<V>(exponents, a.value, Context<V>{}), b.value, Context<V>{});
  }
};

// NOLINTBEGIN(misc-redundant-expression): only NaN differs from itself.

template <class T, bool IsMax>
struct Extreme : Basic<T> {
  using Limits = std::numeric_limits<T>;
  static constexpr T highest = Limits::has_infinity ? Limits::infinity() : Limits::max();
  static constexpr T lowest = Limits::has_infinity ? -Limits::infinity() : Limits::min();
  static constexpr T identity = IsMax ? lowest : highest;
  static constexpr Index chain_length = INT32_MAX;
  static constexpr bool is_idempotent = true;

  template <class V>
  AOCL_INLINE static State<V> take(State<V> s, V x, Context<V> /*context*/) {
    const V best = (IsMax ? x > s.value : x < s.value) ? x : s.value;
    if constexpr (is_single<V>) {
      return {x != x ? x : best, s.extra};
    } else {
      // A lane of all ones is a NaN, and no comparison replaces it.
      const auto is_nan = x != x;
      return {reinterpret_cast<V>(reinterpret_cast<decltype(is_nan)>(best) | is_nan), s.extra};
    }
  }
  template <class V>
  AOCL_INLINE static State<V> merge(State<V> a, State<V> b) {
    return take<V>(a, b.value, Context<V>{});
  }
};

template <class T, bool IsMax>
struct FirstExtreme : Basic<T> {
  static constexpr T identity = Extreme<T, IsMax>::identity;
  static constexpr bool has_extra = true;
  static constexpr bool has_index = true;

  template <class V>
  AOCL_INLINE static auto beats(V a, V b) {
    return IsMax ? a > b : a < b;
  }

  template <class V>
  AOCL_INLINE static State<V> take(State<V> s, V x, Context<V> context) {
    const auto stays = (IsMax ? x <= s.value : x >= s.value) | (s.value != s.value);
    return {stays != 0 ? s.value : x, stays != 0 ? s.extra : context.index};
  }
  template <class V>
  AOCL_INLINE static State<V> merge(State<V> a, State<V> b) {
    return take<V>(a, b.value, Context<V>{V{}, b.extra});
  }
};

// NOLINTEND(misc-redundant-expression)

template <class T, bool IsAny>
struct Truth : Basic<T> {
  static constexpr T identity = IsAny ? 0 : 1;
  static constexpr Index chain_length = 32;
  static constexpr bool is_idempotent = true;

  template <class V>
  AOCL_INLINE static State<V> take(State<V> s, V x, Context<V> /*context*/) {
    const V one = all_lanes<V>(T{1});
    if constexpr (std::is_unsigned_v<T>) {
      const V limit = IsAny ? one : s.value;
      const V least = x < limit ? x : limit;
      return {static_cast<V>(IsAny ? s.value | least : least), s.extra};
    } else {
      return {x == 0 ? (IsAny ? s.value : V{}) : (IsAny ? one : s.value), s.extra};
    }
  }
  template <class V>
  AOCL_INLINE static State<V> merge(State<V> a, State<V> b) {
    return take<V>(a, b.value, Context<V>{});
  }
  template <class V>
  AOCL_INLINE static bool is_settled(State<V> s) {
    return any_lane(s.value != identity);
  }
};

}  // namespace aocl::AOCL_TARGET::folds
