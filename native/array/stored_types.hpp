// The element types that C++ lacks. Their conversions have no branches, so loops over them become
// vectors.
#pragma once

#include "core/scalar.hpp"

namespace aocl::array {

/// Unlike `bool`, it may hold any byte, since JavaScript can write any. All but 0 are true.
struct Boolean {
  std::uint8_t byte;

  Boolean() = default;
  AOCL_INLINE Boolean(bool value) : byte(value ? 1 : 0) {}
  AOCL_INLINE explicit operator bool() const { return byte != 0; }
};

/// IEEE 754's binary16: a sign, 5 bits of exponent and 10 of fraction.
struct Float16 {
  std::uint16_t bits;

  /// From here on, a number rounds to infinity.
  static constexpr double overflow_threshold = 65520;

  /// Exact. No step has a subnormal operand, which some processors are slow with.
  AOCL_INLINE float value() const {
    constexpr std::int32_t rebias = (127 - 15) << 23;
    const std::int32_t magnitude = bits & 0x7FFF;
    const std::int32_t is_special = -static_cast<std::int32_t>(magnitude >= 0x7C00);
    const std::int32_t is_subnormal = -static_cast<std::int32_t>(magnitude < 0x0400);
    const std::int32_t normal = (magnitude << 13) + rebias + (is_special & rebias);
    const auto subnormal =
        __builtin_bit_cast(std::int32_t, static_cast<float>(magnitude) * 0x1p-24F);
    const auto sign = static_cast<std::int32_t>((bits & 0x8000U) << 16);
    return __builtin_bit_cast(float, sign | (is_subnormal & subnormal) | (~is_subnormal & normal));
  }

  /// Rounds once, and a tie to even.
  template <std::floating_point R>
  AOCL_INLINE static Float16 nearest(R x) {
    using Bits = std::conditional_t<sizeof(R) == 4, std::int32_t, std::int64_t>;
    constexpr int fraction = sizeof(R) == 4 ? 23 : 52;
    constexpr Bits bias = sizeof(R) == 4 ? 127 : 1023;
    constexpr Bits infinity = (2 * bias + 1) << fraction;
    constexpr Bits too_large = (bias + 16) << fraction;
    const auto all = __builtin_bit_cast(Bits, x);
    const Bits magnitude = all & (infinity | ((Bits{1} << fraction) - 1));
    const Bits clamped = magnitude < too_large ? magnitude : too_large;
    const Bits exponent = clamped >> fraction > bias - 14 ? clamped >> fraction : bias - 14;
    // The last place of this power of two is that of the result, so adding it rounds x to a count
    // of such places. A normal number's leading 1 carries from that count into the exponent.
    const Bits power = (exponent + fraction - 10) << fraction;
    const R sum = __builtin_bit_cast(R, clamped) + __builtin_bit_cast(R, power);
    const Bits rounded = ((exponent - bias + 14) << 10) + (__builtin_bit_cast(Bits, sum) - power);
    const Bits quiet_nan = -static_cast<Bits>(magnitude > infinity) & 0x0200;
    return {
        static_cast<std::uint16_t>((-static_cast<Bits>(all < 0) & 0x8000) | rounded | quiet_nan)};
  }
};

}  // namespace aocl::array
