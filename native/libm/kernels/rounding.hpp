// Rounding to whole numbers. Only rint depends on the rounding mode.
#pragma once

#include "libm/kernels/function.hpp"

namespace aocl::AOCL_TARGET::math {

/// The values are those of x86's instructions, without the flag for an inexact result.
enum class Rounding : std::uint8_t { down = 9, up = 10, towards_zero = 11, by_mode = 12 };

#ifdef __AVX__
template <class V>
inline constexpr bool rounds_in_one_step = Register<V>;
#else
template <class V>
inline constexpr bool rounds_in_one_step = false;
#endif

template <Rounding rounding, class V>
AOCL_INLINE V in_one_step(V x) {
  V y;
  if constexpr (sizeof(V) == 64 && is_single<V>) {
    asm("vrndscaleps %2, %1, %0" : "=v"(y) : "v"(x), "i"(rounding));
  } else if constexpr (sizeof(V) == 64) {
    asm("vrndscalepd %2, %1, %0" : "=v"(y) : "v"(x), "i"(rounding));
  } else if constexpr (is_single<V>) {
    asm("vroundps %2, %1, %0" : "=x"(y) : "x"(x), "i"(rounding));
  } else {
    asm("vroundpd %2, %1, %0" : "=x"(y) : "x"(x), "i"(rounding));
  }
  return y;
}

struct Rint {
  template <class V>
  AOCL_INLINE static V of(V x) {
    if constexpr (rounds_in_one_step<V>) return in_one_step<Rounding::by_mode>(x);
    const V large = magnitude(x) < all_whole<V> ? flipped(spread<V>(all_whole<V>), sign_of(x)) : 0;
    return with_sign_of((x + large) - large, x);
  }
};

struct Floor {
  template <class V>
  AOCL_INLINE static V of(V x) {
    if constexpr (rounds_in_one_step<V>) return in_one_step<Rounding::down>(x);
    const V near = Rint::of(x);
    return with_sign_of(near > x ? near - 1 : near, x);
  }
};

struct Ceil {
  template <class V>
  AOCL_INLINE static V of(V x) {
    if constexpr (rounds_in_one_step<V>) return in_one_step<Rounding::up>(x);
    const V near = Rint::of(x);
    return with_sign_of(near < x ? near + 1 : near, x);
  }
};

struct Trunc {
  template <class V>
  AOCL_INLINE static V of(V x) {
    if constexpr (rounds_in_one_step<V>) return in_one_step<Rounding::towards_zero>(x);
    return with_sign_of(Floor::of(magnitude(x)), x);
  }
};

/// A half goes away from zero.
struct Round {
  template <class V>
  AOCL_INLINE static V of(V x) {
    const V a = magnitude(x);
    const V whole = Floor::of(a);
    return with_sign_of(whole + (a - whole >= 0.5F ? spread<V>(1) : 0), x);
  }
};

/// The fraction, and the whole part.
struct Modf {
  template <class V>
  AOCL_INLINE static Pair<V> of(V x) {
    const V whole = Trunc::of(x);
    return {with_sign_of(x == whole ? 0 : x - whole, x), whole};
  }
};

}  // namespace aocl::AOCL_TARGET::math
