#include "libm/errors.hpp"

#include <cerrno>
#include <cfenv>
#include <cmath>

namespace aocl::libm {

void report_domain_error() {
  errno = EDOM;
  std::feraiseexcept(FE_INVALID);
}

void report(double result, bool is_tiny, double x, double y) {
  if (std::isnan(result) && !std::isnan(x) && !std::isnan(y)) report_domain_error();
  if (!std::isfinite(x) || !std::isfinite(y)) return;
  if (std::isinf(result)) {
    errno = ERANGE;
    // Every pole is at one of these, and no overflow is.
    const bool is_pole = x == 0 || (std::abs(x) == 1 && y == 1);
    std::feraiseexcept(is_pole ? FE_DIVBYZERO : FE_OVERFLOW);
  } else if (is_tiny && x != 0) {
    if (result == 0) errno = ERANGE;
    std::feraiseexcept(FE_UNDERFLOW);
  }
}

}  // namespace aocl::libm
