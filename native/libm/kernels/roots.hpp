// Square and cube roots.
#pragma once

#include "libm/kernels/binades.hpp"
#include "libm/kernels/polynomial.hpp"
#include "libm/kernels/wide.hpp"

namespace aocl::AOCL_TARGET::math {

struct Sqrt {
  template <class V>
  AOCL_INLINE static V of(V x) {
    return root(x);
  }
};

/// From a guess y with 10 or 15 bits, ∛x = y (1 - d)^(-1/3), where d = (x - y³) / x.
struct Cbrt {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    // Between these, the errors of products are normal numbers, and nothing overflows.
    return is_within(magnitude(x), by_precision<V>(0x1p-90, 0x1p-900),
                     by_precision<V>(0x1p120, 0x1p1000));
  }

  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    using R = Lane<V>;
    const V a = magnitude(x);
    const auto [m, k] = split(a);
    const Whole<V> third = nearest(k, R{1} / 3);
    // The parabola through 2^(j/3) at j = -1, 0 and 1.
    constexpr R c = K<V>::cube_root_of_2[0];
    constexpr R parabola[] = {1, (c - 1 / c) / 2, (c + 1 / c) / 2 - 1};
    const V j = multiply_add(third.value, -3, k);
    const V y = shifted(polynomial(m - 1, K<V>::cbrt) * polynomial(j, parabola), third.bits);

    const Wide<V> square = exact_product(y, y);
    const V d = multiply_add(-y, square.low, residual(a, y, square.high)) / a;
    constexpr R series[] = {R{1} / 3, R{2} / 9, R{14} / 81};
    return flipped(multiply_add(y * d, polynomial < is_single<V> ? 2 : 3 > (d, series), y),
                   sign_of(x));
  }

  static Doubles rare(Doubles x) {
    const Doubles scale = magnitude(x) < 1 ? spread<Doubles>(0x1p100) : 0x1p-100;
    const Doubles y = ordinary(x * (scale * scale * scale)) / scale;
    return x != 0 && magnitude(x) < infinity<double> ? y : x + x;
  }
};

/// The root of a wide sum of squares.
struct Hypot {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x, V y) {
    return is_within(0.5F * magnitude(x) + 0.5F * magnitude(y), by_precision<V>(0x1p-44, 0x1p-440),
                     by_precision<V>(0x1p58, 0x1p490));
  }

  template <class V>
  AOCL_INLINE static V ordinary(V x, V y) {
    const Wide<V> xx = exact_product(x, x);
    const Wide<V> yy = exact_product(y, y);
    const auto [high, low] = exact_sum(xx.high, yy.high);
    return root<V>({high, low + (xx.low + yy.low)}).rounded();
  }

  static Doubles rare(Doubles x, Doubles y) {
    const Doubles sum = magnitude(x) + magnitude(y);
    const Doubles scale = sum < 1 ? spread<Doubles>(0x1p700) : 0x1p-700;
    const Doubles h = sum == 0 ? 0 : ordinary(x * scale, y * scale) / scale;
    // An infinity wins even over NaN.
    return magnitude(x) == infinity<double> || magnitude(y) == infinity<double> ? infinity<double>
                                                                                : h;
  }
};

}  // namespace aocl::AOCL_TARGET::math
