// zʷ = exp(w log z), with the logarithm and the product in wide arithmetic. The error is within
// 3 + |w log z| / 128 ULP of the result's modulus. Near the largest double, w makes the underflow
// of low parts count, which adds |w| / 2¹⁰¹⁹ ULP.
//
// Angles are counted in quarter turns, so that those of the axes are exact, and so is the reduction
// of their multiples. A small whole exponent multiplies instead, which is exact where it can be.
#pragma once

#include "libm/kernels/complex_exponential.hpp"
#include "libm/kernels/complex_inverse.hpp"
#include "libm/kernels/pieces.hpp"

namespace aocl::AOCL_TARGET::math {

/// The angle of a z in the upper half-plane, from 0 to 2.
AOCL_INLINE Wide<Doubles> quarter_turns_of(Complexes z) {
  const auto [x, y] = Rescaling(z)(z);
  Doubles less = at_most(magnitude(x), y);
  Doubles more = at_least(magnitude(x), y);
  less = is_infinite(more) ? (is_infinite(less) ? broadcast(1.0) : 0) : less;
  more = is_infinite(more) || more == 0 ? 1 : more;
  const Doubles t = less / more;
  const Doubles rest = residual(less, t, more) / (more * multiply_add(t, t, 1));
  Wide<Doubles> angle = in_even_pieces(K<double>::atan_rows, t);
  angle.low = multiply_add(rest, K<double>::two_over_pi[0], angle.low);

  const Mask<Doubles> is_steep = y > magnitude(x);
  const Mask<Doubles> is_left = has_top_bit<Doubles>(to_bits(x));
  const Doubles axis = is_steep ? 1 : (is_left ? broadcast(2.0) : 0);
  return normalized(wide_sum<Doubles>({is_nan(y) ? y : axis, Doubles{}},
                                      chosen(is_steep == is_left, angle, -angle)));
}

/// a u + b v, normalized. A zero wins over an infinity or NaN, whose low parts are 0.
AOCL_INLINE Wide<Doubles> combination(Doubles a, const Wide<Doubles>& u, Doubles b,
                                      const Wide<Doubles>& v) {
  const Wide<Doubles> sum = wide_sum(wide_product(u, a), wide_product(v, b));
  const Wide<Doubles> wide = exact_sum(sum.high, sum.low);
  const Doubles plain = product_or_zero(a, u.high) + product_or_zero(b, v.high);
  return chosen<Doubles>(is_finite(wide.low), wide, {plain, Doubles{}});
}

/// x times a constant in two parts.
AOCL_INLINE Wide<Doubles> times_constant(Wide<Doubles> x, const double* parts) {
  const auto [high, low] = wide_product(x, broadcast(parts[0]));
  return {high, multiply_add(x.high, parts[1], low)};
}

/// The point of the unit circle at so many quarter turns.
AOCL_INLINE Complexes after_quarter_turns(Wide<Doubles> turns) {
  const auto within_a_turn = [](Doubles x) { return x - 4 * Rint::of(x / 4); };
  const auto [high, low] = exact_sum(within_a_turn(turns.high), within_a_turn(turns.low));
  const Whole<Doubles> quadrant = nearest(high);
  const Wide<Doubles> r = times_constant(exact_sum(high - quadrant.value, low), K<double>::half_pi);
  const auto [sin, cos] = sin_and_cos<Doubles>({quadrant.bits, r}, Bits<Doubles>{});
  return {cos + 0, sin + 0};  // Adding 0 turns -0 into 0.
}

[[gnu::noinline]] inline Complexes power_by_logarithm(const Complexes& z, const Complexes& w) {
  const Wide<Doubles> log = log_of_modulus(z);
  const Wide<Doubles> turns = quarter_turns_of(z);
  const auto [high, low] = combination(w.re, log, -w.im, times_constant(turns, K<double>::half_pi));
  const Wide<Doubles> phase =
      combination(w.re, turns, w.im, times_constant(log, K<double>::two_over_pi));

  const auto [n, r] =
      in_halvings<Doubles>({clamped(high, beyond_any_product), clamped(low, 0x1p-30)});
  // As in exp, a modulus of 0 or infinity needs no angle.
  const Complexes without_angle{broadcast(1.0), high < 0 ? Doubles{} : not_a_number<double>};
  const Mask<Doubles> lacks_angle = magnitude(high) > beyond_any_product && !is_finite(phase.high);
  return times_power(chosen(lacks_angle, without_angle, after_quarter_turns(phase)),
                     {exp_near_zero(r), n});
}

struct WideComplexes {
  Wide<Doubles> re;
  Wide<Doubles> im;
};

AOCL_INLINE WideComplexes operator*(const WideComplexes& a, const WideComplexes& b) {
  const auto sum = [](Wide<Doubles> u, Wide<Doubles> v) {
    const auto [high, low] = wide_sum(u, v);
    return exact_sum(high, low);
  };
  return {sum(wide_product(a.re, b.re), -wide_product(a.im, b.im)),
          sum(wide_product(a.re, b.im), wide_product(a.im, b.re))};
}

/// zⁿ by repeated squaring, where the square of its modulus stays well within range.
[[gnu::noinline]] inline Complexes power_by_squaring(const Complexes& z, Doubles n) {
  WideComplexes square{{z.re, Doubles{}}, {z.im, Doubles{}}};
  WideComplexes power{{broadcast(1.0), Doubles{}}, {}};
  for (Doubles left = magnitude(n);; square = square * square) {
    const Doubles half = Floor::of(left / 2);
    const Mask<Doubles> is_factor = left != half + half;
    if (!always(!is_factor)) {
      const WideComplexes next = power * square;
      power = {chosen(is_factor, next.re, power.re), chosen(is_factor, next.im, power.im)};
    }
    left = half;
    if (always(left == 0)) break;
  }
  Complexes result{power.re.high, power.im.high};
  if (!always(n >= 0)) {
    const Wide<Doubles> divisor =
        normalized(wide_sum(wide_product(power.re, power.re), wide_product(power.im, power.im)));
    const Complexes inverse{quotient(power.re, divisor).rounded(),
                            -quotient(power.im, divisor).rounded()};
    result = chosen(n < 0, inverse, result);
  }
  return {result.re + 0, result.im + 0};
}

inline Complexes complex_pow(const Complexes& base, const Complexes& exponent) {
  // The lower half-plane is the mirror image of the upper one.
  const Bits<Doubles> side = sign_of(base.im);
  const Complexes z{base.re, magnitude(base.im)};
  const Complexes w{exponent.re, flipped(exponent.im, side)};

  const Doubles binades = magnitude(split(larger_part(z)).exponent) + 1;
  const Mask<Doubles> multiplies = w.im == 0 && Rint::of(w.re) == w.re && w.re != 0 &&
                                   magnitude(w.re) * binades <= 400 && !is_nan(z.im);
  Complexes power{};
  if (!always(multiplies)) power = power_by_logarithm(z, w);
  if (!always(!multiplies))
    power = chosen(multiplies, power_by_squaring(z, multiplies ? w.re : 0), power);
  return {power.re, flipped(power.im, side)};
}

}  // namespace aocl::AOCL_TARGET::math
