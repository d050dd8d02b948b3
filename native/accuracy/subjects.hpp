// The functions whose accuracy is measured, with their oracles and their hard places.
#pragma once

#include <mpfr.h>

#include <vector>

#include "libm/functions.hpp"

namespace aocl::accuracy {

/// How the second input of a binary function is chosen from the first.
enum class Partner : std::uint8_t { none, exponent, similar };

struct Subject {
  libm::Name name;
  /// In ULP. An error must be below it.
  double bound;
  void (*exact)(mpfr_t result, const mpfr_t x, const mpfr_t y);
  /// The C library in the next wider type, for floats and for doubles.
  double (*for_floats)(double x, double y);
  long double (*for_doubles)(long double x, long double y);
  /// Most of what happens is within this of 0, in float and in double.
  std::pair<double, double> reach;
  /// Inputs crowd around multiples of this: where the reduction cancels, or changes its step.
  long double period;
  Partner partner = Partner::none;
  /// Inputs crowd around these too.
  std::vector<long double> zeros = {};

  const char* label() const { return libm::names[static_cast<std::size_t>(name)]; }
};

const std::vector<Subject>& subjects();

}  // namespace aocl::accuracy
