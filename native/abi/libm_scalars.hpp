// The functions of <math.h> that take or give something other than their own real type.
#pragma once

#include <bit>
#include <cerrno>
#include <cfenv>
#include <climits>
#include <cmath>
#include <cstdlib>
#include <limits>

#include "abi/libm.hpp"
#include "libm/errors.hpp"

namespace aocl::abi {
namespace {

template <class R>
R c_modf(R x, R* whole) {
  const libm::Pair<R> parts = evaluate_pair<libm::Name::modf>(x);
  *whole = parts.second;
  return parts.first;
}

template <class R>
R c_frexp(R x, int* exponent) {
  const libm::Pair<R> parts = evaluate_pair<libm::Name::frexp>(x);
  *exponent = static_cast<int>(parts.second);
  return parts.first;
}

template <class R>
R c_remquo(R x, R y, int* quotient) {
  const libm::Pair<R> parts = evaluate_pair<libm::Name::remquo>(x, y);
  *quotient = static_cast<int>(parts.second);
  return parts.first;
}

/// As POSIX has it, the sign of Γ(x) goes to the C library's `signgam`.
template <class R>
R c_lgamma(R x) {
  bool is_negative = x == 0 && std::signbit(x);
  if (std::isfinite(x) && x < 0) {
    const R below = evaluate<libm::Name::floor>(x);
    is_negative = below != x && static_cast<long>(below) % 2 != 0;
  }
  signgam = is_negative ? -1 : 1;
  return evaluate<libm::Name::lgamma>(x);
}

template <class R>
R c_ldexp(R x, long n) {
  return evaluate<libm::Name::ldexp>(x, static_cast<R>(n));
}

template <class R>
int c_finite(R x) {
  return std::isfinite(x) ? 1 : 0;
}

template <class R>
int c_ilogb(R x) {
  if (std::isfinite(x) && x != 0) return static_cast<int>(evaluate<libm::Name::logb>(x));
  libm::report_domain_error();
  if (x == 0) return FP_ILOGB0;
  return std::isnan(x) ? FP_ILOGBNAN : INT_MAX;
}

/// As the processor does, it gives the most negative long for what does not fit.
template <libm::Name rounding, class R>
long to_long(R x) {
  const R whole = evaluate<rounding>(x);
  if (whole >= -0x1p63F && whole < 0x1p63F) return static_cast<long>(whole);
  libm::report_domain_error();
  return LONG_MIN;
}

template <class R>
R c_nearbyint(R x) {
  const bool was_inexact = std::fetestexcept(FE_INEXACT) != 0;
  const R whole = evaluate<libm::Name::rint>(x);
  if (!was_inexact) std::feclearexcept(FE_INEXACT);
  return whole;
}

template <class R>
R c_nexttoward(R x, long double y) {
  constexpr R far = std::numeric_limits<R>::infinity();
  if (std::isunordered(x, y)) return static_cast<R>(x + y);
  if (x == y) return static_cast<R>(y);
  return evaluate<libm::Name::nextafter>(x, y > x ? far : -far);
}

/// A tag that is an integer goes into the low bits.
template <class R>
R c_nan(const char* tag) {
  using Word = std::conditional_t<sizeof(R) == 4, std::uint32_t, std::uint64_t>;
  const int before = errno;
  char* end = nullptr;
  const auto payload = static_cast<Word>(std::strtoull(tag, &end, 0));
  errno = before;
  const bool is_integer = *tag >= '0' && *tag <= '9' && *end == '\0';
  const auto quiet = std::bit_cast<Word>(std::numeric_limits<R>::quiet_NaN());
  return std::bit_cast<R>(is_integer ? quiet | (payload << 1 >> 1) : quiet);
}

}  // namespace
}  // namespace aocl::abi
