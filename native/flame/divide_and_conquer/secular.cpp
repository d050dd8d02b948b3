// Each step replaces f by a constant and two poles, which match its value and slope, and goes to
// the root of that. A bracket catches the steps that go astray.
#include "flame/divide_and_conquer/secular.hpp"

#include <algorithm>
#include <tuple>

namespace aocl::flame {
namespace {

/// Works in coordinates in which the pole nearer to the root is at 0 and the root is positive. The
/// other pole of the model, at `far`, is the one beyond the root, or for the last root the one
/// before.
class RootSearch {
 public:
  RootSearch(const SecularEquation& f, Index j) : f_(f), near_(j), split_(j + 1) {
    if (j + 1 == f.n) {
      split_ = j;
      far_ = point(0).distance_to(f.d[j - 1]);
      for (Index i = 0; i < f.n; ++i) high_ += f.rho * f.z[i] * f.z[i];
      evaluate(high_);
      high_ *= 2;
      return;
    }
    far_ = point(0).distance_to(f.d[j + 1]);
    high_ = far_ / 2;
    evaluate(high_);
    if (value_ >= 0) return;
    near_ = j + 1;
    direction_ = -1;
    value_ = -value_;
    std::swap(near_slope_, far_slope_);
  }

  PointNearPole run() {
    const double own_weight = abs2(f_.z[near_]);
    bool keeps_weight = true;
    for (int step = 0; step < 200 && std::abs(value_) > noise_; ++step) {
      (value_ > 0 ? high_ : low_) = x_;
      // The pole at 0 stands for all on its side, or else just for itself. Where the one way is
      // slow, the other is fast.
      const double near_slope = keeps_weight ? own_weight / x_ / x_ : near_slope_;
      double next = root_of_model(near_slope, far_slope_ + std::max(near_slope_ - near_slope, 0.0));
      if (std::abs(next - x_) <= unit_roundoff<double> * x_) break;
      if (!(low_ < next && next < high_) || (step > 12 && step % 2 == 0))
        next = low_ > 0 ? std::sqrt(low_) * std::sqrt(high_) : high_ / 16;
      if (!(low_ < next && next < high_)) break;
      const double before = value_;
      evaluate(next);
      if (step == 0 || std::abs(value_) > std::abs(before) / 10) keeps_weight = !keeps_weight;
    }
    return point(x_);
  }

 private:
  PointNearPole point(double x) const { return {f_.d[near_], direction_ * x, f_.squared}; }

  void evaluate(double x) {
    const auto sum = quotient_kernels().sum;
    const PoleSums before = sum(split_, f_.d, f_.z, point(x));
    const PoleSums after = sum(f_.n - split_, f_.d + split_, f_.z + split_, point(x));
    x_ = x;
    value_ = direction_ * (1 / f_.rho + before.value + after.value);
    std::tie(near_slope_, far_slope_) = near_ < split_ ? std::pair{before.slope, after.slope}
                                                       : std::pair{after.slope, before.slope};
    noise_ =
        unit_roundoff<double> * (1 / f_.rho + 2 * (std::abs(before.value) + std::abs(after.value)) +
                                 x * (before.slope + after.slope));
  }

  /// Of c - s / x + t / (far - x), which is that of c x² - b x + s far.
  double root_of_model(double near_slope, double far_slope) const {
    const double s = near_slope * x_ * x_;
    const double t = far_slope * abs2(far_ - x_);
    const double c = value_ + near_slope * x_ - far_slope * (far_ - x_);
    const double b = c * far_ + s + t;
    const double root = std::copysign(std::sqrt(std::abs(b * b - 4 * c * s * far_)), far_);
    return b * far_ > 0 ? 2 * s * far_ / (b + root) : (b - root) / (2 * c);
  }

  const SecularEquation& f_;
  Index near_;
  /// The poles before this one are summed apart from the rest.
  Index split_;
  double direction_ = 1;
  double far_ = 0;
  double low_ = 0;
  double high_ = 0;
  double x_ = 0;
  double value_ = 0;
  double near_slope_ = 0;
  double far_slope_ = 0;
  /// What rounding may have added to the value.
  double noise_ = 0;
};

}  // namespace

PointNearPole SecularEquation::root(Index j) const {
  return n == 1 ? PointNearPole{d[0], rho * z[0] * z[0], squared} : RootSearch(*this, j).run();
}

/// Löwner's formula: ρ z_i² = Π (λ_j - D_i) / Π (D_j - D_i), the latter without j = i.
void SecularEquation::fit_weights(const PointNearPole* roots, Range which, double* fitted) const {
  const auto accumulate = quotient_kernels().accumulate;
  const auto [first, end] = std::pair{which.first, which.end()};
  for (Index i = first; i < end; ++i) fitted[i] = roots[i].distance_to(d[i]);
  for (Index j = 0; j < n; ++j) {
    const Index stop = std::clamp(j, first, end);
    const Index resume = std::clamp(j + 1, first, end);
    accumulate(stop - first, d + first, roots[j], d[j], fitted + first);
    accumulate(end - resume, d + resume, roots[j], d[j], fitted + resume);
  }
  for (Index i = first; i < end; ++i)
    fitted[i] = std::copysign(std::sqrt(std::abs(fitted[i])), z[i]);
}

}  // namespace aocl::flame
