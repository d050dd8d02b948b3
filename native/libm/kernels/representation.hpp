// Functions of the sign, the exponent and the order of floating-point numbers. Exponents come and
// go as floating-point numbers too.
#pragma once

#include "libm/errors.hpp"
#include "libm/kernels/binades.hpp"
#include "libm/kernels/function.hpp"

namespace aocl::AOCL_TARGET::math {

struct Fabs {
  template <class V>
  AOCL_INLINE static V of(V x) {
    return magnitude(x);
  }
};

struct Copysign {
  template <class V>
  AOCL_INLINE static V of(V x, V y) {
    return with_sign_of(x, y);
  }
};

// These five give 1 or 0.
struct Finite {
  template <class V>
  AOCL_INLINE static V of(V x) {
    return magnitude(x) < infinity<V> ? spread<V>(1) : 0;
  }
};

struct IsInfinite {
  template <class V>
  AOCL_INLINE static V of(V x) {
    return magnitude(x) == infinity<V> ? spread<V>(1) : 0;
  }
};

struct IsNan {
  template <class V>
  AOCL_INLINE static V of(V x) {
    return is_nan(x) ? spread<V>(1) : 0;
  }
};

struct IsNormal {
  template <class V>
  AOCL_INLINE static V of(V x) {
    return is_positive_normal(magnitude(x)) ? spread<V>(1) : 0;
  }
};

struct SignBit {
  template <class V>
  AOCL_INLINE static V of(V x) {
    return with_sign_of(spread<V>(1), x) < 0 ? spread<V>(1) : 0;
  }
};

struct Logb {
  template <class V>
  AOCL_INLINE static V of(V x) {
    const V a = magnitude(x);
    const V exponent = a < infinity<V> ? split_any(a, 1).exponent : a + a;
    return a == 0 ? -infinity<V> : exponent;
  }
};

/// The fraction, and the exponent.
struct Frexp {
  template <class V>
  AOCL_INLINE static Pair<V> of(V x) {
    const V a = magnitude(x);
    const auto [fraction, exponent] = split_any(a, 0.5F);
    const Mask<V> has_parts = a > 0 && a < infinity<V>;
    return {has_parts ? with_sign_of(fraction, x) : x, has_parts ? exponent : 0};
  }
};

/// Only the last product of `anywhere` can round, so a subnormal result is rounded once.
struct Ldexp {
  static constexpr bool underflows = true;

  template <class V>
  AOCL_INLINE static V of(V x, V n) {
    const auto [fraction, exponent] = Frexp::of(x);
    return Scaled<V>{fraction, nearest(clamped(exponent + n, by_precision<V>(200, 1200)))}
        .anywhere();
  }
};

/// Neighbours of the same sign have consecutive bits.
struct Nextafter {
  /// An infinite y does not make an infinite result exact, as it does in other functions.
  static void report(double result, bool is_tiny, double x, double y) {
    if (__builtin_islessgreater(x, y) != 0) libm::report(result, is_tiny, x);
  }

  template <class V>
  AOCL_INLINE static V of(V x, V y) {
    const V start = x == 0 ? with_sign_of(x, y) : x;
    const Mask<V> grows = flipped(y, sign_of(start)) > magnitude(x);
    const V next = from_bits<V>(grows ? to_bits(start) + 1 : to_bits(start) - 1);
    return is_nan(x) || is_nan(y) ? x + y : (x == y ? y : next);
  }
};

struct Fdim {
  template <class V>
  AOCL_INLINE static V of(V x, V y) {
    return x <= y ? 0 : x - y;
  }
};

/// A number wins over NaN, and 0 counts as greater than -0.
struct Fmax {
  template <class V>
  AOCL_INLINE static V of(V x, V y) {
    const V unless_equal = x < y || is_nan(x) ? y : x;
    return x == y ? from_bits<V>(to_bits(x) & to_bits(y)) : unless_equal;
  }
};

struct Fmin {
  template <class V>
  AOCL_INLINE static V of(V x, V y) {
    const V unless_equal = y < x || is_nan(x) ? y : x;
    return x == y ? from_bits<V>(to_bits(x) | to_bits(y)) : unless_equal;
  }
};

}  // namespace aocl::AOCL_TARGET::math
