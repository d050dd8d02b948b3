// Zipf's distribution: k = 1, 2, ... with a probability that goes as k⁻ᵃ.
//
// Rejection from the integer part of a Pareto variate (Devroye, 1986, X.6). That is k with a
// probability that goes as k⁻ᵃ g(k), where g(k) is the mean of s⁻ᵃ from 1 to 1 + 1/k. Since g rises
// to 1, k is kept with the probability g(1) / g(k). At least ln 2 of all attempts are.
#include <functional>
#include <numbers>

#include "rng/elementary.hpp"
#include "rng/samplers/attempts.hpp"
#include "rng/samplers/ziggurat.hpp"

namespace aocl::rng {
namespace {

class ZipfAttempt {
 public:
  explicit ZipfAttempt(double a) : a_(a), spread_(1 / (a - 1)), least_chance_(g(1)) {
    for (int k = 1; k <= tabulated; ++k) chances_[k - 1] = least_chance_ / g(k);
  }

  Attempt operator()(Bits bits) const {
    const double x = exponential(spread_ * standard_(bits));
    const double v = unit(Supply(bits).next());
    // A larger double is an integer already, and there g is 1 to working precision.
    if (x >= 0x1p53) return {x, v < least_chance_};
    const auto whole = static_cast<Index>(x);
    const auto k = static_cast<double>(whole);
    if (whole <= tabulated) return {k, v < chances_[whole - 1]};
    // g(k) lies between 1 - a / 2k and 1.
    const bool is_close = v * (k - a_ / 2) < k * least_chance_ && v >= least_chance_;
    return {k, (is_close ? v * g(k) : v) < least_chance_};
  }

 private:
  static constexpr int tabulated = 32;

  /// In this form nothing cancels, however near a is to 1.
  double g(double k) const {
    const double logarithm_of_end = logarithm_of_one_plus(1 / k);
    return k * logarithm_of_end * exponential_quotient((1 - a_) * logarithm_of_end);
  }

  double a_;
  double spread_;
  double least_chance_;
  std::array<double, tabulated> chances_{};
  Exponential standard_;
};

/// The tail is too long for any type of integers unless a is large, so doubles round what is beyond
/// 2⁵³ as they would a real variate.
SamplerPointer zipf(const Parameters& given) {
  const double a = given.finite(0);
  if (a <= 1) given.fail(0, "above 1");
  // The Pareto variate passes this once in 2⁶⁴.
  if (!given.is_double) given.require_held(0, exponential(64 * std::numbers::ln2 / (a - 1)));
  return by_block([attempt = ZipfAttempt(a)](Index count, Bits* bits, double* out) {
    first_kept(count, bits, out, std::cref(attempt));
  });
}

constexpr Law of_powers[]{{LawId::zipf, zipf}};

}  // namespace

constinit const std::span<const Law> power_laws = of_powers;

}  // namespace aocl::rng
