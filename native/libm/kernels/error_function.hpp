// erf and erfc, from tables of short polynomials.
#pragma once

#include "libm/kernels/exponential.hpp"
#include "libm/kernels/pieces.hpp"

namespace aocl::AOCL_TARGET::math {

/// The centres are 1/16 apart.
struct Erf {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return is_below(spread<V>(by_precision<V>(0x1p-90, 0x1p-900)), magnitude(x));
  }

  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    const V a = capped(magnitude(x), by_precision<V>(4, 6));
    const Whole<V> index = nearest(a, 16);
    const V d = multiply_add(index.value, -0.0625F, a);
    return flipped(piece_at(look_up<V>(K<V>::erf_rows, index.bits & 127), d).rounded(), sign_of(x));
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
