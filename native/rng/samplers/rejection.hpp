// Counts whose parameters are too large for a table, or change with every draw.
#pragma once

#include <algorithm>
#include <cmath>

#include "rng/samplers/attempts.hpp"
#include "rng/samplers/counts.hpp"

namespace aocl::rng {

/// A product of Poisson masses, as exp(-exponent) / √square. Binomial and hypergeometric masses are
/// proportional to such products, and in this form (Loader, 2000) nothing large cancels.
class Mass {
 public:
  /// Takes in the mass of k, where the mean is k - excess.
  Mass& times(double k, double excess);

  /// Whether this mass is at least `share` of the other.
  bool reaches(double share, const Mass& other) const {
    return share * share * square_ <=
           other.square_ * exponential(2 * (other.exponent_ - exponent_));
  }

 private:
  double exponent_ = 0;
  double square_ = 1;
};

/// Below this mean, a search upwards from 0 is quick, and the hats below are not known to cover.
inline constexpr double least_mean_for_hat = 10;

/// Transformed rejection with squeeze (Hörmann, 1993): the integer part of
/// center + (2a / (½ - |u|) + b) u, for u uniform in (-½, ½).
struct Hat {
  double a;
  double b;
  /// For |u| up to 0.43, heights below this are always kept.
  double squeeze;
  /// The center in two parts, since the sum of a large one and the offset would be rounded.
  double base;
  double fraction;

  /// The candidate, and whether the squeeze keeps it.
  Attempt quick(Bits bits) const {
    const double u = unit(bits) - 0.5;
    const double margin = 0.5 - std::abs(u);
    // The limit is over 10⁷ deviations away, and keeps the conversion in range.
    const double offset = (2 * a / std::max(margin, 0x1p-28) + b) * u + fraction;
    return {base + rounded_down(offset), std::max(0.07 - margin, height(bits) - squeeze) <= 0};
  }

  /// `is_under(k, height)` tells whether a point is under the mass of k.
  Attempt full(Bits bits, const auto& is_under) const {
    const auto [k, is_squeezed] = quick(bits);
    const double margin = 0.5 - std::abs(unit(bits) - 0.5);
    const double square = margin * margin;
    return {k, is_squeezed || (k >= 0 && is_under(k, height(bits) * square / (a + b * square)))};
  }

  static double height(Bits bits) { return unit(Supply(bits).next()); }
};

/// The hat PTRS. With the published constants, masses stick out of the hat by up to 0.58%, and the
/// squeeze out of the masses by 0.61%, for means under about 1000. Here each has 0.7% more room.
class LargePoisson {
 public:
  explicit LargePoisson(double mean) : mean_(mean) {
    const double b = 0.931 + 2.53 * std::sqrt(mean);
    const double base = rounded_down(mean);
    hat_ = {-0.059 + 0.02483 * b, b, 0.986 * (0.9277 - 3.6224 / (b - 2)), base, mean - base + 0.43};
  }

  const Hat& hat() const { return hat_; }

  double area() const { return 1.007 * (1.1239 + 1.1328 / (hat_.b - 3.4)); }

  Attempt operator()(Bits bits) const {
    return hat_.full(bits, [&](double k, double height) {
      return Mass().times(k, k - mean_).reaches(height * area(), {});
    });
  }

 private:
  double mean_;
  Hat hat_;
};

/// The hat BTRS, for p of at most ½.
class LargeBinomial {
 public:
  explicit LargeBinomial(const Binomial& binomial)
      : trials_(binomial.trials),
        p_(binomial.p),
        mean_(trials_ * p_),
        deviation_(std::sqrt(mean_ * binomial.q)) {
    const double b = 1.15 + 2.53 * deviation_;
    const double base = rounded_down(mean_);
    hat_ = {-0.0873 + 0.0248 * b + 0.01 * p_, b, 0.92 - 4.2 / b, base, mean_ - base + 0.5};
  }

  const Hat& hat() const { return hat_; }
  /// In units of the peak.
  double area() const { return (2.83 + 5.1 / hat_.b) * deviation_; }
  Mass peak() const { return mass(hat_.base + rounded_down(mean_ - hat_.base + p_)); }

  /// `peak()` may come from a cache.
  Attempt operator()(Bits bits, const auto& peak) const {
    return hat_.full(bits, [&](double k, double height) {
      return k <= trials_ && mass(k).reaches(height * area(), peak());
    });
  }

 private:
  Mass mass(double k) const { return Mass().times(k, k - mean_).times(trials_ - k, mean_ - k); }

  double trials_;
  double p_;
  double mean_;
  double deviation_;
  Hat hat_;
};

/// The ratio of uniforms (Stadlober, 1990), with the constants √(8/e) and 3 - √(12/e).
class LargeHypergeometric {
 public:
  explicit LargeHypergeometric(const Hypergeometric& urn);
  void operator()(Index count, const Bits* bits, double* out) const;

 private:
  Mass mass(double k) const;

  Hypergeometric urn_;
  Support support_;
  double mean_;
  double width_;
  Mass peak_;
};

/// These set up little, since their parameters serve one draw.
double one_poisson(double mean, Bits bits);
/// For p of at most ½.
double one_binomial(const Binomial& binomial, double mass_of_zero, Bits bits);

}  // namespace aocl::rng
