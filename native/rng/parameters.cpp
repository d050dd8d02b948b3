#include "rng/parameters.hpp"

#include <cmath>

#include "core/number_text.hpp"

namespace aocl::rng {

void fail_argument(int i, const std::string& problem) {
  throw Error(ErrorCode::invalid_value, text("$", i, " ", problem), i + 1);
}

void Parameters::fail(int i, const std::string& needed) const {
  fail_argument(i, text("must be ", needed, ", but is ", as_javascript_shows(numbers[i])));
}

double Parameters::finite(int i) const {
  if (!std::isfinite(numbers[i])) fail(i, "finite");
  return numbers[i];
}

double Parameters::positive(int i) const {
  if (finite(i) <= 0) fail(i, "above 0");
  return numbers[i];
}

double Parameters::non_negative(int i) const {
  if (finite(i) < 0) fail(i, "at least 0");
  return numbers[i] + 0;  // Not -0.
}

double Parameters::at_least(int i, int other) const {
  if (finite(other) > finite(i)) fail(i, text("at least $", other));
  if (!std::isfinite(numbers[i] - numbers[other])) fail(i, text("a finite distance from $", other));
  for (const int end : {other, i}) {
    if (is_float && std::abs(numbers[end]) > std::numeric_limits<float>::max())
      fail(end, "within the range of floats");
  }
  return numbers[i];
}

double Parameters::probability(int i) const {
  if (finite(i) < 0 || numbers[i] > 1) fail(i, "from 0 to 1");
  return numbers[i] + 0;
}

double Parameters::integer(int i, double least, double most) const {
  const double x = numbers[i];
  if (!(x >= least && x <= most) || static_cast<double>(static_cast<Index>(x)) != x)
    fail(i, text("an integer from ", static_cast<Index>(least), " to ", static_cast<Index>(most)));
  return x + 0;
}

Reals Parameters::array(int i, int which, Index needed) const {
  const Reals reals = arrays[which];
  if (reals.length < needed) {
    throw Error(ErrorCode::array_too_short,
                text("$", i, " needs ", needed, needed == 1 ? " element" : " elements",
                     " for this call, but has ", reals.length),
                i + 1);
  }
  if (reals.data == nullptr && needed > 0) fail_argument(i, "is a null pointer");
  return reals;
}

void Parameters::require_held(int i, double value) const {
  if (value >= least_held && value <= most_held) return;
  fail_argument(i, text("is ", as_javascript_shows(numbers[i]),
                        ", which can give values beyond those that the output holds: ",
                        static_cast<Index>(least_held), " to ", static_cast<Index>(most_held)));
}

}  // namespace aocl::rng
