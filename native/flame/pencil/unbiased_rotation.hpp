// A rotation of a vector whose length is all but 1 tends to have c² + s² > 1: the sum of squares
// rounds more coarsely above 1 than below, and the root of 1 + k ulp, for a small odd k, always
// rounds down. If B is unitary, every rotation that mends it is such a one, and their errors add up
// in Z. So these are made from the excess x of the sum over 1, with 1 - x / 2 for 1 / √(1 + x).
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>

#include "flame/support/rotation.hpp"

namespace aocl::flame {

/// As `rotation_for`, without that bias at a length near any power of two.
template <Scalar T>
AOCL_INLINE Rotation<T> unbiased_rotation_for(T f, T g) {
  using R = Real<T>;
  using Bits = std::conditional_t<std::is_same_v<R, float>, std::int32_t, std::int64_t>;
  constexpr int digits = std::numeric_limits<R>::digits;
  constexpr Bits one = std::bit_cast<Bits>(R{1});
  constexpr Bits times_four = Bits{1} << digits;
  // Within so many ulp, the term in x² is less than a fortieth of one.
  constexpr Bits near = Bits{1} << (digits / 2 - 3);

  const R square = abs2(f) + abs2(g);
  const Bits offset = std::bit_cast<Bits>(std::abs(square)) - (one - near);
  const Bits past_power = offset & (times_four - 1);
  if (past_power >= 2 * near || !has_safe_reciprocal(f) || !has_safe_reciprocal(g))
    return rotation_for(f, g);

  const Bits exponent = (offset - past_power) / 2;
  const R unit = std::bit_cast<R>(one + exponent);
  const R inverse = std::bit_cast<R>(one - exponent);
  const R excess = (std::max(abs2(f), abs2(g)) - unit * unit) + std::min(abs2(f), abs2(g));
  const R half = excess * (inverse * inverse / 2);
  const auto normalized = [&](auto x) { return (x - x * half) * inverse; };
  const R size = ComplexScalar<T> ? std::sqrt(abs2(f)) : abs1(f);
  const T phase = ComplexScalar<T> ? f / size : T{std::copysign(R{1}, std::real(f))};
  return {normalized(size), times(phase, normalized(conjugate(g))), phase * (unit + unit * half)};
}

}  // namespace aocl::flame
