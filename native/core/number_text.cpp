#include "core/number_text.hpp"

#include <array>
#include <charconv>
#include <cmath>

namespace aocl {

std::string as_javascript_shows(double value) {
  if (std::isnan(value)) return "NaN";
  if (std::isinf(value)) return value > 0 ? "Infinity" : "-Infinity";
  std::array<char, 32> digits{};
  std::to_chars(digits.begin(), digits.end() - 1, value);
  return digits.data();
}

}  // namespace aocl
