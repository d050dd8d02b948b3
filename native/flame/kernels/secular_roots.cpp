// Each step replaces f by a constant and two poles, which match its value and slope, and goes to
// the root of that (Li, "Solving secular equations stably and efficiently", 1993). A bracket
// catches the steps that go astray. A lane that has its root stands still until the others have
// theirs.
#include "flame/kernels/secular_roots.hpp"

#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET {
namespace {

/// Works in coordinates in which the pole nearer to the root is at 0 and the root is positive. The
/// other pole of the model, at `far`, is the one beyond the root, or for the last root the one
/// before.
template <bool Squared>
class RootSearch {
  using V = Vector<double>;
  using Mask = decltype(V{} < V{});
  static constexpr double roundoff = flame::unit_roundoff<double>;

 public:
  /// For up to a vector of roots, of an equation with at least two.
  AOCL_INLINE RootSearch(const flame::SecularEquation& f, Range which)
      : f_(f), constant_(1 / f.rho) {
    mixed_.first = smaller(which.first + 1, f.n - 1);
    mixed_.size = smaller(which.end(), f.n - 1) - mixed_.first;
    V other{};
    V weight{};
    V other_weight{};
    for (int lane = 0; lane < lanes<double>; ++lane) {
      const Index j = smaller(which.first + lane, which.end() - 1);
      const Index neighbour = j + 1 < f.n ? j + 1 : j - 1;
      origin_[lane] = f.d[j];
      other[lane] = f.d[neighbour];
      weight[lane] = f.z[j];
      other_weight[lane] = f.z[neighbour];
    }
    far_ = from_origin(other);
    const Mask is_last = far_ < 0;
    split_pole_ = is_last ? origin_ : other;
    double total = 0;
    for (Index i = 0; which.end() == f.n && i < f.n; ++i) total += f.rho * f.z[i] * f.z[i];
    x_ = is_last ? broadcast(total) : far_ / 2;
    high_ = is_last ? 2 * x_ : x_;
    evaluate();

    const Mask turns = (value_ < 0) & ~is_last;
    origin_ = turns ? other : origin_;
    direction_ = turns ? -direction_ : direction_;
    value_ *= direction_;
    own_weight_ = turns ? other_weight * other_weight : weight * weight;
    is_after_ = turns | is_last;
  }

  AOCL_INLINE void run() {
    Mask keeps_weight = ~Mask{};
    Mask done{};
    V low{};
    for (int step = 0; step < 200; ++step) {
      done |= ~(absolute(value_) > noise_);
      if (every_lane(done)) return;
      high_ = value_ > 0 ? x_ : high_;
      low = value_ > 0 ? low : x_;
      V next = root_of_model(keeps_weight);
      done |= absolute(next - x_) <= roundoff * x_;
      const auto is_inside = [&] { return (low < next) & (next < high_); };
      const Mask is_trusted = step > 12 && step % 2 == 0 ? Mask{} : is_inside();
      if (!every_lane(is_trusted | done)) {
        const V middle = low > 0 ? square_root(low) * square_root(high_) : high_ / 16;
        next = is_trusted ? next : middle;
        done |= ~is_inside();
      }
      if (every_lane(done)) return;
      x_ = done ? x_ : next;
      const V before = value_;
      evaluate();
      keeps_weight ^= step == 0 ? ~Mask{} : 10 * absolute(value_) > absolute(before);
    }
  }

  AOCL_INLINE flame::PointNearPole root(Index lane) const {
    return {origin_[lane], direction_[lane] * x_[lane], Squared};
  }

 private:
  struct Sums {
    V value{};
    V slope{};

    AOCL_INLINE void add(V ratio, double z) {
      value = multiply_add(ratio, broadcast(z), value);
      slope = multiply_add(ratio, ratio, slope);
    }
  };

  AOCL_INLINE V from_origin(V d) const {
    return Squared ? (d - origin_) * (d + origin_) : d - origin_;
  }

  /// The poles on either side are summed apart, and from the farthest on, which rounds least.
  AOCL_INLINE void evaluate() {
    const V offset = direction_ * x_;
    const auto ratio = [&](Index i) {
      return f_.z[i] / (from_origin(broadcast(f_.d[i])) - offset);
    };
    Sums before;
    Sums after;
    for (Index i = 0; i < mixed_.first; ++i) before.add(ratio(i), f_.z[i]);
    for (Index i = f_.n - 1; i >= mixed_.end(); --i) after.add(ratio(i), f_.z[i]);
    V ratios[lanes<double>];
    for (Index i = mixed_.first; i < mixed_.end(); ++i) {
      ratios[i - mixed_.first] = ratio(i);
      before.add(f_.d[i] < split_pole_ ? ratios[i - mixed_.first] : V{}, f_.z[i]);
    }
    for (Index i = mixed_.end() - 1; i >= mixed_.first; --i)
      after.add(f_.d[i] < split_pole_ ? V{} : ratios[i - mixed_.first], f_.z[i]);
    value_ = direction_ * (constant_ + before.value + after.value);
    slope_before_ = before.slope;
    slope_after_ = after.slope;
    noise_ = roundoff * (constant_ + 2 * (absolute(before.value) + absolute(after.value)) +
                         x_ * (before.slope + after.slope));
  }

  /// Of c - s / x + t / (far - x), which is that of c x² - b x + s far. The pole at 0 stands for
  /// all on its side, or else keeps its own weight. Where the one way is slow, the other is fast.
  AOCL_INLINE V root_of_model(Mask keeps_weight) const {
    const V of_side = is_after_ ? slope_after_ : slope_before_;
    const V near_slope = keeps_weight ? own_weight_ / x_ / x_ : of_side;
    const V far_slope =
        (is_after_ ? slope_before_ : slope_after_) + greater(of_side - near_slope, V{});
    const V s = near_slope * x_ * x_;
    const V t = far_slope * (far_ - x_) * (far_ - x_);
    const V c = value_ + near_slope * x_ - far_slope * (far_ - x_);
    const V b = c * far_ + s + t;
    const V size = square_root(absolute(b * b - 4 * c * s * far_));
    const V root = far_ < 0 ? -size : size;
    const Mask would_cancel = b * far_ > 0;
    return (would_cancel ? 2 * s * far_ : b - root) / (would_cancel ? b + root : 2 * c);
  }

  const flame::SecularEquation f_;
  /// The poles that are before the split in some lanes, and after it in others.
  Range mixed_{};
  double constant_;
  /// The first after the split, which is at the root, or for the last root before its pole.
  V split_pole_{};
  /// The pole at 0, and whether it is after the split.
  V origin_{};
  V own_weight_{};
  Mask is_after_{};
  V direction_ = broadcast(1.0);
  V far_{};
  V high_{};
  V x_{};
  V value_{};
  V slope_before_{};
  V slope_after_{};
  /// What rounding may have added to the value.
  V noise_{};
};

template <bool Squared>
AOCL_INLINE void search_roots(const flame::SecularEquation& f, Range which,
                              flame::PointNearPole* roots) {
  for (Index first = which.first; first < which.end(); first += lanes<double>) {
    const Index count = smaller(lanes<double>, which.end() - first);
    RootSearch<Squared> search(f, {first, count});
    search.run();
    for (Index lane = 0; lane < count; ++lane) roots[first + lane] = search.root(lane);
  }
}

[[gnu::flatten]] void find_roots(const flame::SecularEquation& f, Range which,
                                 flame::PointNearPole* roots) {
  if (f.n == 1 && which.size == 1) {
    roots[0] = {f.d[0], f.rho * f.z[0] * f.z[0], f.squared};
    return;
  }
  f.squared ? search_roots<true>(f, which, roots) : search_roots<false>(f, which, roots);
}

[[gnu::flatten]] void narrow_vector(Index n, const double* from, float* to) {
  Index i = 0;
  for (; i + lanes<float> <= n; i += lanes<float>)
    store(to + i, narrowed(load(from + i), load(from + i + lanes<double>)));
  for (; i < n; ++i) to[i] = static_cast<float>(from[i]);
}

constexpr flame::SecularKernels make(flame::SecularKernels /*type*/) {
  return {find_roots, narrow_vector};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_TABLES(make,
                    template struct KernelsOf<flame::SecularKernels, AOCL_TARGET::this_target>;)
