// Exponentials: bˣ = 2ⁿ exp(r), with n the integer nearest to x log₂ b and so |r| <= ½ ln 2.
#pragma once

#include "libm/kernels/binades.hpp"
#include "libm/kernels/polynomial.hpp"
#include "libm/kernels/wide.hpp"

namespace aocl::AOCL_TARGET::math {

/// Up to here, exp(x) and exp(-x) are normal.
template <class V>
inline constexpr Lane<V> exp_limit = by_precision<V>(86, 708);

/// n ln 2 + r. The low part of r is small, but not negligible beside the high one.
template <class V>
struct Halvings {
  Whole<V> n;
  Wide<V> r;
};

/// The first part of ln 2 is short, so its product with n is exact, and so is the difference.
template <class V>
AOCL_INLINE Halvings<V> in_halvings(V x) {
  const Whole<V> n = nearest(x, K<V>::log2_of_e[0]);
  return {n, {multiply_add(n.value, -K<V>::ln2[0], x), n.value * -K<V>::ln2[1]}};
}

template <class V>
AOCL_INLINE Halvings<V> in_halvings(Wide<V> x) {
  const auto [n, r] = in_halvings(x.high);
  return {n, {r.high, multiply_add(n.value, -K<V>::ln2[1], x.low)}};
}

/// The same with r rounded.
template <class V>
AOCL_INLINE Scaled<V> in_rounded_halvings(V x) {
  const auto [n, r] = in_halvings(x);
  return {multiply_add(n.value, -K<V>::ln2[1], r.high), n};
}

/// (1 + r) + r² p(r), with the first sum kept exact.
template <class V>
AOCL_INLINE V exp_near_zero(Wide<V> r) {
  const V x = r.rounded();
  const Wide<V> linear = ordered_sum(spread<V>(1), r.high);
  return linear.high + multiply_add(x * x, polynomial(x, K<V>::exp), linear.low + r.low);
}

template <class V>
AOCL_INLINE V fast_exp_near_zero(V r) {
  return multiply_add(polynomial(r, K<V>::fast_exp), r, 1);
}

/// (r + r² / 2) + r³ p(r), to a twentieth of an ULP.
template <class V>
AOCL_INLINE Wide<V> expm1_near_zero(Wide<V> r) {
  const auto [x, rest] = normalized(r);
  const auto [high, low] = product_plus(0.5F * x, x, x);
  const V small = multiply_add(rest, high, rest) + low;
  return {high, multiply_add(x * x * x, polynomial(x, K<V>::expm1), small)};
}

/// 2ⁿ (1 + e) - 1 = (2ⁿ - 1) + 2ⁿ e
template <class V>
AOCL_INLINE Wide<V> wide_expm1(V x) {
  const auto [n, r] = in_halvings(x);
  const Wide<V> e = expm1_near_zero(r);
  const V scale = power_of_two<V>(n.bits);
  const Wide<V> start = exact_sum(scale, spread<V>(-1));
  const Wide<V> sum = ordered_sum(start.high, scale * e.high);
  return {sum.high, multiply_add(scale, e.low, sum.low + start.low)};
}

/// What the exponentials share. `Base::parts` computes one, which is normal up to `Base::limit`.
template <class Base>
struct Exponential {
  static constexpr bool underflows = true;

  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return is_smaller(x, Base::template limit<V>);
  }
  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    return Base::parts(x).if_normal();
  }
  static Doubles rare(Doubles x) {
    return Base::parts(clamped(x, 1.1 * Base::template limit<double>)).anywhere();
  }
};

/// exp(r) = 1 + r (1 + r p(r))
struct Exp : Exponential<Exp> {
  template <class V>
  static constexpr Lane<V> limit = exp_limit<V>;

  template <class V>
  AOCL_INLINE static Scaled<V> parts(V x) {
    if constexpr (has_fma) {
      const auto [r, n] = in_rounded_halvings(x);
      return {multiply_add(multiply_add(polynomial(r, K<V>::exp), r, 1), r, 1), n};
    } else {
      const auto [n, r] = in_halvings(x);
      return {exp_near_zero(r), n};
    }
  }
};

struct FastExp : Exponential<FastExp> {
  template <class V>
  static constexpr Lane<V> limit = exp_limit<V>;

  template <class V>
  AOCL_INLINE static Scaled<V> parts(V x) {
    const auto [r, n] = in_rounded_halvings(x);
    return {fast_exp_near_zero(r), n};
  }
};

/// 2ˣ = 2ⁿ (1 + r p(r)), where r = x - n is exact.
struct Exp2 : Exponential<Exp2> {
  template <class V>
  static constexpr Lane<V> limit = by_precision<V>(125, 1021);

  template <class V>
  AOCL_INLINE static Scaled<V> parts(V x) {
    const Whole<V> n = nearest(x);
    const V r = x - n.value;
    constexpr auto& p = K<V>::exp2;
    const V slope = fused(polynomial<std::size(p) - 1>(r, p + 1), r, p[0]);
    return {fused(slope, r, 1), n};
  }
};

/// r = (x - n log₁₀ 2) ln 10
struct Exp10 : Exponential<Exp10> {
  template <class V>
  static constexpr Lane<V> limit = by_precision<V>(37, 307);

  template <class V>
  AOCL_INLINE static Scaled<V> parts(V x) {
    const Whole<V> n = nearest(x, K<V>::log2_of_10[0]);
    const V rest = multiply_add(n.value, -K<V>::log10_of_2[0], x);
    auto [high, low] = exact_product(rest, K<V>::ln10[0]);
    low = multiply_add(rest, K<V>::ln10[1], low);
    low = multiply_add(n.value, -K<V>::log10_of_2[1] * K<V>::ln10[0], low);
    return {exp_near_zero<V>({high, low}), n};
  }
};

struct Expm1 {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return Exp::is_ordinary(x);
  }
  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    // The sign is right already, but for that of -0.
    return from_bits<V>(to_bits(wide_expm1(x).rounded()) | sign_of(x));
  }
  static Doubles rare(Doubles x) { return Exp::rare(x) - 1; }
};

}  // namespace aocl::AOCL_TARGET::math
