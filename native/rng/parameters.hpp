// The arguments of a distribution, and their checks. An error calls argument i `$i` and has the
// position i + 1, which each boundary turns into a name or a place of its own.
#pragma once

#include <array>
#include <limits>
#include <string>

#include "core/error.hpp"
#include "core/scalar.hpp"

namespace aocl::rng {

/// Up to here, doubles hold every integer.
inline constexpr double largest_count = 0x1p53 - 1;

/// A vector of floats or of doubles, or the first of the `rows` rows of a matrix.
struct Reals {
  const void* data = nullptr;
  /// C and Fortran do not say.
  Index length = std::numeric_limits<Index>::max();
  bool is_float = false;
  Index stride = 1;
  Index rows = 1;
  Index row_stride = 0;

  double operator[](Index i) const {
    return is_float ? static_cast<const float*>(data)[i * stride]
                    : static_cast<const double*>(data)[i * stride];
  }
};

struct Parameters {
  /// In the order of the signature. An array leaves its place unused.
  std::array<double, 5> numbers{};
  std::array<Reals, 2> arrays{};
  /// The integers that the output can hold.
  double least_held = -largest_count;
  double most_held = largest_count;
  /// Whether the output or the table is of floats.
  bool is_float = false;
  /// Whether the output is of doubles, which can round a count that has no bound.
  bool is_double = false;

  double finite(int i) const;
  double positive(int i) const;
  double non_negative(int i) const;
  /// For the ends of a range that the output must hold.
  double at_least(int i, int other) const;
  double probability(int i) const;
  double integer(int i, double least, double most = largest_count) const;
  /// The array `arrays[which]`, which is argument i.
  Reals array(int i, int which, Index needed) const;

  /// Argument i leads to values as far out as `value`, so the output must hold that.
  void require_held(int i, double value) const;

  [[noreturn, gnu::cold]] void fail(int i, const std::string& needed) const;
};

/// `problem` follows the argument's name.
[[noreturn, gnu::cold]] void fail_argument(int i, const std::string& problem);

}  // namespace aocl::rng
