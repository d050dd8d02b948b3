// xʸ = exp(y log x). The product can be as large as the exponent range, and its absolute error is
// the result's relative one, so the logarithm needs that many more bits than the result.
#pragma once

#include "libm/kernels/exponential.hpp"
#include "libm/kernels/function.hpp"
#include "libm/kernels/logarithm.hpp"
#include "libm/kernels/rounding.hpp"

namespace aocl::AOCL_TARGET::math {

/// Where the mantissas of a split for pow start. In double, 1 is then in the middle of a row.
template <class V>
inline constexpr Lane<V> least_for_pow = by_precision<V>(root_of_half<V>, 1 - 75.5 / 256);

/// log x to about 66 bits. A table has a short c near 1 / m, for which r = m c - 1 is exact and
/// below 0.006. Then log m = -log c + (r - r² / 2) + r³ p(r).
template <class V>
  requires(!is_single<V>)
AOCL_INLINE Wide<V> long_log(Split<V> x) {
  const Bits<V> index = (to_bits(x.mantissa) - to_bits(least_for_pow<V>)) >> 45;
  const auto [log_high, log_low, c, unused] = look_up<V>(K<V>::pow_rows, index).column;
  const V r = -residual(spread<V>(1), x.mantissa, c);
  const Wide<V> quadratic = product_plus(-0.5 * r, r, r);
  const auto [high, low] =
      ordered_sum(multiply_add(x.exponent, K<V>::ln2[0], log_high), quadratic.high);
  const V small = multiply_add(x.exponent, K<V>::ln2[1], log_low) + quadratic.low + low;
  return ordered_sum(high, multiply_add(r * r * r, polynomial(r, K<V>::log1p_for_pow), small));
}

/// The same for x 2ᵏ, with a normalized x above 0.
template <class V>
AOCL_INLINE Wide<V> long_log(Wide<V> x, V k = V{}) {
  const auto [mantissa, exponent] = split_any(x.high, least_for_pow<V>);
  const auto [high, low] = long_log<V>(Split<V>{mantissa, exponent + k});
  const V ratio = x.low / x.high;
  return {high, multiply_add(-0.5 * ratio, ratio, low) + ratio};
}

/// log x to about 29 bits, as 2 s + s³ p(s²) with the error of the division put back.
template <class V>
  requires is_single<V>
AOCL_INLINE Wide<V> long_log(Split<V> x) {
  const V f = x.mantissa - 1;
  const V s = f / (x.mantissa + 1);
  const V twice = s + s;
  const V rest = residual(f - twice, s, f);
  const Wide<V> z = exact_product(s, s);
  // The error of s, times the slope there, is rest / (1 + s).
  const V small = multiply_add(multiply_add(rest, s, -rest), s, rest);
  const V p = polynomial(z.high, K<V>::log_for_fast_pow);
  const V q = multiply_add(z.high, p, z.low * K<V>::log_for_fast_pow[0]);
  const auto [high, low] = plus_doublings<V>(x.exponent, {twice, small});
  return ordered_sum(high, multiply_add(s, q, low));
}

/// For floats, plain doubles have all the bits that are needed, and the range too. A result that is
/// far outside that of floats is 0, unless `Saturates`.
template <bool Saturates, class V>
AOCL_INLINE V power_in_double(Split<V> x, V y) {
  const auto power = []<class D>(D m, D k, D exponent) __attribute__((always_inline)) {
    constexpr auto& p = K<D>::log2_for_floats;
    const D s = (m - 1) / (m + 1);
    D t = multiply_add(s * exponent, by_halves<std::size(p)>(s * s, p), k * exponent);
    if (Saturates) t = clamped(t, 200);
    const Whole<D> n = nearest(t);
    const D r = t - n.value;
    const D y = multiply_add(by_halves<7>(r, K<D>::exp2_for_floats), r, 1);
    if (Saturates) return shifted(y, n.bits);
    const auto is_near = is_within(from_bits<D>(n.bits), rounder<D> - 200, rounder<D> + 200);
    return usually(is_near) ? times_power_of_two(y, n.bits) : 0;
  };
  return in_double(power, x.mantissa, x.exponent, y);
}

template <class V>
AOCL_INLINE Wide<V> scaled_log(Split<V> x, V y) {
  return wide_product(long_log(x), y);
}

struct Pow {
  static constexpr bool underflows = true;

  /// Whether `ordinary` raises no false flag on its way to giving up.
  template <class R>
  AOCL_INLINE static bool is_quiet(R /*x*/, R y) {
    return is_smaller(y, 4096);
  }

  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x, V /*y*/) {
    return is_positive_normal(x);
  }

  template <class V>
  AOCL_INLINE static Attempt<V> ordinary(V x, V y) {
    if constexpr (is_single<V>) {
      const V power = power_in_double<false>(split(x), y);
      return {power, is_positive_normal(power)};
    } else {
      const Wide<V> t = scaled_log(split(x, least_for_pow<V>), y);
      const auto [n, r] = in_halvings(t);
      // Without FMA, the low part of the product is lost if y is about to overflow.
      return {shifted(exp_near_zero(r), n.bits), Exp::is_ordinary(has_fma ? t.high : t.rounded())};
    }
  }

  template <class V>
  static V rare(V x, V y) {
    const V a = magnitude(x);
    // Beyond this, every base but 1 overflows or underflows.
    const V bounded = clamped(y, by_precision<V>(0x1p40, 0x1p70));
    V power = of_positive(split_any(a, least_for_pow<V>), bounded);
    const V of_infinity = y < 0 ? V{} : infinity<V>;
    power = a == infinity<V> ? of_infinity : power;
    power = a == 0 ? 1 / of_infinity : power;

    const Mask<V> is_whole = Rint::of(y) == y;
    const Mask<V> is_odd = is_whole && Rint::of(0.5F * y) * 2 != y;
    power = is_odd ? with_sign_of(power, x) : power;
    power = x < 0 && a < infinity<V> && !is_whole ? not_a_number<V> : power;
    power = is_nan(x) || is_nan(y) ? x + y : power;
    return x == 1 || y == 0 ? 1 : power;
  }

  template <class V>
  AOCL_INLINE static V of_positive(Split<V> x, V y) {
    if constexpr (is_single<V>) {
      return power_in_double<true>(x, y);
    } else {
      const auto [high, low] = scaled_log(x, y);
      const auto [n, r] = in_halvings<V>({clamped(high, 800), clamped(low, 0x1p-30)});
      return Scaled<V>{exp_near_zero(r), n}.anywhere();
    }
  }
};

/// It rounds r twice, and stays in float for floats.
struct FastPow : Pow {
  template <class V>
  AOCL_INLINE static Attempt<V> ordinary(V x, V y) {
    const Wide<V> log = long_log(split(x, least_for_pow<V>));
    const V t = y * log.high;
    const Whole<V> n = nearest(t, K<V>::log2_of_e[0]);
    const V small = multiply_add(n.value, -K<V>::ln2[1], y * log.low);
    const V r = small - residual(n.value * K<V>::ln2[0], y, log.high);
    const V near_zero =
        is_single<V> ? multiply_add(r * r, polynomial(r, K<V>::exp), r) + 1 : fast_exp_near_zero(r);
    return {shifted(near_zero, n.bits), Exp::is_ordinary(has_fma ? t : t + r)};
  }
};

}  // namespace aocl::AOCL_TARGET::math
