// A direct sum of t terms has an error of up to about √t ε S, where S is the sum of their sizes.
// Transforms may put an error of about ε ‖a‖ ‖b‖ into any output, however small its own terms are.
//
// So a second convolution, of |a| with |b|, finds S, and an output takes its value from transforms
// only if ‖a‖ ‖b‖ ≤ 2 √t S. For the other outputs the tile is halved, which sets its large or
// non-finite elements apart from the rest, until direct sums cost less. Ordinary data need that
// only near the ends, where t is small. No data take more than a few times the direct sums' work.
#include "fftw/convolution/sums.hpp"

#include <cmath>
#include <limits>
#include <optional>

#include "core/arithmetic.hpp"
#include "core/threads/cancellation.hpp"
#include "fftw/convolution/cyclic.hpp"
#include "fftw/convolution/outputs.hpp"
#include "fftw/kernels/rows.hpp"

namespace aocl::fftw {
namespace {

constexpr double allowed_error_ratio = 2;

/// Costs, in units of one real term of a direct sum.
constexpr double cost_of_row = 64;
constexpr double cost_of_point_and_level = 16;
constexpr double cost_of_starting_transforms = 50'000;

struct Survey {
  /// The largest size of an element. NaN counts as infinite.
  double peak = 0;
  bool has_zeros = false;
  bool has_signs = false;
};

template <Scalar T>
Survey survey_of(const Patch<const T>& patch) {
  Real<T> peak = 0;
  bool has_nan = false;
  Survey survey{.has_signs = ComplexScalar<T>};
  for_each_row(patch.box, [&](const Point& start) {
    for (const T x : std::span(patch.at(start), patch.box.back().size)) {
      peak = std::max(peak, abs1(x));
      has_nan |= std::isnan(abs1(x));
      survey.has_zeros |= abs1(x) == 0;
      survey.has_signs |= std::real(x) < 0;
    }
  });
  survey.peak = has_nan ? std::numeric_limits<double>::infinity() : peak;
  return survey;
}

/// A power of two that brings an operand near 1, so that its transform cannot overflow.
template <class R>
int exponent_of(const Survey& survey) {
  using Limits = std::numeric_limits<R>;
  return std::clamp(std::ilogb(survey.peak), Limits::min_exponent, Limits::max_exponent - 2);
}

/// Across the longest side. The half with the larger peak comes first, since what it adds to S
/// lets the other's errors pass.
template <Scalar T>
std::array<Tile<T>, 2> halves_of(const Tile<T>& tile) {
  const auto longest = [](const Box& box) {
    return std::ranges::max_element(box, {}, &Range::size);
  };
  const auto operand =
      longest(tile.a.box)->size >= longest(tile.b.box)->size ? &Tile<T>::a : &Tile<T>::b;
  const Box& box = (tile.*operand).box;
  const std::size_t axis = longest(box) - box.begin();
  const auto [first, size] = box[axis];
  std::array halves{tile, tile};
  (halves[0].*operand).narrow(axis, {first, size / 2});
  (halves[1].*operand).narrow(axis, {first + size / 2, size - size / 2});
  if (survey_of(halves[0].*operand).peak < survey_of(halves[1].*operand).peak)
    std::swap(halves[0], halves[1]);
  return halves;
}

template <Scalar T>
bool prefers_direct_sums(const Tile<T>& tile, const Outputs& outputs, const Box& period) {
  const std::size_t last = tile.rank() - 1;
  double direct = 0;
  outputs.for_each_run([&](const OutputRun& run) {
    const Index taps = tile.terms_along(last, run.start[last] + run.size / 2).size;
    const double row =
        cost_of_row + static_cast<double>(run.size * parts<T>) * static_cast<double>(taps);
    direct += static_cast<double>(tile.rows_of_terms(run.start)) * row;
  });
  const auto points = static_cast<double>(volume_of(period));
  return direct <=
         cost_of_starting_transforms + cost_of_point_and_level * points * std::log2(points);
}

/// Those that have a term other than 0. A convolution of ones and zeros counts such terms.
template <Scalar T>
Outputs with_terms(const Tile<T>& tile, const Outputs& outputs, const Box& period) {
  const auto indicator = [](T x) { return x == T{} ? 0.0 : 1.0; };
  const Cyclic<double> counts(tile, period, indicator, indicator);
  const double half = static_cast<double>(volume_of(period)) / 2;
  return outputs.where([&](const OutputRun& run) {
    return [half, count = counts.at(run.start)](Index i) { return count[i] > half; };
  });
}

template <Scalar T>
class Summation {
  using R = Real<T>;

 public:
  Summation(const Tile<T>& whole, Index count) : sums(count), whole_(whole) {}

  /// Adds the terms that the tile has of these outputs.
  void add(Tile<T> tile, const Outputs& wanted) {
    Outputs left = wanted.reached_by(tile);
    if (may_have_nan_) left = without_nan(left);
    if (left.empty() || cancelled()) return;
    const Box hull = left.hull();
    tile.narrow_to(hull);
    const Box period = period_for(tile, hull);
    if (prefers_direct_sums(tile, left, period)) return add_directly(tile, left);

    const Survey a = survey_of(tile.a);
    const Survey b = survey_of(tile.b);
    if (a.peak * b.peak == 0) return;
    if (std::isfinite(a.peak) && std::isfinite(b.peak)) {
      left = add_by_transforms(tile, left, period, a, b);
      if (prefers_direct_sums(tile, left, period)) return add_directly(tile, left);
      if (a.has_zeros || b.has_zeros) left = with_terms(tile, left, period);
    } else {
      may_have_nan_ = true;
    }
    for (const Tile<T>& half : halves_of(tile)) add(half, left);
  }

  std::vector<T> sums;

 private:
  /// No further term changes a NaN.
  Outputs without_nan(const Outputs& outputs) const {
    return outputs.where([&](const OutputRun& run) {
      return [sum = &sums[run.place]](Index i) {
        return !std::isnan(std::real(sum[i])) ||
               (ComplexScalar<T> && !std::isnan(std::imag(sum[i])));
      };
    });
  }

  void add_directly(const Tile<T>& tile, const Outputs& outputs) {
    const std::size_t last = tile.rank() - 1;
    const bool a_is_longer = tile.a.box.back().size >= tile.b.box.back().size;
    const Tile<T> turned = a_is_longer ? tile : Tile<T>{tile.b, tile.a};
    Box terms = turned.b.box;
    outputs.for_each_run([&](const OutputRun& run) {
      for (std::size_t axis = 0; axis < last; ++axis)
        terms[axis] = turned.terms_along(axis, run.start[axis]);
      Point i = corner_of(turned.a.box);
      for_each_row(terms, [&](const Point& j) {
        for (std::size_t axis = 0; axis < last; ++axis) i[axis] = run.start[axis] - j[axis];
        add_row(turned, turned.a.at(i), turned.b.at(j), run);
      });
    });
  }

  /// For one row of a and one of b, which is no longer.
  void add_row(const Tile<T>& tile, const T* a, const T* b, const OutputRun& run) {
    const auto add_sums = kernels_for<RowKernels<T>>(settings().target).add_sums;
    const std::size_t last = tile.rank() - 1;
    const Range of_a = tile.a.box.back();
    const Range of_b = tile.b.box.back();
    for (Index done = 0; done < run.size && !cancelled();) {
      const Index k = run.start[last] + done;
      const Range j = tile.terms_along(last, k);
      // Neighbours that each have a term for all of b go together.
      const Index count =
          j.size == of_b.size ? smaller(run.size - done, of_a.end() + of_b.first - k) : 1;
      add_sums(count, j.size, reinterpret_cast<const R*>(a + (k - j.first - of_a.first)),
               reinterpret_cast<const R*>(b + (j.first - of_b.first)),
               reinterpret_cast<R*>(&sums[run.place + done]));
      done += count;
    }
  }

  /// Returns the outputs for which transforms are not accurate enough, and adds nothing to those.
  Outputs add_by_transforms(const Tile<T>& tile, const Outputs& outputs, const Box& period,
                            const Survey& a, const Survey& b) {
    least_sizes_.resize(sums.size());
    const std::array exponents{exponent_of<R>(a), exponent_of<R>(b)};
    std::array<double, 2> squares{};
    const auto scaled = [&](std::size_t which) {
      return [factor = std::ldexp(R{1}, -exponents[which]), &sum = squares[which]](T x) {
        sum += abs2(x * factor);
        return x * factor;
      };
    };
    const auto size = [&](std::size_t which) {
      return [factor = std::ldexp(R{1}, -exponents[which])](T x) { return abs1(x) * factor; };
    };
    const Cyclic<T> values(tile, period, scaled(0), scaled(1));
    std::optional<Cyclic<R>> sizes;
    if (a.has_signs || b.has_signs) sizes.emplace(tile, period, size(0), size(1));

    // The product of the two powers may be out of range, where the outputs are not.
    const int exponent = exponents[0] + exponents[1];
    const auto points = static_cast<double>(volume_of(period));
    const auto unscaled = [up = std::ldexp(1 / points, exponent / 2),
                           rest = std::ldexp(1.0, exponent - exponent / 2)](auto x) {
      return x * up * rest;
    };
    const double norms = std::sqrt(squares[0] * squares[1]) * points;
    const double error_of_sizes = 64 * std::numeric_limits<R>::epsilon() * norms;
    const double needed = unscaled(norms / allowed_error_ratio);
    const double per_needed = 1 / needed;
    const bool errors_underflow = needed < std::numeric_limits<R>::min();

    const std::size_t last = tile.rank() - 1;
    return outputs.where([&](const OutputRun& run) {
      const T* value = values.at(run.start);
      const R* size_of_terms = sizes ? sizes->at(run.start) : reinterpret_cast<const R*>(value);
      const Index rows = whole_.rows_of_terms(run.start);
      return [&, value, size_of_terms, rows, place = run.place, k = run.start[last]](Index i) {
        double& least = least_sizes_[place + i];
        least = std::max(least, unscaled(size_of_terms[i] - error_of_sizes));
        const double ratio = least * per_needed;
        const auto terms = static_cast<double>(rows * whole_.terms_along(last, k + i).size);
        const bool is_accurate = errors_underflow || ratio * ratio * terms >= 1;
        using Wide = std::conditional_t<ComplexScalar<T>, Complex128, double>;
        if (is_accurate) sums[place + i] += static_cast<T>(unscaled(Wide(value[i])));
        return !is_accurate;
      };
    });
  }

  const Tile<T>& whole_;
  /// For each output, a lower bound on S.
  std::vector<double> least_sizes_;
  bool may_have_nan_ = false;
};

}  // namespace

template <Scalar T>
std::vector<T> sums_of_terms(const Tile<T>& tile, const Box& outputs) {
  Summation<T> summation(tile, volume_of(outputs));
  summation.add(tile, Outputs(outputs));
  return std::move(summation.sums);
}

AOCL_INSTANTIATE_FUNCTION(sums_of_terms);

}  // namespace aocl::fftw
