// Remainders. They are always exact.
#pragma once

#include "libm/kernels/binades.hpp"
#include "libm/kernels/rounding.hpp"
#include "libm/kernels/wide.hpp"

namespace aocl::AOCL_TARGET::math {

/// a modulo b, for a quotient that is small enough to be off by at most 1.
template <class V>
AOCL_INLINE V modulo_near(V a, V b) {
  const V r = residual(a, Floor::of(a / b), b);
  return magnitude(r < 0 ? r + b : r);
}

/// a modulo b for any a, and any b above 0: long division of their mantissas as integers.
inline double modulo_far(double a, double b) {
  if (a < b) return a;
  const Split<double> x = split_any(a, 1.0);
  const Split<double> y = split_any(b, 1.0);
  const auto divisor = static_cast<std::uint64_t>(y.mantissa * 0x1p52);
  auto rest = static_cast<std::uint64_t>(x.mantissa * 0x1p52) % divisor;
  for (auto places = static_cast<Index>(x.exponent - y.exponent); places > 0; places -= 64) {
    rest = (static_cast<unsigned __int128>(rest) << smaller(places, 64)) % divisor;
  }
  return Scaled<double>{static_cast<double>(rest) * 0x1p-52, nearest(y.exponent)}.anywhere();
}

/// What both share. `Base::finish` gets |x| modulo `Multiple` times |y|.
template <class Base, int Multiple>
struct Modulo {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x, V y) {
    const V b = magnitude(y);
    return is_within(b, by_precision<V>(0x1p-90, 0x1p-900), by_precision<V>(0x1p90, 0x1p900)) &&
           is_below(magnitude(x), b * (all_whole<V> / 4));
  }

  template <class V>
  AOCL_INLINE static V ordinary(V x, V y) {
    const V b = magnitude(y);
    return flipped(Base::finish(modulo_near(magnitude(x), Multiple * b), b), sign_of(x));
  }

  static Doubles rare(Doubles x, Doubles y) {
    const Doubles a = magnitude(x);
    const Doubles b = magnitude(y);
    const Mask<Doubles> is_defined = a < infinity<double> && b > 0;
    Doubles r = x + y + not_a_number<double>;
    for (int lane = 0; lane < lanes<double>; ++lane) {
      if (is_defined[lane] != 0) r[lane] = modulo_far(a[lane], Multiple * b[lane]);
    }
    return flipped(Base::finish(r, b), sign_of(x));
  }
};

struct Fmod : Modulo<Fmod, 1> {
  template <class V>
  AOCL_INLINE static V finish(V r, V /*b*/) {
    return r;
  }
};

/// The quotient is rounded to nearest. Modulo 2 b, the even ones are 0 and 2.
struct Remainder : Modulo<Remainder, 2> {
  template <class V>
  AOCL_INLINE static V finish(V r, V b) {
    const V once = r - b;
    const V nearer = once + once >= b ? once - b : once;
    // A difference of 0 is negative when rounding downwards.
    return r + r > b ? (nearer == 0 ? 0 : nearer) : r;
  }
};

/// The remainder, and the last 20 bits of its quotient with the sign of x / y.
struct Remquo {
  static constexpr float modulus = 0x1p20F;

  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x, V y) {
    return Remainder::is_ordinary(x, y);
  }

  template <class V>
  AOCL_INLINE static Pair<V> ordinary(V x, V y) {
    const V r = Remainder::ordinary(x, y);
    return {r, last_bits((x - r) / y)};
  }

  static Pair<Doubles> rare(Doubles x, Doubles y) {
    const Doubles r = Remainder::rare(x, y);
    const Doubles nearer = Fmod::rare(x, modulus * y);
    return {r, is_nan(r) ? 0 : last_bits(nearer / y - r / y)};
  }

  /// Of the whole number that is nearest to q. A zero is positive.
  template <class V>
  AOCL_INLINE static V last_bits(V q) {
    const V whole = Rint::of(q);
    return whole - modulus * Trunc::of(whole / modulus);
  }
};

}  // namespace aocl::AOCL_TARGET::math
