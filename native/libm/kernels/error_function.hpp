// erf from a table of values and slopes, and erfc from a table of short polynomials.
#pragma once

#include "libm/kernels/exponential.hpp"
#include "libm/kernels/pieces.hpp"

namespace aocl::AOCL_TARGET::math {

/// The mean of exp(-2 c t - t²) for t from 0 to d is a series in d, of Hermite polynomials in c.
/// These are the coefficients of cⁱ in the term of one power, for the i of that power's parity.
template <class R, int Power>
struct ErfTerm {
  R of_power[Power / 2 + 1]{};

  consteval ErfTerm() {
    for (int i = Power % 2; i <= Power; i += 2) {
      double product = 1.0 / (Power + 1);
      for (int factor = 1; factor <= i; ++factor) product *= -2.0 / factor;
      for (int factor = 1; factor <= (Power - i) / 2; ++factor) product *= -1.0 / factor;
      of_power[i / 2] = static_cast<R>(product);
    }
  }
};

/// That series from `Power` on, over d to that power.
template <int Power, class V>
AOCL_INLINE V erf_terms_from(V c, V d) {
  constexpr ErfTerm<Lane<V>, Power> term;
  const V of_square = by_steps<Power / 2 + 1>(c * c, term.of_power);
  const V coefficient = Power % 2 == 0 ? of_square : c * of_square;
  if constexpr (Power == (is_single<V> ? 2 : 6)) {
    return coefficient;
  } else {
    return multiply_add(erf_terms_from<Power + 1>(c, d), d, coefficient);
  }
}

/// erf(c + d) = erf c + d erf′(c) (that mean), with centres c that are 1/64 apart. Computing
/// the coefficients is quicker than looking them up in each lane.
struct Erf {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return is_below(spread<V>(by_precision<V>(0x1p-90, 0x1p-900)), magnitude(x));
  }

  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    const V a = capped(magnitude(x), by_precision<V>(4, 6));
    const Whole<V> index = nearest(a, 64);
    const V c = index.value * 0x1p-6F;
    const V d = a - c;
    const Row<V, 4> row = look_up<V>(K<V>::erf_rows, index.bits & 511);
    const auto [value, rest_of_value, slope, rest_of_slope] = row.column;
    const auto [high, low] = product_plus(slope, d, value);
    const V beyond_slope = multiply_add(slope * erf_terms_from<1>(c, d), d, rest_of_slope);
    return flipped(high + multiply_add(beyond_slope, d, low + rest_of_value), sign_of(x));
  }

  static Doubles rare(Doubles x) {
    constexpr auto& slope = K<double>::two_over_root_pi;
    const Doubles scaled = x * 0x1p200;
    return with_sign_of(fused(scaled, slope[0], scaled * slope[1]) * 0x1p-200, x);
  }
};

/// erfc a = exp(-a²) g(a), where g falls like 1 / a. So its centres spread out: each is 1 less than
/// a number of five bits. For a negative x, erfc x = 2 - erfc |x|.
struct Erfc {
  static constexpr bool underflows = true;

  template <class V>
  static constexpr Lane<V> limit = by_precision<V>(9, 26.5);

  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return is_below(x, spread<V>(limit<V>));
  }

  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    const V y = parts(capped(magnitude(x), limit<V>)).if_normal();
    return x < 0 ? 2 - y : y;
  }

  static Doubles rare(Doubles x) {
    return is_nan(x) ? x + x : parts(capped(magnitude(x), 28)).anywhere();
  }

  template <class V>
  AOCL_INLINE static Scaled<V> parts(V a) {
    const auto [centre, row] = centre_of_five_bits(a + 1, 1);
    const Wide<V> g = piece_at(look_up<V>(K<V>::erfc_rows, row), a - (centre - 1));

    const auto [n, r] = in_halvings(exact_product(-a, a));
    const Wide<V> e = expm1_near_zero(r);
    // g (1 + e)
    const auto [high, low] = product_plus(g.high, e.high, g.high);
    const V small = multiply_add(g.low, e.high, g.low) + low;
    return {high + multiply_add(g.rounded(), e.low, small), n};
  }
};

}  // namespace aocl::AOCL_TARGET::math
