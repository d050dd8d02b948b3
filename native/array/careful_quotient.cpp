#include "array/careful_quotient.hpp"

#include <algorithm>
#include <cmath>

namespace aocl::array {
namespace {

/// fraction × 2^exponent
struct Unbounded {
  double fraction;
  int exponent;
};

Unbounded unbounded_product(double x, double y) {
  int of_x = 0;
  int of_y = 0;
  const double fraction = std::frexp(x, &of_x) * std::frexp(y, &of_y);
  return {fraction, of_x + of_y};
}

Unbounded operator+(Unbounded x, Unbounded y) {
  if (x.fraction == 0) x.exponent = y.exponent;
  if (y.fraction == 0) y.exponent = x.exponent;
  const int top = std::max(x.exponent, y.exponent);
  return {std::ldexp(x.fraction, x.exponent - top) + std::ldexp(y.fraction, y.exponent - top), top};
}

double operator/(Unbounded x, Unbounded y) {
  return std::ldexp(x.fraction / y.fraction, x.exponent - y.exponent);
}

/// It never squares a part, so a finite number over an infinite one is 0.
ComplexParts by_smith(double a, double b, double c, double d) {
  if (std::abs(c) >= std::abs(d)) {
    const double ratio = d / c;
    return {(a + b * ratio) / (c + d * ratio), (b - a * ratio) / (c + d * ratio)};
  }
  const double ratio = c / d;
  return {(a * ratio + b) / (c * ratio + d), (b * ratio - a) / (c * ratio + d)};
}

}  // namespace

ComplexParts careful_quotient(double a, double b, double c, double d) {
  if (c == 0 && d == 0) return {a / std::abs(c), b / std::abs(d)};
  const bool is_finite =
      std::isfinite(a) && std::isfinite(b) && std::isfinite(c) && std::isfinite(d);
  if (!is_finite || d == 0) return by_smith(a, b, c, d);
  const Unbounded divisor = unbounded_product(c, c) + unbounded_product(d, d);
  return {(unbounded_product(a, c) + unbounded_product(b, d)) / divisor,
          (unbounded_product(b, c) + unbounded_product(-a, d)) / divisor};
}

}  // namespace aocl::array
