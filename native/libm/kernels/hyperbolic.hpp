// Hyperbolic functions.
#pragma once

#include "libm/kernels/exponential.hpp"

namespace aocl::AOCL_TARGET::math {

/// With |x| = n ln 2 + r, both functions are a cosh(r) + b sinh(r). For sinh, a and b are the sinh
/// and the cosh of n ln 2, which are sums of two powers of two. For cosh they change places.
template <bool IsSinh>
struct SinhOrCosh {
  template <class V>
  AOCL_INLINE static Mask<V> is_ordinary(V x) {
    return Exp::is_ordinary(x);
  }

  template <class V>
  AOCL_INLINE static V ordinary(V x) {
    const auto [n, r] = in_halvings(magnitude(x));
    const V up = shifted(spread<V>(0.5F), n.bits);
    const V down = shifted(spread<V>(IsSinh ? -0.5F : 0.5F), -n.bits);
    const Wide<V> a = ordered_sum(up, down);
    const Wide<V> b = ordered_sum(up, -down);

    const auto [t, rest] = normalized(r);
    const V z = t * t;
    const V beyond_one = z * polynomial(z, K<V>::cosh);
    const V beyond_t = multiply_add(t * z, polynomial(z, K<V>::sinh), rest);
    const auto [high, low] = product_plus(b.high, t, a.high);
    const V small = multiply_add(b.high, beyond_t, multiply_add(b.low, t, a.low) + low);
    return signed_as(high + multiply_add(a.high, multiply_add(t, rest, beyond_one), small), x);
  }

  /// Half of exp(|x|), which may be finite when that is not.
  static Doubles rare(Doubles x) {
    auto [fraction, n] = Exp::parts(at_most(magnitude(x), 720));
    return signed_as(Scaled<Doubles>{0.5 * fraction, n}.anywhere(), x);
  }

  template <class V>
  AOCL_INLINE static V signed_as(V y, V x) {
    return IsSinh ? flipped(y, sign_of(x)) : y;
  }
};

using Sinh = SinhOrCosh<true>;
using Cosh = SinhOrCosh<false>;

/// 2 |x|, but no more than it takes for tanh to round to 1.
template <class V>
AOCL_INLINE V doubled_for_tanh(V x) {
  const V a = at_most(magnitude(x), by_precision<V>(10, 20));
  return a + a;
}

/// tanh |x| = e / (e + 2), with e = exp(2 |x|) - 1.
struct Tanh {
  template <class V>
  AOCL_INLINE static V of(V x) {
    const Wide<V> e = normalized(wide_expm1(doubled_for_tanh(x)));
    const Wide<V> sum = exact_sum(e.high, spread<V>(2));
    return flipped(quotient<V>(e, {sum.high, sum.low + e.low}).rounded(), sign_of(x));
  }
};

struct FastTanh {
  template <class V>
  AOCL_INLINE static V of(V x) {
    const auto [r, n] = in_rounded_halvings(doubled_for_tanh(x));
    const V scale = power_of_two<V>(n.bits);
    const V near_zero = multiply_add(r * r, polynomial(r, K<V>::fast_expm1), r);
    const V e = multiply_add(scale, near_zero, scale - 1);
    return flipped(e / (e + 2), sign_of(x));
  }
};

}  // namespace aocl::AOCL_TARGET::math
