#include "rng/samplers/rejection.hpp"

namespace aocl::rng {
namespace {

constexpr auto factorials = [] {
  std::array<double, 16> table{1};
  for (int k = 1; k < 16; ++k) table[k] = table[k - 1] * k;
  return table;
}();

/// ln k! less Stirling's formula, for k of at least 16.
double stirling_error(double k) {
  const double r = 1 / k;
  const double z = r * r;
  return r * (1.0 / 12 - z * (1.0 / 360 - z * (1.0 / 1260 - z * (1.0 / 1680 - z * (1.0 / 1188)))));
}

/// The first k at which the sum of the masses passes u. Rounding can leave a sliver beyond the
/// last, so the search also ends where they have died out.
double search_upwards(double u, double mass_of_zero, const auto& counts) {
  double k = 0;
  for (double mass = mass_of_zero; u > mass; k += 1) {
    u -= mass;
    mass *= counts.ratio(k);
    if (mass < 0x1p-70) break;
  }
  return k;
}

}  // namespace

Mass& Mass::times(double k, double excess) {
  const double mean = k - excess;
  if (k < factorials.size()) {
    const double factorial = factorials[static_cast<int>(k)];
    exponent_ += mean - k * logarithm(mean);
    square_ *= factorial * factorial;
    return *this;
  }
  // k ln(k / mean) - excess, where the logarithm is 2 atanh s.
  const double s = excess / (k + mean);
  const double z = s * s;
  // Large means need only the start of the series.
  const double deviance =
      z < 0x1p-11
          ? excess * s + 2 * k * s * z * ((1.0 / 3 + z * 0.2) + z * z * (1.0 / 7 + z * (1.0 / 9)))
      : std::abs(s) < atanh_reach ? excess * s + 2 * k * atanh_excess(s)
                                  : k * logarithm(k / mean) - excess;
  exponent_ += deviance + stirling_error(k);
  square_ *= 2 * pi * k;
  return *this;
}

LargeHypergeometric::LargeHypergeometric(const Hypergeometric& urn)
    : urn_(urn),
      support_(urn.support()),
      mean_(urn.sample * (urn.marked / urn.population)),
      width_(1.7155277699214135 * std::sqrt(support_.variance + 0.5) + 0.8989161620588988),
      peak_(mass(support_.mode)) {}

/// The four cells of the table: marked or not, and in the sample or not.
Mass LargeHypergeometric::mass(double k) const {
  const double excess = k - mean_;
  return Mass()
      .times(k, excess)
      .times(urn_.sample - k, -excess)
      .times(urn_.marked - k, -excess)
      .times(urn_.unmarked() - urn_.sample + k, excess);
}

void LargeHypergeometric::operator()(Index count, const Bits* bits, double* out) const {
  const double fraction = mean_ - support_.mode + 0.5;
  first_kept(count, bits, out, [*this, fraction](Bits own) -> Attempt {
    const double u = unit(Supply(own).next());
    const double offset = width_ * (unit(own) - 0.5) / u + fraction;
    // Further out, the masses are under the least u².
    if (std::abs(offset) > 16 * width_) return {0, false};
    const double k = support_.mode + rounded_down(offset);
    return {k, k >= support_.least && k <= support_.most && mass(k).reaches(u * u, peak_)};
  });
}

double one_poisson(double mean, Bits bits) {
  if (mean >= least_mean_for_hat) return first_kept(bits, LargePoisson(mean));
  return search_upwards(unit(bits), exponential(-mean), Poisson{mean});
}

double one_binomial(const Binomial& binomial, double mass_of_zero, Bits bits) {
  if (binomial.trials * binomial.p < least_mean_for_hat)
    return search_upwards(unit(bits), mass_of_zero, binomial);
  const LargeBinomial large(binomial);
  return first_kept(bits, [&](Bits own) { return large(own, [&] { return large.peak(); }); });
}

}  // namespace aocl::rng
