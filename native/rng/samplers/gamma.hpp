// Gamma variates of scale 1, and what is made of two of them.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>

#include "rng/elementary.hpp"
#include "rng/kernels/kernels.hpp"
#include "rng/samplers/sampler.hpp"
#include "rng/samplers/ziggurat.hpp"

namespace aocl::rng {

/// `exact(draw)` for each of a block of draws. `shortcut(count, bits, out)` is quicker on a long
/// block, and gives NaN where it does not know.
template <class Shortcut, class Exact>
void transform_with_shortcut(Index count, const Bits* bits, double* out, Shortcut shortcut,
                             Exact exact) {
  if (count < tuned::draws::least_gammas_on_vectors) return transform(count, bits, out, exact);
  shortcut(count, bits, out);
  for (Index i = 0; i < count; ++i) {
    if (std::isnan(out[i])) [[unlikely]]
      out[i] = exact(bits[i]);
  }
}

/// For a shape of at least 1 (Marsaglia and Tsang, 2000): d (1 + t)³ with d = shape - ⅓ and t
/// normal, kept with the probability exp(3d (ln(1 + t) - t + t²/2 - t³/3)).
class Cubed {
 public:
  explicit Cubed(double shape) : d_(shape - 1.0 / 3), spread_(1 / (3 * std::sqrt(d_))) {}

  double operator()(Bits bits, Supply& more) const {
    for (;; bits = more.next()) {
      const double t = spread_ * normal_(bits);
      const double root = 1 + t;
      const double miss = unit(more.next());
      if (is_squeezed(d_, t, miss) || is_kept(d_, t, miss)) [[likely]]
        return d_ * (root * root * root);
    }
  }

  /// A variate for each of a block of draws.
  void fill(Index count, const Bits* bits, double* out) const {
    transform_with_shortcut(
        count, bits, out,
        [this](Index size, const Bits* draws, double* cubes) {
          first_attempts(size, draws, draws, 1, cubes);
        },
        [*this](Bits own) {
          Supply more(own);
          return (*this)(own, more);
        });
  }

  /// The first attempts of a block on vectors, with NaN where the squeeze does not keep one. The
  /// normal variates come from `own`, and the uniforms have this number in the supplies of `bits`.
  void first_attempts(Index count, const Bits* own, const Bits* bits, Bits number,
                      double* out) const {
    normal_.fill(count, own, 0, spread_, out);
    kernels().squeezed_cubes(count, bits, number, d_, out);
  }

  /// The same where the normal variates have this number in the supplies, and the uniforms the
  /// next.
  void supplied_attempts(Index count, const Bits* bits, Bits number, double* out) const {
    alignas(cache_line_bytes) Bits own[draws_per_block];
    kernels().supplied(count, bits, number, own);
    first_attempts(count, own, bits, number + 1, out);
  }

 private:
  [[gnu::noinline]] static bool is_kept(double d, double t, double miss) {
    if (t <= -1) return false;
    const double rest = logarithm_of_one_plus(t) - t * (1 - t * (0.5 - t / 3));
    return logarithm(1 - miss) < d * (3 * rest);
  }

  Normal normal_;
  double d_;
  double spread_;
};

/// For any positive shape. Below 1 it is a variate of shape + 1 times exp(-E / shape), with E
/// exponential.
struct Gamma {
  explicit Gamma(double its_shape)
      : shape(std::max(its_shape, 0x1p-1074)), cubed(shape < 1 ? shape + 1 : shape) {}

  double operator()(Bits bits, Supply& more) const {
    const double x = cubed(bits, more);
    return shape < 1 ? x * exponential(-damping(more) / shape) : x;
  }

  /// E, or 0 where there is none.
  double damping(Supply& more) const { return shape < 1 ? standard_exponential(more.next()) : 0; }

  double shape;
  Cubed cubed;
  Exponential standard_exponential;
};

/// `factor(bits, more)` times exp(`exponent(more)`), with the exponentials on vectors. Meanwhile
/// the factors wait in place of the draws.
template <class Factor, class Exponent>
[[gnu::flatten]] void times_exponential(Index count, Bits* bits, double* out, Factor factor,
                                        Exponent exponent) {
  for (Index i = 0; i < count; ++i) {
    Supply more(bits[i]);
    bits[i] = std::bit_cast<Bits>(factor(bits[i], more));
    out[i] = exponent(more);
  }
  kernels().exponentials(count, out);
  for (Index i = 0; i < count; ++i) out[i] *= std::bit_cast<double>(bits[i]);
}

/// One gamma variate over another. With tiny shapes both underflow, so their exponents meet first.
class GammaRatio {
 public:
  GammaRatio(double shape_above, double shape_below)
      : above_(shape_above),
        below_(shape_below),
        least_(std::min(above_.shape, below_.shape)),
        weight_above_(least_ / above_.shape),
        weight_below_(least_ / below_.shape) {}

  void operator()(Index count, Bits* bits, double* out) const {
    const auto cubes = [above = above_.cubed, below = below_.cubed](Bits own, Supply& more) {
      const double numerator = above(own, more);
      return numerator / below(more.next(), more);
    };
    if (least_ >= 1) {
      const auto shortcut = [this](Index size, const Bits* draws, double* ratios) {
        alignas(cache_line_bytes) double denominators[draws_per_block];
        above_.cubed.first_attempts(size, draws, draws, 1, ratios);
        below_.cubed.supplied_attempts(size, draws, 2, denominators);
        for (Index i = 0; i < size; ++i) ratios[i] /= denominators[i];
      };
      return transform_with_shortcut(count, bits, out, shortcut, [=](Bits own) {
        Supply more(own);
        return cubes(own, more);
      });
    }
    times_exponential(count, bits, out, cubes, [*this](Supply& more) {
      const double down = above_.damping(more) * weight_above_;
      return (below_.damping(more) * weight_below_ - down) / least_;
    });
  }

 private:
  Gamma above_;
  Gamma below_;
  double least_;
  double weight_above_;
  double weight_below_;
};

/// What turns a normal variate into Student's: √(df / χ²). It stays finite, so that 0 stays 0.
class StudentFactor {
 public:
  explicit StudentFactor(double df) : gamma_(df / 2) {}

  double operator()(Bits bits, Supply& more) const { return of(gamma_(bits, more)); }

  /// For a variate of `gamma()`. NaN stays NaN.
  double of(double variate) const { return std::min(std::sqrt(gamma_.shape / variate), 0x1p1000); }
  const Gamma& gamma() const { return gamma_; }

 private:
  Gamma gamma_;
};

}  // namespace aocl::rng
