// Reduction of an angle a >= 0 to n π/2 + r, with |r| <= π/4. A double can be within 2⁻⁶¹ of such
// a multiple, so r must be right to about 2⁻¹¹⁷.
#pragma once

#include "libm/kernels/binades.hpp"
#include "libm/kernels/wide.hpp"

namespace aocl::AOCL_TARGET::math {

template <class V>
struct Angle {
  /// Its two lowest bits are those of n.
  Bits<V> quadrant;
  Wide<V> r;
};

/// Below this, the product of n and the middle part of π/2 is exact.
template <class V>
inline constexpr Lane<V> small_angle_limit = by_precision<V>(1600, 3.2e6);

/// Cody and Waite's way. The first difference is exact, because it is below 1 and a multiple of
/// the last place of a or of π/2.
template <class V>
AOCL_INLINE Angle<V> reduce_small(V a) {
  constexpr auto& part = K<V>::half_pi_for_small_multiples;
  const auto [n, quadrant] = nearest(a, K<V>::two_over_pi[0]);
  const V first = residual(a, n, spread<V>(part[0]));
  const V high = multiply_add(n, -part[1], first);
  const V low = multiply_add(n, -part[1], first - high);
  return {quadrant, {high, multiply_add(n, -part[2], low)}};
}

inline constexpr double medium_angle_limit = 0x1p38;

/// The same with a wide second product.
AOCL_INLINE Angle<Doubles> reduce_medium(Doubles a) {
  constexpr auto& part = K<double>::half_pi;
  const auto [n, quadrant] = nearest(a, K<double>::two_over_pi[0]);
  const Wide<Doubles> second = exact_product(n, -part[1]);
  const auto [high, low] = exact_sum(residual(a, n, spread<Doubles>(part[0])), second.high);
  return {quadrant, exact_sum(high, low + multiply_add(n, -part[2], second.low))};
}

/// Payne and Hanek's way, for a = m 2ᵉ with m an integer. Modulo 4, a 2/π needs only the bits of
/// 2/π from place e - 1 on, and 192 of them are enough.
inline Angle<double> reduce_large(double a) {
  using Long = unsigned __int128;
  const std::uint64_t m = (to_bits(a) & fraction_mask<double>) | (fraction_mask<double> + 1);
  const int e = static_cast<int>(to_bits(a) >> 52) - 1075;
  const int skipped = e + 62;
  const auto window = [skipped](int i) {
    const std::uint64_t* words = libm::two_over_pi_words + skipped / 64 + i;
    return static_cast<std::uint64_t>((Long{words[0]} << 64 | words[1]) >> (64 - skipped % 64));
  };
  // It has 2 bits before the point, and 126 after it.
  const Long turns =
      (Long{m * window(0)} << 64) + Long{m} * window(1) + (Long{m} * window(2) >> 64);

  const auto fraction = static_cast<__int128>(turns << 2);
  const auto digits = [](__int128 x) { return static_cast<double>(static_cast<std::int64_t>(x)); };
  constexpr std::int64_t mask = (std::int64_t{1} << 43) - 1;
  const Wide<double> top =
      exact_sum(digits(fraction >> 86) * 0x1p-42, digits(fraction >> 43 & mask) * 0x1p-85);
  const auto [high, low] = ordered_sum(top.high, top.low + digits(fraction & mask) * 0x1p-128);

  constexpr auto& part = K<double>::half_pi;
  const Wide<double> r = exact_product(high, part[0]);
  return {static_cast<std::uint64_t>((turns + (Long{1} << 125)) >> 126),
          {r.high, r.low + (high * part[1] + low * part[0])}};
}

/// An infinity gives NaN.
[[gnu::noinline]] inline Angle<Doubles> reduce_any(Doubles a) {
  Angle<Doubles> angle = reduce_medium(a);
  if (always(a < medium_angle_limit)) return angle;
  for (int lane = 0; lane < lanes<double>; ++lane) {
    if (!is_within<double>(a[lane], medium_angle_limit, infinity<double>)) continue;
    const auto [quadrant, r] = reduce_large(a[lane]);
    angle.quadrant[lane] = quadrant;
    angle.r.high[lane] = r.high;
    angle.r.low[lane] = r.low;
  }
  return angle;
}

}  // namespace aocl::AOCL_TARGET::math
