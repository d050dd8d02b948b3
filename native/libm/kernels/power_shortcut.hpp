// xʸ for one pair of floats, from tables. They make it short, but would slow a register down.
//
// A number must get the bits of a lane. Both compute a double and round it to a float, and those
// doubles are close. So unless this one is near the middle between two floats, they round alike.
#pragma once

#include "libm/kernels/power.hpp"

namespace aocl::AOCL_TARGET::math {

/// For a positive normal x, to within 2⁻⁴⁴.
AOCL_INLINE double log2_by_table(float x) {
  const std::uint32_t distance = to_bits(x) - to_bits(float{least_for_pow<double>});
  const auto [inverse, log2] = K<double>::log2_rows[distance >> 16 & 127];
  const std::uint64_t fraction = distance & fraction_mask<float>;
  const double m = from_bits<double>(to_bits(least_for_pow<double>) + (fraction << 29));
  const double r = multiply_add(m, inverse, -1);
  const int k = static_cast<std::int32_t>(distance) >> fraction_bits<float>;
  return multiply_add(by_halves<4>(r, K<double>::log2_near_row), r, k + log2);
}

struct PowWithShortcut : Pow {
  /// The errors of both logarithms grow with y.
  static constexpr float y_limit = 32;
  /// The two doubles are fewer ULP apart than this. A lane's polynomials cost up to 4.2e5 each, and
  /// ours 9.3e5 together. One call in 128 falls within the margin.
  static constexpr std::uint32_t margin = 1 << 21;

  AOCL_INLINE static Attempt<float> shortcut(std::same_as<float> auto x, float y) {
    if (!usually(is_positive_normal(x)) || !usually(is_smaller(y, y_limit))) return {};
    // y log₂ x = n / 256 + r
    constexpr double to_steps = rounder<double> / 256;
    const double log2 = log2_by_table(x);
    const double sum = multiply_add(log2, y, to_steps);
    const double r = multiply_add(log2, y, to_steps - sum);
    const auto n = static_cast<std::int32_t>(to_bits(sum));
    if (!usually(n > -125 * 256 && n < 125 * 256)) return {};

    const double near_row = multiply_add(polynomial(r, K<double>::exp2_near_row), r, 1);
    const double power = near_row * shifted(K<double>::exp2_rows[n & 255][0], n >> 8);
    // Rounding drops 29 bits, and the middle is where only the first of them is set.
    constexpr std::uint32_t middle = 1 << 28;
    const std::uint32_t past_margin = (to_bits(power) - middle + margin) % (2 * middle);
    return {static_cast<float>(power), past_margin >= 2 * margin};
  }
};

}  // namespace aocl::AOCL_TARGET::math
