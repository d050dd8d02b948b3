#include "accuracy/subjects.hpp"

#include <cmath>
#include <numbers>

namespace aocl::accuracy {

#define UNARY(f)                                                                       \
  [](mpfr_t result, const mpfr_t x, const mpfr_t) { mpfr_##f(result, x, MPFR_RNDN); }, \
      [](double x, double) { return f(x); }, [](long double x, long double) { return f##l(x); }
#define BINARY(f)                                                                           \
  [](mpfr_t result, const mpfr_t x, const mpfr_t y) { mpfr_##f(result, x, y, MPFR_RNDN); }, \
      [](double x, double y) { return f(x, y); },                                           \
      [](long double x, long double y) { return f##l(x, y); }

namespace {

void exact_lgamma(mpfr_t result, const mpfr_t x, const mpfr_t /*y*/) {
  int sign = 0;
  mpfr_lgamma(result, &sign, x, MPFR_RNDN);
}

/// The plain one writes to `signgam`, which threads share.
long double long_lgamma(long double x, long double /*y*/) {
  int sign = 0;
  return lgammal_r(x, &sign);
}

/// 1, 2, and one in each half of a unit below -2, found by bisection.
std::vector<long double> zeros_of_lgamma() {
  std::vector<long double> zeros{1, 2};
  for (int half = 4; half < 36; ++half) {
    const int pole = (half + 1) / 2;
    long double above = -pole;
    long double below = above + (half % 2 == 0 ? -0.5L : 0.5L);
    for (int step = 0; step < 64; ++step) {
      const long double middle = (above + below) / 2;
      (long_lgamma(middle, 0) > 0 ? above : below) = middle;
    }
    zeros.push_back(below);
  }
  return zeros;
}

}  // namespace

const std::vector<Subject>& subjects() {
  using libm::Name;
  constexpr long double eighth_turn = std::numbers::pi_v<long double> / 4;
  constexpr long double half_ln2 = std::numbers::ln2_v<long double> / 2;
  constexpr long double root2 = std::numbers::sqrt2_v<long double>;
  constexpr std::pair of_exp{105., 750.};
  constexpr std::pair of_angles{4e4, 1e7};
  static const std::vector<Subject> all{
      {Name::sin, 1, UNARY(sin), of_angles, eighth_turn},
      {Name::cos, 1, UNARY(cos), of_angles, eighth_turn},
      {Name::tan, 1, UNARY(tan), of_angles, eighth_turn},
      {Name::asin, 1, UNARY(asin), {1, 1}, 0.5},
      {Name::acos, 1, UNARY(acos), {1, 1}, 0.5},
      {Name::atan, 1, UNARY(atan), {8, 8}, 0.5},
      {Name::atan2, 1, BINARY(atan2), {8, 8}, 0.5, Partner::similar},
      {Name::sinh, 1, UNARY(sinh), of_exp, half_ln2},
      {Name::cosh, 1, UNARY(cosh), of_exp, half_ln2},
      {Name::tanh, 1, UNARY(tanh), {11, 21}, half_ln2 / 2},
      {Name::asinh, 1, UNARY(asinh), {8, 8}, root2 / 4},
      {Name::acosh, 1, UNARY(acosh), {8, 8}, 1},
      {Name::atanh, 1, UNARY(atanh), {1, 1}, 1},
      {Name::exp, 1, UNARY(exp), of_exp, half_ln2},
      {Name::exp2, 1, UNARY(exp2), {151, 1080}, 0.5},
      {Name::exp10, 1, UNARY(exp10), {46, 325}, half_ln2 / std::numbers::ln10_v<long double>},
      {Name::expm1, 1, UNARY(expm1), of_exp, half_ln2},
      {Name::log, 1, UNARY(log), {8, 8}, root2 / 2},
      {Name::log2, 1, UNARY(log2), {8, 8}, root2 / 2},
      {Name::log10, 1, UNARY(log10), {8, 8}, root2 / 2},
      {Name::log1p, 1, UNARY(log1p), {8, 8}, root2 - 1},
      {Name::pow, 1, BINARY(pow), {2, 2}, 1. / 512, Partner::exponent},
      {Name::cbrt, 1, UNARY(cbrt), {8, 8}, root2 / 2},
      {Name::sqrt, 0.5000001, UNARY(sqrt), {4, 4}, 1},
      {Name::hypot, 1, BINARY(hypot), {8, 8}, 1, Partner::similar},
      {Name::erf, 1, UNARY(erf), {4.5, 6.5}, 1. / 32},
      {Name::erfc, 1, UNARY(erfc), {11, 28}, 1. / 32},
      {Name::tgamma,
       1,
       [](mpfr_t result, const mpfr_t x, const mpfr_t) { mpfr_gamma(result, x, MPFR_RNDN); },
       [](double x, double) { return tgamma(x); },
       [](long double x, long double) { return tgammal(x); },
       {45, 190},
       0.5},
      {Name::lgamma,
       1,
       exact_lgamma,
       [](double x, double) { return static_cast<double>(long_lgamma(x, 0)); },
       long_lgamma,
       {40, 40},
       0.5,
       Partner::none,
       zeros_of_lgamma()},
      {Name::fast_exp, 4, UNARY(exp), of_exp, half_ln2},
      {Name::fast_log, 4, UNARY(log), {8, 8}, root2 / 2},
      {Name::fast_sin, 4, UNARY(sin), of_angles, 2 * eighth_turn},
      {Name::fast_cos, 4, UNARY(cos), of_angles, 2 * eighth_turn},
      {Name::fast_tanh, 4, UNARY(tanh), {11, 21}, half_ln2 / 2},
      {Name::fast_pow, 4, BINARY(pow), {2, 2}, 1. / 512, Partner::exponent},
  };
  return all;
}

}  // namespace aocl::accuracy
