// lgamma and tgamma, both within 1 ULP. They come from log |Γ(x)| in wide arithmetic, whose error
// is about 2⁻⁵⁹ wherever Γ(x) is finite. With a = |x|:
//
//   a < ½    log Γ(a) = log Γ(1 + a) - log a
//   a < 32   a table of polynomials, which has the zeros 1 and 2 among its centres
//   beyond   Stirling's series
//   x < 0    |Γ(x)| = π / (a |sin πa| Γ(a))
//
// The terms of the last cancel near the zeros that lgamma has below -2, so each of those has a
// polynomial of its own. Floats are computed as doubles.
#pragma once

#include "libm/errors.hpp"
#include "libm/kernels/pieces.hpp"
#include "libm/kernels/power.hpp"

namespace aocl::AOCL_TARGET::math {

/// log Γ(a) = a (log a - 1) - ½ log a + ½ log 2π + 1 / (12 a) - ...
template <class V>
AOCL_INLINE Wide<V> by_stirling(V a) {
  constexpr double series[] = {1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188};
  constexpr auto& constant = K<V>::log_of_root_2_pi;
  const Wide<V> log = long_log(split(a, least_for_pow<V>));
  const Wide<V> lead = wide_product<V>({log.high - 1, log.low}, a);
  const V t = 1 / a;
  const Wide<V> rest = exact_sum(-0.5 * log.high, spread<V>(constant[0]));
  const V small = multiply_add(t, polynomial(t * t, series), constant[1] - 0.5 * log.low);
  return normalized(wide_sum<V>(lead, {rest.high, rest.low + small}));
}

/// log |Γ(x)|, normalized, for an x that is no pole and below 2⁹⁰⁰. It skips what no lane needs.
template <class V>
[[gnu::noinline, gnu::flatten]] Wide<V> wide_log_gamma(V x) {
  const V a = magnitude(x);
  const Mask<V> is_small = a < 0.5;
  const Mask<V> is_large = a >= 32;
  const Mask<V> is_negative = x < 0;

  Wide<V> of_size{};
  if (!always(is_large)) {
    const V shift = is_small ? spread<V>(1) : 0;
    const auto [centre, row] = centre_of_five_bits(capped(a, 32) + shift, 0.5);
    of_size = normalized(piece_at<true>(look_up<V>(K<V>::lgamma_rows, row), a - (centre - shift)));
  }
  if (!always(!is_large)) of_size = chosen(is_large, by_stirling(a), of_size);
  if (always(!is_small && !is_negative)) return of_size;

  // With r the distance from a to an integer, the reflection has log(2 π r / sin πr) from a table,
  // and the divisor 2 r a. For a small a, the two factors of a cancel.
  const V r = magnitude(a - Rint::of(a));
  Wide<V> sum = of_size;
  if (!always(!is_negative)) {
    const Wide<V> of_sine = in_even_pieces(K<V>::reflection_rows, r);
    sum = chosen(is_negative, wide_sum(of_sine, -of_size), of_size);
  }
  const Wide<V> divisor = exact_product(is_negative ? r + r : 1, is_negative && is_small ? 1 : a);
  return chosen(is_small || is_negative, normalized(wide_sum(sum, -long_log(divisor))), of_size);
}

/// Where lgamma is smaller than this, a row of `lgamma_near_zeros` serves.
inline constexpr double near_zero_of_lgamma = 1.0 / 32;

/// The zeros below -2 lie one in each half of a unit. A row of `lgamma_zeros` has one in three
/// parts, and the power of two by which its polynomial's variable is scaled.
[[gnu::noinline]] inline double log_gamma_near_zero(double x) {
  const auto row = static_cast<std::uint64_t>(-2 * x) - 4;
  const auto& [first, second, third, scale] = K<double>::lgamma_zeros[row];
  const auto [high, low] = exact_sum(x - first, -second);
  const auto piece = look_up<double>(K<double>::lgamma_near_zeros, row);
  const double t = high * scale;
  const Wide<double> y = piece_at(piece, t);
  const double slope = piece.column[2] + 2 * piece.column[4] * t;
  return y.high + (y.low + (low - third) * scale * slope);
}

/// 0, -1, -2 and so on, and -∞.
template <class V>
AOCL_INLINE Mask<V> is_pole_of_gamma(V x) {
  return x <= 0 && Rint::of(x) == x;
}

struct Lgamma {
  static void report(double result, bool /*is_tiny*/, double x) {
    const bool is_pole = is_smaller(x, infinity<double>) && is_pole_of_gamma(x);
    libm::report(result, false, is_pole ? 0 : x);
  }

  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return is_smaller(x, by_precision<V>(0x1p100, 0x1p900)) && !is_pole_of_gamma(x);
  }

  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    if constexpr (is_single<V>) {
      return in_double([](auto wider) { return wide_log_gamma(wider).high; }, x);
    } else {
      V y = wide_log_gamma(x).high;
      constexpr double last = -2 - 0.5 * std::size(K<V>::lgamma_zeros);
      const Mask<V> cancels = x < -2 && x > last && is_smaller(y, near_zero_of_lgamma);
      if (always(!cancels)) [[likely]]
        return y;
      if constexpr (Register<V>) {
        for (int lane = 0; lane < lanes<double>; ++lane) {
          if (cancels[lane] != 0) y[lane] = log_gamma_near_zero(x[lane]);
        }
        return y;
      } else {
        return log_gamma_near_zero(x);
      }
    }
  }

  /// For a huge x, only the first term of Stirling's series counts.
  static Doubles rare(Doubles x) {
    const auto [high, low] = long_log(split(x, least_for_pow<double>));
    const Doubles y = wide_product<Doubles>({high - 1, low}, x * 0x1p-64).rounded() * 0x1p64;
    return x > 0 && x < infinity<double> ? y : magnitude(x) + infinity<double>;
  }
};

struct Tgamma {
  static constexpr bool underflows = true;

  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return is_within(magnitude(x), 0x1p-100F, by_precision<V>(30, 160)) && !is_pole_of_gamma(x);
  }

  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    if constexpr (is_single<V>) {
      return in_double([](auto wider) { return between_poles(wider); }, x);
    } else {
      return between_poles(x);
    }
  }

  static Doubles rare(Doubles x) {
    const Doubles y = is_pole_of_gamma(x) ? not_a_number<double> : between_poles(at_most(x, 200));
    return x == 0 ? 1 / x : (is_nan(x) ? x + x : y);
  }

  template <class V>
  [[gnu::noinline, gnu::flatten]] static V between_poles(V x) {
    const auto [high, low] = wide_log_gamma(x);
    const auto [n, r] = in_halvings<V>({clamped(high, 800), clamped(low, 0x1p-30)});
    const V y = Scaled<V>{exp_near_zero(r), n}.anywhere();
    return x < 0 && Floor::of(x) != 2 * Floor::of(0.5 * x) ? -y : y;
  }
};

}  // namespace aocl::AOCL_TARGET::math
