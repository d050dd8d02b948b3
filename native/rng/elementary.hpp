// Logarithm, exponential and arctangent, good to a few ULP, on a double or a vector of them.
// Those of libm are more accurate, but their last bits depend on the target and may be retuned.
#pragma once

#include <utility>

#include "core/simd/vector_type.hpp"
#include "rng/bits.hpp"

namespace aocl::rng {
namespace detail {

/// Unsigned integers with the shape of V.
template <class V>
using BitsOf = std::conditional_t<sizeof(V) == sizeof(Bits), Bits,
                                  typename simd::VectorOf<Bits, sizeof(V)>::Type>;

/// The sum of `coefficient(k)` zᵏ over k < Terms. Even and odd terms make two chains.
template <int Terms, auto coefficient, class V>
AOCL_INLINE V series(V z) {
  static_assert(Terms % 2 == 0);
  const V square = z * z;
  V even = V{} + coefficient(Terms - 2);
  V odd = V{} + coefficient(Terms - 1);
  [&]<int... I>(std::integer_sequence<int, I...>) __attribute__((always_inline)) {
    constexpr double next[][2]{{coefficient(Terms - 4 - 2 * I), coefficient(Terms - 3 - 2 * I)}...};
    ((even = even * square + next[I][0], odd = odd * square + next[I][1]), ...);
  }
  (std::make_integer_sequence<int, Terms / 2 - 1>{});
  return even + odd * z;
}

AOCL_INLINE constexpr double odd_reciprocal(int k) { return 1.0 / (2 * k + 3); }

AOCL_INLINE constexpr double factorial_reciprocal(int k) {
  double factorial = 1;
  for (int i = 2; i <= k + 2; ++i) factorial *= i;
  return 1 / factorial;
}

/// ln 2 in two parts. The first has 32 bits, so its product with an exponent is exact.
inline constexpr double ln2_head = 0x1.62e42feep-1;
inline constexpr double ln2_tail = 0x1.a39ef35793c76p-33;

/// Adding it rounds to an integer, which then stands in the low bits.
inline constexpr double rounder = 0x1.8p52;

template <class V>
AOCL_INLINE V power_of_two(V k) {
  return __builtin_bit_cast(V, (__builtin_bit_cast(BitsOf<V>, k + rounder) + 1023) << 52);
}

}  // namespace detail

/// The largest |s| that `atanh_excess` is accurate for: (√2 - 1) / (√2 + 1).
inline constexpr double atanh_reach = 0.1715;

/// atanh s - s = s³/3 + s⁵/5 + ...
template <class V>
AOCL_INLINE V atanh_excess(V s) {
  const V z = s * s;
  return s * z * detail::series<10, detail::odd_reciprocal>(z);
}

/// For positive, finite x = 2ᵉ m with m near 1: e ln 2 + 2 atanh((m - 1) / (m + 1)).
template <class V>
AOCL_INLINE V logarithm(V x) {
  using namespace detail;
  constexpr Bits root_half = 0x3FE6'A09E'667F'3BCD;
  const auto is_tiny = x < 0x1p-1000;
  const auto bits = __builtin_bit_cast(BitsOf<V>, is_tiny ? x * 0x1p100 : x) +
                    (0x3FF0'0000'0000'0000 - root_half);
  const V biased = __builtin_bit_cast(V, bits >> 52 | 0x4330'0000'0000'0000) - (0x1p52 + 1023);
  const V e = is_tiny ? biased - 100 : biased;
  const V m = __builtin_bit_cast(V, (bits & 0x000F'FFFF'FFFF'FFFF) + root_half);
  const V s = (m - 1) / (m + 1);
  return e * ln2_head + (2 * s + (2 * atanh_excess(s) + e * ln2_tail));
}

/// ln(1 + x), for x > -1. The last factor undoes the rounding of the sum.
inline double logarithm_of_one_plus(double x) {
  const double sum = 1 + x;
  return sum == 1 ? x : logarithm(sum) * (x / (sum - 1));
}

/// For x = k ln 2 + r: 2ᵏ eʳ. The power comes in halves, so that it can overflow and underflow.
template <class V>
AOCL_INLINE V exponential(V x) {
  using namespace detail;
  x = x > -750 ? x : V{} - 750;
  x = x < 710 ? x : V{} + 710;
  const V k = (x * 0x1.71547652b82fep0 + rounder) - rounder;
  const V r = (x - k * ln2_head) - k * ln2_tail;
  const V half = (k * 0.5 + rounder) - rounder;
  const V power = 1 + (r + r * r * series<12, factorial_reciprocal>(r));
  return power * power_of_two(half) * power_of_two(k - half);
}

/// (eˣ - 1) / x, which is 1 at 0.
inline double exponential_quotient(double x) {
  if (__builtin_fabs(x) > 0.34) return (exponential(x) - 1) / x;
  return 1 + x * detail::series<12, detail::factorial_reciprocal>(x);
}

inline constexpr double pi = 0x1.921fb54442d18p1;

/// Measures the angle from the nearest multiple of π/4, and sums the series there.
inline double arctangent(double x) {
  const double size = __builtin_fabs(x);
  const int eighths = static_cast<int>(size > 0.4142) + static_cast<int>(size > 2.4142);
  const double above[]{size, size - 1, -1};
  const double beneath[]{1, size + 1, size};
  const double t = above[eighths] / beneath[eighths];
  const double z = -t * t;
  const double rest = t + t * z * detail::series<18, detail::odd_reciprocal>(z);
  return __builtin_copysign(eighths * (pi / 4) + rest, x);
}

/// The largest integer that is at most x, for |x| < 2⁶³. The baseline has no such instruction.
inline double rounded_down(double x) {
  const auto truncated = static_cast<Index>(x);
  return static_cast<double>(truncated - static_cast<Index>(static_cast<double>(truncated) > x));
}

}  // namespace aocl::rng
