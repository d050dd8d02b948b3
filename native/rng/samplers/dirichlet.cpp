// Dirichlet's distribution: a gamma variate for each category, divided by their sum.
#include "core/number_text.hpp"
#include "rng/long_loops.hpp"
#include "rng/samplers/gamma.hpp"

namespace aocl::rng {
namespace {

class Dirichlet : public Sampler {
 public:
  /// Some alpha is above 0.
  explicit Dirichlet(const std::vector<double>& alphas)
      : Sampler({.width = std::ssize(alphas), .draws = std::ssize(alphas)}) {
    const auto [least, most] = std::ranges::minmax(alphas);
    is_damped_ = least < 1;
    unit_ = std::min(most, 1.0);
    scale_ = most > 0x1p900 ? 0x1p-100 : 1;
    categories_.reserve(alphas.size());
    until_cancelled(shape.width, [&](Index j) {
      categories_.push_back({Gamma(alphas[j]), unit_ / alphas[j]});
    });
    throw_if_cancelled();
  }

  void sample(Index count, Bits* bits, double* out) const override {
    const Index k = shape.width;
    is_damped_ ? damped_gammas(count, bits, out) : plain_gammas(count, bits, out);
    for (double* row = out; row < out + count * k && !cancelled(); row += k) {
      double sum = 0;
      for (double& x : std::span(row, k)) sum += x *= scale_;
      for (double& x : std::span(row, k)) x /= sum;
    }
  }

 private:
  /// Category by category, so that they can be had on vectors.
  void plain_gammas(Index count, const Bits* bits, double* out) const {
    const Index k = shape.width;
    alignas(cache_line_bytes) Bits own[draws_per_block];
    alignas(cache_line_bytes) double gammas[draws_per_block];
    until_cancelled(k, [&](Index j) {
      for (Index i = 0; i < count; ++i) own[i] = bits[i * k + j];
      categories_[j].gamma.cubed.fill(count, own, gammas);
      for (Index i = 0; i < count; ++i) out[i * k + j] = gammas[i];
    });
  }

  /// With tiny alphas, every exp(-E / alpha) of a row can underflow. So they are all divided by the
  /// largest, in the exponent. Meanwhile the other factors wait in place of the draws.
  [[gnu::flatten]] void damped_gammas(Index count, Bits* bits, double* out) const {
    const Index k = shape.width;
    for (Index first = 0; first < count * k; first += k) {
      double least = HUGE_VAL;
      until_cancelled(k, [&](Index j) {
        const auto& [gamma, weight] = categories_[j];
        Bits& draw = bits[first + j];
        Supply more(draw);
        draw = std::bit_cast<Bits>(gamma.cubed(draw, more));
        least = std::min(least, out[first + j] = gamma.damping(more) * weight);
      });
      if (cancelled()) return;
      for (double& x : std::span(out + first, k)) x = (least - x) / unit_;
    }
    kernels().exponentials(count * k, out);
    for (Index i = 0; i < count * k; ++i) out[i] *= std::bit_cast<double>(bits[i]);
  }

  struct Category {
    Gamma gamma;
    /// `unit_` / alpha, which may be infinite.
    double weight;
  };

  std::vector<Category> categories_;
  /// Whether some alpha is under 1.
  bool is_damped_;
  /// Exponents are held times this, which keeps that of the largest alpha finite.
  double unit_;
  /// Keeps the sum finite.
  double scale_;
};

/// (alphas, how many there are). As in NumPy, an alpha of 0 gives 0.
SamplerPointer dirichlet(const Parameters& given) {
  const auto k = static_cast<Index>(given.integer(1, 1));
  const Reals array = given.array(0, 0, k);
  std::vector<double> alphas;
  alphas.reserve(k);
  until_cancelled(k, [&](Index j) {
    const double alpha = array[j];
    if (!(alpha >= 0 && std::isfinite(alpha))) {
      fail_argument(0, text("must hold finite numbers of at least 0, but its element ", j, " is ",
                            as_javascript_shows(alpha)));
    }
    alphas.push_back(alpha + 0);  // Not -0.
  });
  throw_if_cancelled();
  if (std::ranges::max(alphas) == 0) fail_argument(0, "must not be all zeros");
  return std::make_unique<Dirichlet>(alphas);
}

constexpr Law on_simplex[]{{LawId::dirichlet, dirichlet}};

}  // namespace

constinit const std::span<const Law> simplex_laws = on_simplex;

}  // namespace aocl::rng
