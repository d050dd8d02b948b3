#include "accuracy/complex.hpp"

#include <cmath>
#include <complex>
#include <cstdio>
#include <limits>
#include <numbers>
#include <random>
#include <vector>

#include "core/cpu/cpu.hpp"
#include "libm/complex.hpp"

namespace aocl::accuracy {
namespace {

using LongComplex = std::complex<long double>;
using DoubleLimits = std::numeric_limits<double>;

struct ComplexSubject {
  libm::Name name;
  /// In ULP. An error must be below it.
  int bound;
  LongComplex (*truth)(LongComplex z, LongComplex w);
};

#define OF_ONE(f, bound)                                                       \
  {                                                                            \
    libm::Name::f, bound, [](LongComplex z, LongComplex) { return std::f(z); } \
  }

const ComplexSubject complex_subjects[] = {
    OF_ONE(exp, 4),
    OF_ONE(log, 3),
    OF_ONE(log10, 3),
    OF_ONE(sqrt, 3),
    OF_ONE(sin, 4),
    OF_ONE(cos, 4),
    OF_ONE(tan, 8),
    OF_ONE(sinh, 4),
    OF_ONE(cosh, 4),
    OF_ONE(tanh, 8),
    OF_ONE(asin, 6),
    OF_ONE(acos, 6),
    OF_ONE(atan, 6),
    OF_ONE(asinh, 6),
    OF_ONE(acosh, 6),
    OF_ONE(atanh, 6),
    {libm::Name::pow, 3, [](LongComplex z, LongComplex w) { return std::exp(w * std::log(z)); }}};

class ComplexSampler {
 public:
  explicit ComplexSampler(std::uint64_t seed) : bits_(seed) {}

  Complex128 first() {
    if (bits_() % 4 != 0) return {part(), part()};
    const bool is_on_circle = bits_() % 2 == 0;
    return std::polar(is_on_circle ? 1 : std::exp2(between(-3, 3)),
                      bits_() % 4 == 0 ? sign() * std::exp2(between(-40, 0)) : between(-4, 4));
  }

  /// Powers cover the whole range.
  Complex128 exponent(Complex128 z) {
    switch (bits_() % 4) {
      case 0: return std::round(between(-1, 1) * (bits_() % 2 == 0 ? 5 : 300));
      case 1: return {between(-4, 4), between(-4, 4)};
      case 2: return between(-4, 4);
      default: return Complex128{between(-760, 720), between(-100, 100)} / std::log(z);
    }
  }

 private:
  double between(double from, double to) {
    return from + (to - from) * static_cast<double>(bits_() >> 11) * 0x1p-53;
  }
  double sign() { return bits_() % 2 == 0 ? 1 : -1; }

  double part() {
    const double near_one = 1 + sign() * std::exp2(between(-56, 0));
    switch (bits_() % 10) {
      case 0: return sign() * std::exp2(between(-1075, 1024));
      case 1:
        return sign() * std::exp2(bits_() % 2 == 0 ? between(-1076, -1015) : between(1020, 1024));
      case 2: return sign() * std::exp2(between(-60, 60));
      case 3: return sign() * near_one;
      case 4: return sign() * static_cast<double>(bits_() % 2);
      case 5: return std::round(between(-9, 9)) * std::numbers::pi / 2 * near_one;
      case 6: return sign() * between(0, 1500);
      case 7: return between(-25, 25);
      default: return between(-2, 2);
    }
  }

  std::mt19937_64 bits_;
};

/// Each pair of parts that are special, or at which a function is.
std::vector<Complex128> special_points() {
  std::vector<double> parts{0,
                            DoubleLimits::denorm_min(),
                            1e-200,
                            0.5,
                            1,
                            2,
                            4,
                            710,
                            1e200,
                            DoubleLimits::max(),
                            DoubleLimits::infinity(),
                            DoubleLimits::quiet_NaN()};
  for (std::size_t i = parts.size(); i-- > 0;) parts.push_back(-parts[i]);
  std::vector<Complex128> points;
  for (const double re : parts) {
    for (const double im : parts) points.emplace_back(re, im);
  }
  return points;
}

/// In units of the last place of `size`.
double error_of_part(double got, long double truth, long double size) {
  constexpr double is_wrong = DoubleLimits::infinity();
  if (std::isnan(got) || std::isnan(truth))
    return std::isnan(got) == std::isnan(truth) ? 0 : is_wrong;
  if (std::isinf(got) && got == static_cast<double>(truth)) return 0;
  const int place = std::max(size == 0 ? -2000 : std::ilogb(size), -1022) - 52;
  return static_cast<double>(std::ldexp(std::abs(got - truth), -std::min(place, 1023 - 52)));
}

/// The standard leaves signs open where a NaN comes in or goes out, and where a periodic function
/// meets an infinite angle.
bool has_open_signs(libm::Name name, Complex128 z, LongComplex truth) {
  using enum libm::Name;
  const bool has_no_angle = ((name == exp || name == tanh) && std::isinf(z.imag())) ||
                            (name == tan && std::isinf(z.real()));
  return has_no_angle || std::isnan(z.real()) || std::isnan(z.imag()) || std::isnan(truth.real()) ||
         std::isnan(truth.imag());
}

double complex_error(libm::Name name, Complex128 z, Complex128 w, Complex128 got,
                     LongComplex truth) {
  if (name == libm::Name::pow) {
    // The standard has no special values for it. The tests of the package have ours.
    const long double size = std::abs(truth);
    const long double allowed = std::abs(LongComplex(w) * std::log(LongComplex(z))) / 128 +
                                std::abs(LongComplex(w)) * 0x1p-1019L;
    if (!std::isfinite(allowed) || size > DoubleLimits::max()) return 0;
    return std::max(error_of_part(got.real(), truth.real(), size),
                    error_of_part(got.imag(), truth.imag(), size)) -
           static_cast<double>(allowed);
  }
  const auto of_part = [&](double ours, long double part) {
    if (std::signbit(ours) != std::signbit(part)) {
      if (!has_open_signs(name, z, truth)) return DoubleLimits::infinity();
      if (part == 0 || std::isinf(part) || name == libm::Name::acosh) ours = -ours;
    }
    return error_of_part(ours, part, std::abs(part));
  };
  return std::max(of_part(got.real(), truth.real()), of_part(got.imag(), truth.imag()));
}

}  // namespace

void measure_complex(Index samples, std::uint64_t seed) {
  ComplexSampler sampler(seed);
  std::vector<Complex128> z = special_points();
  for (Index i = 0; i < samples; ++i) z.push_back(sampler.first());
  std::vector<Complex128> w = z;
  for (Complex128& each : w) each = sampler.exponent(each);

  std::vector<LongComplex> truths(z.size());
  std::vector<Complex128> results(z.size());
  for (const auto& [name, bound, truth] : complex_subjects) {
    for (std::size_t i = 0; i < z.size(); ++i) truths[i] = truth(z[i], w[i]);
    for (std::size_t index = 0; index < target_names.size(); ++index) {
      const auto target = static_cast<Target>(index);
      if (!host_cpu().supports(target)) continue;
      const libm::ComplexForm form =
          kernels_for<libm::ComplexForms>(target).of[static_cast<int>(name)];
      form(std::ssize(z), z.data(), w.data(), results.data());
      std::pair<double, std::size_t> worst{};
      for (std::size_t i = 0; i < z.size(); ++i) {
        const double error = complex_error(name, z[i], w[i], results[i], truths[i]);
        if (!(error <= worst.first)) worst = {std::isnan(error) ? HUGE_VAL : error, i};
      }
      const auto [error, at] = worst;
      std::printf("%s %s %d %.9g %.17g %.17g", libm::names[static_cast<int>(name)],
                  target_names[index].data(), bound, error, z[at].real(), z[at].imag());
      if (name == libm::Name::pow) std::printf(" %.17g %.17g", w[at].real(), w[at].imag());
      std::puts("");
    }
  }
}

}  // namespace aocl::accuracy
