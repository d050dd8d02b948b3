// Outputs are summed directly where that costs least. Otherwise NaNs and outliers are set apart,
// and transforms give all the outputs that they get accurately, which for ordinary data leaves a
// few. If many are left, weights favour some of them at a time. Failing that the tile is halved,
// which sets its large elements apart from the rest. No data take more than a few times the work of
// the direct sums.
#include "fftw/convolution/sums.hpp"

#include <limits>

#include "fftw/convolution/cyclic.hpp"
#include "fftw/convolution/direct.hpp"
#include "fftw/convolution/outliers.hpp"
#include "fftw/convolution/tilt.hpp"
#include "fftw/convolution/transformed.hpp"

namespace aocl::fftw {
namespace {

/// Across the longest side. The half with the larger peak comes first, since what it adds to the
/// sums lets the other's errors pass.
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
  if (peak_of(halves[0].*operand) < peak_of(halves[1].*operand)) std::swap(halves[0], halves[1]);
  return halves;
}

template <Scalar T>
class Summation {
 public:
  Summation(const Tile<T>& whole, const Patch<T>& sums) : whole_(whole), sums_(sums) {}

  void add_all() {
    Tile<T> tile = whole_;
    const Outputs outputs(sums_.box);
    if (ends_directly(tile, outputs)) return;
    const auto has_many_nans = [](const Patch<const T>& operand) {
      return std::isinf(peak_of(operand)) && has_more_than(most_outliers, operand, is_nan<T>);
    };
    if (has_many_nans(tile.a) || has_many_nans(tile.b)) return add_around_nans(tile, outputs);
    add_around_outliers(tile, outputs);
  }

 private:
  /// Narrows the tile to the outputs, and adds their direct sums, unless transforms cost less.
  bool ends_directly(Tile<T>& tile, const Outputs& outputs) {
    if (outputs.empty()) return true;
    const Box hull = outputs.hull();
    tile.narrow_to(hull);
    if (cost_of_direct_sums(tile, outputs) > cost_of_transforms<T>(period_for(tile, hull)))
      return false;
    add_direct_sums(tile, outputs, sums_);
    return true;
  }

  /// A convolution counts the terms that are numbers, and outputs with fewer than all are NaN.
  void add_around_nans(const Tile<T>& tile, const Outputs& outputs) {
    const std::size_t last = tile.rank() - 1;
    const Outputs left = [&] {
      const auto indicator = [](T x) { return is_nan(x) ? 0.0 : 1.0; };
      const RealConvolution counts(tile, period_for(tile, sums_.box), indicator, indicator);
      return outputs.where([&](const OutputRun& run) {
        return [&, count = counts.from(run.start), sums = sums_.at(run.start),
                rows = tile.rows_of_terms(run.start)](Index i) {
          const Index terms = rows * tile.terms_along(last, run.start[last] + i).size;
          const bool is_number = count(i) + 0.5 > static_cast<double>(terms);
          if (!is_number) sums[i] *= std::numeric_limits<Real<T>>::quiet_NaN();
          return is_number;
        };
      });
    }();
    if (left.empty()) return;
    Masked<T> a(tile.a);
    Masked<T> b(tile.b);
    for (Masked<T>* operand : {&a, &b}) operand->zero_if(is_nan<T>, [](const Point&, Index) {});
    add_around_outliers({a.rest, b.rest}, left);
  }

  /// An element that is not finite must not meet the zeros that stand for the other operand's
  /// outliers. It meets those themselves, which adds their term twice and changes nothing.
  void add_around_outliers(const Tile<T>& tile, const Outputs& outputs) {
    Masked<T> a(tile.a);
    Masked<T> b(tile.b);
    const std::array outliers{take_outliers(tile.a, a), take_outliers(tile.b, b)};
    if (outliers[0].empty() && outliers[1].empty()) return add(tile, outputs);
    if (std::isinf(std::max(peak_of(a.rest), peak_of(b.rest)))) return add(tile, outputs);
    const auto add_directly = [&](const Tile<T>& part) {
      add_direct_sums(part, outputs.reached_by(part), sums_);
    };
    for (const Patch<const T>& outlier : outliers[0]) add_directly({outlier, tile.b});
    for (const Patch<const T>& outlier : outliers[1])
      add_directly({std::isinf(peak_of(outlier)) ? tile.a : a.rest, outlier});
    add({a.rest, b.rest}, outputs);
  }

  /// Adds the terms that the tile has of these outputs.
  void add(Tile<T> tile, const Outputs& wanted) {
    Outputs left = wanted.reached_by(tile);
    if (may_have_nan_) left = without_nan(left);
    if (ends_directly(tile, left)) return;
    const std::array peaks{peak_of(tile.a), peak_of(tile.b)};
    if (std::isinf(peaks[0]) || std::isinf(peaks[1])) {
      may_have_nan_ = true;
    } else {
      if (peaks[0] == 0 || peaks[1] == 0) return;
      // Tilts leave out what is negligible, so their transforms are then the shorter ones.
      const bool tilts_first = fades_out(tile.a, peaks[0]) && fades_out(tile.b, peaks[1]);
      left = tilts_first ? add_tilted(tile, left, false) : add_level(tile, left, peaks);
      if (ends_directly(tile, left)) return;
      left = tilts_first ? add_level(tile, left, {peak_of(tile.a), peak_of(tile.b)})
                         : add_tilted(tile, left, true);
      if (ends_directly(tile, left)) return;
    }
    for (const Tile<T>& half : halves_of(tile)) add(half, left);
  }

  /// Both return the outputs that are left.
  [[gnu::noinline]] Outputs add_level(const Tile<T>& tile, const Outputs& outputs,
                                      std::array<double, 2> peaks) {
    if (peaks[0] == 0 || peaks[1] == 0) return outputs;
    const WeightedTile<T> scaled{
        tile, std::vector<double>(tile.rank()), {}, {-std::logb(peaks[0]), -std::logb(peaks[1])}};
    return add_by_transforms(scaled, outputs, whole_, sums_);
  }

  /// It goes on while the tilts have saved more than they cost.
  [[gnu::noinline]] Outputs add_tilted(const Tile<T>& tile, Outputs left, bool needs_gain) {
    if (peak_of(tile.a) == 0 || peak_of(tile.b) == 0) return left;
    const Tilter<T> tilter(tile);
    for (double profit = 0; !left.empty();) {
      const std::optional<WeightedTile<T>> tilted = tilter.towards(left.middle(), needs_gain);
      if (!tilted) break;
      const Outputs tried = left.within(tilted->favoured);
      const double cost = cost_of_transforms<T>(period_for(tilted->tile, tried.hull()));
      const double before = cost_of_direct_sums(tile, tried);
      if (before < cost) {
        add_direct_sums(tile, tried, sums_);
        left = left.without(tried);
        continue;
      }
      const Outputs failed = add_by_transforms(*tilted, tried, whole_, sums_);
      left = left.without(tried.without(failed));
      const double saved = before - cost_of_direct_sums(tile, failed);
      profit += saved - cost;
      if (saved == 0 || profit < 0) break;
    }
    return left;
  }

  /// No further term changes a NaN.
  Outputs without_nan(const Outputs& outputs) const {
    return outputs.where([&](const OutputRun& run) {
      return [sum = sums_.at(run.start)](Index i) {
        return !std::isnan(std::real(sum[i])) ||
               (ComplexScalar<T> && !std::isnan(std::imag(sum[i])));
      };
    });
  }

  const Tile<T>& whole_;
  const Patch<T>& sums_;
  bool may_have_nan_ = false;
};

}  // namespace

template <Scalar T>
void sum_terms(const Tile<T>& tile, const Patch<T>& sums) {
  for_each_piece(sums.box,
                 [&](const Point& start, Index count) { std::fill_n(sums.at(start), count, T{}); });
  Summation<T>(tile, sums).add_all();
}

AOCL_INSTANTIATE_FUNCTION(sum_terms);

}  // namespace aocl::fftw
