// A direct sum of t terms has an error of up to about √t u S, where S is the sum of their sizes and
// u the unit roundoff. So an output takes its value from transforms if their error is within half
// of that. S is at least the size of that value, and of the sum so far. Where terms cancel, neither
// says much, and a second convolution, of |a| with |b|, finds S.
#include "fftw/convolution/transformed.hpp"

#include <limits>

#include "core/arithmetic.hpp"
#include "fftw/convolution/direct.hpp"
#include "generated/tuned/convolution.hpp"

namespace aocl::fftw {
namespace {

/// Slopes put several roundings into each term, which a sum of fewer terms may not have.
constexpr Index least_tilted_terms = 16;

/// Beside elements near 1, this covers all that underflows.
constexpr double least_error = 0x1p-400;

template <Scalar T>
class Transformed {
  using R = Real<T>;
  using Wide = std::conditional_t<ComplexScalar<T>, Complex128, double>;

 public:
  Transformed(const WeightedTile<T>& weighted, const Period& period, const Tile<T>& whole,
              const Patch<T>& sums)
      : weighted_(weighted),
        whole_(whole),
        sums_(sums),
        values_(period),
        inverse_(weighted.inverse_weights()) {
    const Tile<T>& tile = weighted.tile;
    Cyclic<Wide> other(period);
    const Contents a{tile.a.box, lay_out(tile.a, weighted.weights_of(0), values_)};
    const Contents b{tile.b.box, lay_out(tile.b, weighted.weights_of(1), other)};
    norms_ = a.norm * b.norm;
    Rounding rounding{static_cast<double>(volume_of(period.box)), 0};
    if (sizeof(R) == sizeof(double) && norms_ > least_error) {
      rounding = values_.convolve_precisely_with(other, a, b);
    } else {
      values_.convolve_with(other);
      rounding.error = norms_ * rounding.factor;
    }
    per_factor_ = 1 / rounding.factor;
    const double error = 0x1p-53 * rounding.error * per_factor_ + weighted.neglected * norms_;
    needed_ = 2 * error / (std::numeric_limits<R>::epsilon() / 2) + least_error;
  }

  /// `sizes_from(point)(i)` is a lower bound on the weighted S of the output i places further on.
  template <class SizesFrom>
  Outputs add_accurate(const Outputs& outputs, const SizesFrom& sizes_from) const {
    return outputs.picked([&](const OutputRun& run, const auto& leave) {
      const auto sizes = sizes_from(run.start);
      for (Index first = 0; first < run.size; first += inverse_.length())
        add_segment(run, {first, smaller(inverse_.length(), run.size - first)}, sizes, leave);
    });
  }

  /// For a tile that is not tilted.
  Outputs add_accurate_by_sizes(const Outputs& outputs, const Period& period) const {
    const auto size = [&](std::size_t which) {
      return [weight = weighted_.weights_of(which).from(weighted_.origins[which], 0)](T x) {
        return abs1(Wide(x) * weight.first * weight.second);
      };
    };
    const RealConvolution sizes(weighted_.tile, period, size(0), size(1));
    return add_accurate(outputs, [&, error = 0x1p-45 * norms_](const Point& start) {
      return [error, size_at = sizes.from(start)](Index i) { return size_at(i) - error; };
    });
  }

 private:
  /// For some outputs of a run. Calls `leave(i)` for those that it does not add.
  void add_segment(const OutputRun& run, Range some, const auto& sizes, const auto& leave) const {
    const std::size_t last = whole_.rank() - 1;
    const Wide* values = values_.at(run.start);
    T* sums = sums_.at(run.start);
    const Index rows = whole_.rows_of_terms(run.start);
    const auto terms_at = [&](Index i) {
      return rows * whole_.terms_along(last, run.start[last] + i).size;
    };
    const auto unweighted = [segment = inverse_.from(run.start, some.first), some](auto x,
                                                                                   Index i) {
      return x * segment.rest[i - some.first] * segment.second * segment.first;
    };
    const double per_factor = per_factor_;
    const double needed = needed_;
    const Index least_terms = weighted_.is_tilted() ? least_tilted_terms : 0;
    // The outputs in between have no fewer.
    const bool has_terms = smaller(terms_at(some.first), terms_at(some.end() - 1)) >= least_terms;
    for (Index i = some.first; i < some.end(); ++i) {
      const Wide value = values[i] * per_factor;
      if (abs1(value) < needed || !has_terms) [[unlikely]] {
        const Index terms = terms_at(i);
        const double root = std::sqrt(static_cast<double>(terms));
        const double limit = unweighted(needed, i);
        const bool is_accurate =
            root * std::max(abs1(value), sizes(i)) >= needed ||
            limit < std::numeric_limits<R>::min() ||
            (limit <= std::numeric_limits<R>::max() && !(root * abs1(sums[i]) < limit));
        if (!is_accurate || terms < least_terms) {
          leave(i);
          continue;
        }
      }
      sums[i] += static_cast<T>(unweighted(value, i));
    }
  }

  /// Returns the norm of the weighted operand.
  static double lay_out(const Patch<const T>& operand, const Weights& weights, Cyclic<Wide>& into) {
    const Index longest = weights.length() / parts<T>;
    const auto weigh = row_kernels<T>().weigh;
    const Patch<Wide> place = into.corner(operand.box);
    double squares = 0;
    for_each_piece(operand.box, [&](const Point& start, Index count) {
      const T* from = operand.at(start);
      Wide* to = place.at(start);
      for (Index i = 0; i < count; i += longest) {
        const auto [first, second, rest] = weights.from(start, i);
        squares += weigh(smaller(longest, count - i) * parts<T>, parts_of(from + i), first, second,
                         rest, parts_of(to + i));
      }
    });
    return std::sqrt(squares);
  }

  const WeightedTile<T>& weighted_;
  const Tile<T>& whole_;
  const Patch<T>& sums_;
  Cyclic<Wide> values_;
  Weights inverse_;
  double norms_;
  double per_factor_;
  /// What √t S must be, with the weights.
  double needed_;
};

/// Those that have a term other than 0. A convolution of ones and zeros counts such terms.
template <Scalar T>
Outputs with_terms(const Tile<T>& tile, const Outputs& outputs, const Period& period) {
  const auto indicator = [](T x) { return x == T{} ? 0.0 : 1.0; };
  const RealConvolution counts(tile, period, indicator, indicator);
  return outputs.where([&](const OutputRun& run) {
    return [count = counts.from(run.start)](Index i) { return count(i) > 0.5; };
  });
}

}  // namespace

template <Scalar T>
double cost_of_transforms(const Period& period) {
  namespace costs = tuned::convolution;
  constexpr double of_point_and_level =
      parts<T> * (sizeof(Real<T>) == sizeof(double) ? costs::double_point : costs::single_point);
  const auto points = static_cast<double>(volume_of(period.box));
  return costs::transforms + of_point_and_level * points * std::log2(points);
}

template <Scalar T>
Outputs add_by_transforms(const WeightedTile<T>& weighted, const Outputs& outputs,
                          const Tile<T>& whole, const Patch<T>& sums) {
  const Tile<T>& tile = weighted.tile;
  const Period period = period_for(tile, outputs.hull());
  const Transformed<T> transformed(weighted, period, whole, sums);
  Outputs left =
      transformed.add_accurate(outputs, [](const Point&) { return [](Index) { return 0.0; }; });
  if (weighted.is_tilted()) return left;

  const auto repays_a_look_for = [&](const auto& test) {
    return cost_of_direct_sums(tile, left) >
               tuned::convolution::share_of_second_look * cost_of_transforms<T>(period) &&
           (has_more_than(0, tile.a, test) || has_more_than(0, tile.b, test));
  };
  if (repays_a_look_for([](T x) { return x == T{}; })) left = with_terms(tile, left, period);
  if (repays_a_look_for([](T x) { return ComplexScalar<T> || std::real(x) < 0; }))
    left = transformed.add_accurate_by_sizes(left, period);
  return left;
}

AOCL_INSTANTIATE_FUNCTION(cost_of_transforms);
AOCL_INSTANTIATE_FUNCTION(add_by_transforms);

}  // namespace aocl::fftw
