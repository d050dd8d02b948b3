// The continuous distributions of one variable.
#include "rng/kernels/kernels.hpp"
#include "rng/samplers/attempts.hpp"
#include "rng/samplers/gamma.hpp"
#include "rng/samplers/sampler.hpp"

namespace aocl::rng {
namespace {

/// From `low` up to but not including `high`.
SamplerPointer uniform(const Parameters& given) {
  const double high = given.at_least(1, 0);
  const double low = given.numbers[0];
  const double most = std::nextafter(high, low);
  return by_block([=](Index count, Bits* bits,
                      double* out) { kernels().uniforms(count, bits, low, high - low, most, out); },
                  {.least = low, .most = most});
}

/// The second argument is AMD's variance, or NumPy's standard deviation.
template <bool IsVariance>
auto shifted_normal(const Parameters& given) {
  const double mean = given.finite(0);
  const double deviation = IsVariance ? std::sqrt(given.non_negative(1)) : given.non_negative(1);
  return [=, normal = Normal()](Index count, Bits* bits, double* out) {
    normal.fill(count, bits, mean, deviation, out);
  };
}

template <bool IsVariance>
SamplerPointer normal(const Parameters& given) {
  return by_block(shifted_normal<IsVariance>(given));
}

template <bool IsVariance>
SamplerPointer lognormal(const Parameters& given) {
  return by_block(
      [normal = shifted_normal<IsVariance>(given)](Index count, Bits* bits, double* out) {
        normal(count, bits, out);
        kernels().exponentials(count, out);
      });
}

SamplerPointer scaled_exponential(const Parameters& given) {
  return by_block(
      [mean = given.non_negative(0), standard = Exponential()](
          Index count, Bits* bits, double* out) { standard.fill(count, bits, -0.0, mean, out); });
}

/// (b E)^(1/a), with E exponential.
SamplerPointer weibull(const Parameters& given) {
  const double power = std::min(1 / given.positive(0), 0x1p1000);
  const double shift = power * logarithm(given.positive(1));
  return by_block([=, standard = Exponential()](Index count, Bits* bits, double* out) {
    standard.fill(count, bits, 0, 1, out);
    kernels().logarithms(count, shift, power, out);
    kernels().exponentials(count, out);
  });
}

SamplerPointer logistic(const Parameters& given) {
  return by_block([location = given.finite(0), scale = given.non_negative(1)](
                      Index count, Bits* bits, double* out) {
    transform(count, bits, out, [](Bits draw) { return unit(draw) / (1 - unit(draw)); });
    kernels().logarithms(count, location, scale, out);
  });
}

/// One normal variate over another.
double standard_cauchy(Normal normal, Bits bits, Supply& more) {
  return normal(bits) / normal(more.next());
}

SamplerPointer cauchy(const Parameters& given) {
  return by_draw(
      [median = given.finite(0), scale = given.non_negative(1), normal = Normal()](Bits bits) {
        Supply more(bits);
        return median + scale * standard_cauchy(normal, bits, more);
      });
}

/// By inversion, from the end on whose side of the mode the variate falls.
SamplerPointer triangular(const Parameters& given) {
  const double mode = given.at_least(1, 0);
  given.at_least(2, 1);
  const double high = given.at_least(2, 0);
  const double low = given.numbers[0];
  const double range = high - low;
  const double before = range > 0 ? (mode - low) / range : 0;
  struct Side {
    double end, reach, share, end_probability;
  };
  const std::array<Side, 2> sides{{{low, range, before, 0}, {high, -range, before - 1, 1}}};
  return by_draw(
      [=](Bits bits) {
        const double u = unit(bits);
        const Side& side = sides[static_cast<int>(u > before)];
        const double x = side.end + side.reach * std::sqrt((u - side.end_probability) * side.share);
        return std::min(std::max(x, low), high);
      },
      {.least = low, .most = high});
}

SamplerPointer scaled_gamma(double shape, double scale) {
  if (shape < 1) {
    return by_block([=, gamma = Gamma(shape)](Index count, Bits* bits, double* out) {
      times_exponential(count, bits, out, gamma.cubed,
                        [=](Supply& more) { return -gamma.damping(more) / gamma.shape; });
      for (double& x : std::span(out, count)) x *= scale;
    });
  }
  return by_block([scale, cubed = Cubed(shape)](Index count, Bits* bits, double* out) {
    cubed.fill(count, bits, out);
    for (Index i = 0; i < count && scale != 1; ++i) out[i] *= scale;
  });
}

SamplerPointer gamma(const Parameters& given) {
  const double shape = given.non_negative(0);
  return scaled_gamma(shape, given.non_negative(1));
}

SamplerPointer chi_squared(const Parameters& given) {
  return scaled_gamma(given.positive(0) / 2, 2);
}

SamplerPointer beta(const Parameters& given) {
  const double a = given.positive(0);
  return by_block(
      [gammas = GammaRatio(a, given.positive(1))](Index count, Bits* bits, double* out) {
        gammas(count, bits, out);
        for (double& x : std::span(out, count)) x = x < 0x1p100 ? x / (1 + x) : 1;
      });
}

SamplerPointer fisher(const Parameters& given) {
  const double above = given.positive(0);
  const double below = given.positive(1);
  return by_block(
      [=, gammas = GammaRatio(above / 2, below / 2)](Index count, Bits* bits, double* out) {
        gammas(count, bits, out);
        for (double& x : std::span(out, count)) x = x / above * below;
      });
}

SamplerPointer student(const Parameters& given) {
  const StudentFactor factor(given.positive(0));
  const auto exact = [factor, normal = Normal()](Bits bits) {
    Supply more(bits);
    return normal(bits) * factor(more.next(), more);
  };
  if (factor.gamma().shape < 1) return by_draw(exact);
  const auto shortcut = [factor, normal = Normal()](Index count, const Bits* bits, double* out) {
    alignas(cache_line_bytes) double gammas[draws_per_block];
    factor.gamma().cubed.supplied_attempts(count, bits, 1, gammas);
    normal.fill(count, bits, 0, 1, out);
    for (Index i = 0; i < count; ++i) out[i] *= factor.of(gammas[i]);
  };
  return by_block([=](Index count, Bits* bits, double* out) {
    transform_with_shortcut(count, bits, out, shortcut, exact);
  });
}

/// Rejection from a wrapped Cauchy distribution (Best and Fisher, 1979), written in
/// t = tan(θ/2) = γ C, where nothing cancels however large κ is. The ratio of the densities goes
/// as w exp(-w), with w = q + 2κ sin²(θ/2) and q = 2κγ² / (1 - γ²).
SamplerPointer von_mises(const Parameters& given) {
  const double kappa = given.non_negative(0);
  const double mean = std::remainder(given.finite(1), 2 * pi);
  const double q = 0.5 + 0.5 / (std::sqrt(1 + 4 * kappa * kappa) + 2 * kappa);
  const double width = std::sqrt(q / 2) / std::sqrt(kappa + q / 2);
  const double slope = q * (kappa / (kappa + q / 2));
  const auto tangent = [=, normal = Normal()](Bits bits) -> Attempt {
    Supply more(bits);
    const double c = standard_cauchy(normal, bits, more);
    const double t = width * c;
    const double w = q + slope * (c * c) / (1 + t * t);
    return {t, unit(more.next()) < w * exponential(1 - w)};
  };
  return by_block(
      [=](Index count, Bits* bits, double* out) {
        first_kept(count, bits, out, tangent);
        for (double& x : std::span(out, count)) {
          x = mean + 2 * arctangent(x);
          x -= 2 * pi * (static_cast<int>(x > pi) - static_cast<int>(x < -pi));
        }
      },
      {.least = -pi, .most = pi});
}

constexpr Law continuous[]{
    {LawId::beta, beta},
    {LawId::cauchy, cauchy},
    {LawId::chisquared, chi_squared},
    {LawId::exponential, scaled_exponential},
    {LawId::f, fisher},
    {LawId::gamma, gamma},
    {LawId::gaussian, normal<true>},
    {LawId::normal, normal<false>},
    {LawId::logistic, logistic},
    {LawId::lognormal, lognormal<true>},
    {LawId::lognormal_of_sigma, lognormal<false>},
    {LawId::studentst, student},
    {LawId::triangular, triangular},
    {LawId::uniform, uniform},
    {LawId::vonmises, von_mises},
    {LawId::weibull, weibull},
};

}  // namespace

constinit const std::span<const Law> continuous_laws = continuous;

}  // namespace aocl::rng
