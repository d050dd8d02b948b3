#include "rng/samplers/counts.hpp"

#include <algorithm>
#include <cmath>

namespace aocl::rng {
namespace {

/// Poisson and gamma variates of this mean pass it less than once in 2⁶⁴ (Chernoff's bound).
double far_tail(double mean) { return mean + 10 * std::sqrt(mean) + 45; }

/// Larger numbers are integers already, and too large for any output.
double whole(double x) { return x < 0x1p53 ? rounded_down(x) : x; }

template <class Counts>
Counts held(const Parameters& given, int culprit, Counts counts) {
  given.require_held(culprit, counts.support().most);
  return counts;
}

}  // namespace

Poisson Poisson::read(const Parameters& given) {
  return held(given, 0, Poisson{given.non_negative(0)});
}

Support Poisson::support() const { return {0, whole(mean), whole(far_tail(mean)), mean}; }

Binomial Binomial::read(const Parameters& given) {
  return held(given, 0, Binomial{given.integer(0, 0), given.probability(1), 1 - given.numbers[1]});
}

Support Binomial::support() const {
  const double most = std::min(trials, whole(far_tail(trials * p)));
  return {0, std::min(trials, whole((trials + 1) * p)), most, trials * p * q};
}

Hypergeometric Hypergeometric::read(const Parameters& given) {
  const double population = given.integer(0, 0);
  return held(
      given, 1,
      Hypergeometric{population, given.integer(1, 0, population), given.integer(2, 0, population)});
}

Hypergeometric Hypergeometric::read_good_and_bad(const Parameters& given) {
  const double good = given.integer(0, 0);
  const double population = good + given.integer(1, 0, largest_count - good);
  return held(given, 2, Hypergeometric{population, given.integer(2, 0, population), good});
}

Support Hypergeometric::support() const {
  const double least = std::max(0.0, sample - unmarked());
  if (least == std::min(sample, marked)) return {least, least, least, 0};
  const double most = std::min({sample, marked, whole(far_tail(sample * (marked / population)))});
  const double mode =
      std::clamp(whole((sample + 1) * (marked + 1) / (population + 2)), least, most);
  return {least, mode, most,
          sample * (marked / population) * (unmarked() / population) *
              ((population - sample) / (population - 1))};
}

NegativeBinomial NegativeBinomial::read(const Parameters& given) {
  const double shape = given.non_negative(0);
  const double p = given.probability(1);
  if (p == 1) given.fail(1, "under 1");
  return held(given, p > 0.5 ? 1 : 0, NegativeBinomial{shape, p / (1 - p)});
}

NegativeBinomial NegativeBinomial::read_failures(const Parameters& given) {
  const double shape = given.positive(0);
  const double p = given.probability(1);
  return held(given, p < 0.5 ? 1 : 0, NegativeBinomial{shape, (1 - p) / given.positive(1)});
}

NegativeBinomial NegativeBinomial::read_geometric(const Parameters& given) {
  const double p = given.probability(0);
  return held(given, 0, NegativeBinomial{1, (1 - p) / given.positive(0)});
}

Support NegativeBinomial::support() const {
  return {0, shape > 1 ? whole((shape - 1) * scale) : 0, whole(far_tail(far_tail(shape) * scale)),
          shape * scale * (1 + scale)};
}

}  // namespace aocl::rng
