// The distributions of counts: their parameters, and the ratio f(k + 1) / f(k) of their masses,
// which is all that a table needs.
#pragma once

#include "rng/elementary.hpp"
#include "rng/parameters.hpp"

namespace aocl::rng {

/// Where the masses of a distribution lie. Less than 2⁻⁶⁴ is beyond `most`.
struct Support {
  double least;
  double mode;
  double most;
  double variance;
};

struct Poisson {
  static Poisson read(const Parameters& given);
  Support support() const;
  double ratio(double k) const { return mean / (k + 1); }

  double mean;
};

struct Binomial {
  static Binomial read(const Parameters& given);
  Support support() const;
  double ratio(double k) const { return (trials - k) * p / ((k + 1) * q); }

  double trials;
  double p;
  double q;  // 1 - p
};

/// The marked ones in a sample without replacement.
struct Hypergeometric {
  /// AMD's order, and NumPy's.
  static Hypergeometric read(const Parameters& given);
  static Hypergeometric read_good_and_bad(const Parameters& given);
  Support support() const;
  double ratio(double k) const {
    return (marked - k) * (sample - k) / ((k + 1) * (unmarked() - sample + k + 1));
  }
  double unmarked() const { return population - marked; }

  double population;
  double sample;
  double marked;
};

/// Poisson, with a mean that is a gamma variate of this shape and scale.
struct NegativeBinomial {
  /// AMD counts the events of probability p, and NumPy the others.
  static NegativeBinomial read(const Parameters& given);
  static NegativeBinomial read_failures(const Parameters& given);
  /// The failures before a first success.
  static NegativeBinomial read_geometric(const Parameters& given);
  Support support() const;
  double ratio(double k) const { return (shape + k) * scale / ((k + 1) * (1 + scale)); }

  double shape;
  double scale;
};

}  // namespace aocl::rng
