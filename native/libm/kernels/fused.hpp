// fma: x y + z, rounded once, in the current rounding mode.
#pragma once

#include "libm/errors.hpp"
#include "libm/kernels/binades.hpp"

namespace aocl::AOCL_TARGET::math {

/// The number digits 2^exponent.
struct LongNumber {
  unsigned __int128 digits;
  int exponent;

  /// With 53 digits, for a finite x that is not 0.
  static LongNumber size_of(double x) {
    const auto [mantissa, exponent] = split_any(magnitude(x), 1.0);
    return {static_cast<std::uint64_t>(mantissa * 0x1p52), static_cast<int>(exponent) - 52};
  }

  /// The place of the highest digit.
  int top() const {
    const auto high = static_cast<std::uint64_t>(digits >> 64);
    const auto low = static_cast<std::uint64_t>(digits);
    return exponent + (high != 0 ? 127 - __builtin_clzll(high) : 63 - __builtin_clzll(low));
  }

  /// The digits from place `unit` up. If any are dropped the last is 1, so that a later rounding of
  /// two more places is that of the whole number.
  unsigned __int128 in_units(int unit) const {
    if (unit <= exponent) return digits << (exponent - unit);
    if (unit - exponent >= 128) return 1;
    const unsigned __int128 kept = digits >> (unit - exponent);
    return kept << (unit - exponent) == digits ? kept : kept | 1;
  }
};

/// For targets without the instruction. The sum is formed in integers, and converting it rounds.
template <class R>
[[gnu::noinline]] R fma_in_integers(R x, R y, R z) {
  using Limits = std::numeric_limits<R>;
  const auto has_digits = [](R each) { return each != 0 && is_smaller(each, infinity<R>); };
  if (!has_digits(x) || !has_digits(y)) return x * y + z;
  if (!has_digits(z)) return z == 0 ? x * y : z + z;

  const LongNumber a = LongNumber::size_of(x);
  const LongNumber b = LongNumber::size_of(y);
  const LongNumber product{a.digits * b.digits, a.exponent + b.exponent};
  const LongNumber addend = LongNumber::size_of(z);
  // Digits are dropped only from a term that is too small to cancel the other.
  const auto place = static_cast<int>(larger(product.top(), addend.top())) - 125;
  const auto term = [place](LongNumber size, bool is_negative) {
    const auto digits = static_cast<__int128>(size.in_units(place));
    return is_negative ? -digits : digits;
  };
  const __int128 total = term(product, (x < 0) != (y < 0)) + term(addend, z < 0);
  if (total == 0) return z + -z;  // Its sign depends on the rounding mode.

  const LongNumber sum{static_cast<unsigned __int128>(total < 0 ? -total : total), place};
  const auto top = static_cast<int>(larger(sum.top(), Limits::min_exponent - 1));
  const auto digits = static_cast<std::int64_t>(sum.in_units(top - Limits::digits - 1));
  // A subnormal result borrows a leading digit, so that it is rounded at the right place.
  constexpr std::int64_t lead = std::int64_t{2} << Limits::digits;
  const std::int64_t borrowed = digits < lead ? lead : 0;
  const std::int64_t sign = total < 0 ? -1 : 1;
  const R rounded = static_cast<R>(sign * (digits + borrowed)) - static_cast<R>(sign * borrowed);
  const double fraction = with_sign_of<double>(rounded, static_cast<double>(sign)) / lead;
  const Whole<double> exponent = nearest(at_most<double>(top, 1100));
  return static_cast<R>(Scaled<double>{fraction, exponent}.anywhere());
}

struct Fma {
  /// It has no poles, and a sum of 0 is no underflow.
  static void report(double result, bool /*is_tiny*/, double x, double y, double z) {
    const auto is_finite = [](double each) { return is_smaller(each, infinity<double>); };
    if (is_nan(x) || is_nan(y) || is_nan(z)) return;
    if (is_nan(result) || (is_finite(x) && is_finite(y) && is_finite(z)))
      libm::report(result, false, 2);
  }

  template <class V>
  AOCL_INLINE static V of(V x, V y, V z) {
    if constexpr (has_fma) {
      return multiply_add(x, y, z);
    } else if constexpr (Register<V>) {
      for (int lane = 0; lane < lanes<Lane<V>>; ++lane)
        x[lane] = fma_in_integers(x[lane], y[lane], z[lane]);
      return x;
    } else {
      return fma_in_integers(x, y, z);
    }
  }
};

}  // namespace aocl::AOCL_TARGET::math
