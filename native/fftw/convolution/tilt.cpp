#include "fftw/convolution/tilt.hpp"

#include <limits>
#include <tuple>

#include "generated/tuned/convolution.hpp"

namespace aocl::fftw {
namespace {

using Profile = Relief::Profile;

using tuned::convolution::least_cell;
using tuned::convolution::least_gain;
using tuned::convolution::most_cells_in_row;

/// Elements are left out that lie this many bits below the last one of the peak.
constexpr int guard_bits = 27;
template <Scalar T>
constexpr int negligible_bits = std::numeric_limits<Real<T>>::digits + guard_bits;

constexpr double nothing = -std::numeric_limits<double>::infinity();

double top_of(const Profile& profile) {
  return std::ranges::max(profile, {}, &Relief::Slab::height).height;
}

/// Where along an axis the peak of a level profile lies once it has a slope.
Index summit_of(const Profile& profile, double slope) {
  Index summit = profile[0].range.first + profile[0].range.size / 2;
  double top = nothing;
  for (const auto& [range, height] : profile) {
    const Index middle = range.first + range.size / 2;
    const double tilted = height + slope * static_cast<double>(middle);
    if (tilted > top) std::tie(top, summit) = std::tie(tilted, middle);
  }
  return summit;
}

/// That with which the two summits add up to k. Their sum rises with the slope.
double slope_towards(Index k, const Profile& a, const Profile& b) {
  const Index length =
      a.back().range.end() - a[0].range.first + b.back().range.end() - b[0].range.first;
  double step = std::min(Weights::steepest, Weights::most_rise / static_cast<double>(length)) / 2;
  double slope = 0;
  for (; step * static_cast<double>(length) > 0.25 && step >= Weights::finest_slope; step /= 2) {
    const Index summit = summit_of(a, slope) + summit_of(b, slope);
    if (summit == k) break;
    slope += summit < k ? step : -step;
  }
  return std::trunc(slope / Weights::finest_slope) * Weights::finest_slope;
}

/// From the first slab that reaches a height to the last.
Range range_above(double height, const Profile& profile) {
  const auto reaches = [height](const Relief::Slab& slab) { return slab.height >= height; };
  const Index first = std::ranges::find_if(profile, reaches)->range.first;
  return {first, std::find_if(profile.rbegin(), profile.rend(), reaches)->range.end() - first};
}

/// About the outputs that have a term within `tried_bits` of the largest, and output k. The two
/// factors of a term may share those bits in any way.
Range favoured_range(Index k, const Profile& a, const Profile& b) {
  constexpr double bits = tuned::convolution::tried_bits;
  Index first = k;
  Index end = k + 1;
  for (const double of_a : {0.0, bits / 4, bits / 2, 3 * bits / 4, bits}) {
    const Range some =
        sums_of(range_above(top_of(a) - of_a, a), range_above(top_of(b) - (bits - of_a), b));
    first = smaller(first, some.first);
    end = larger(end, some.end());
  }
  return {first, end - first};
}

}  // namespace

template <Scalar T>
Relief::Relief(const Patch<const T>& operand)
    : box_(operand.box), width_(larger(ceil_div(box_.back().size, most_cells_in_row), least_cell)) {
  const auto peak = row_kernels<T>().peak;
  const Index length = box_.back().size;
  for_each_row(box_, [&](const Point& start) {
    const T* row = operand.at(start);
    for (Index first = 0; first < length; first += width_) {
      stop_if_cancelled();
      const double size = peak(smaller(width_, length - first), parts_of(row + first));
      heights_.push_back(static_cast<float>(size > 0 ? std::log2(size) : nothing));
    }
  });
}

std::vector<Profile> Relief::profiles(const std::vector<double>& slopes) const {
  const std::size_t last = box_.size() - 1;
  std::vector<Profile> all(box_.size());
  for (std::size_t axis = 0; axis <= last; ++axis) {
    const Index width = axis == last ? width_ : 1;
    for (Index first = box_[axis].first; first < box_[axis].end(); first += width)
      all[axis].push_back({common(box_[axis], {first, width}), nothing});
  }
  const float* cell = heights_.data();
  for_each_row(box_, [&](const Point& start) {
    stop_if_cancelled();
    double rise = std::max(slopes[last] * static_cast<double>(width_ - 1), 0.0);
    for (std::size_t axis = 0; axis < last; ++axis)
      rise += slopes[axis] * static_cast<double>(start[axis] - box_[axis].first);
    double top = nothing;
    for (Slab& slab : all[last]) {
      const double height = *cell++ + rise;
      slab.height = std::max(slab.height, height);
      top = std::max(top, height);
      rise += slopes[last] * static_cast<double>(width_);
    }
    for (std::size_t axis = 0; axis < last; ++axis) {
      double& height = all[axis][start[axis] - box_[axis].first].height;
      height = std::max(height, top);
    }
  });
  return all;
}

template <Scalar T>
Tilter<T>::Tilter(const Tile<T>& tile) : tile_(tile), reliefs_{Relief(tile.a), Relief(tile.b)} {
  const std::vector<double> none(tile.rank());
  level_ = {reliefs_[0].profiles(none), reliefs_[1].profiles(none)};
}

template <Scalar T>
std::optional<WeightedTile<T>> Tilter<T>::towards(const Point& output, bool needs_gain) const {
  constexpr int negligible = negligible_bits<T>;
  const std::size_t last = tile_.rank() - 1;
  WeightedTile<T> tilted{tile_, {}, {corner_of(tile_.a.box), corner_of(tile_.b.box)}, {}};
  double gain = 0;
  for (std::size_t axis = 0; axis <= last; ++axis) {
    tilted.slopes.push_back(slope_towards(output[axis], level_[0][axis], level_[1][axis]));
    gain +=
        tilted.slopes[axis] * static_cast<double>(output[axis] - tile_.outputs_along(axis).first);
  }
  const std::array both{reliefs_[0].profiles(tilted.slopes), reliefs_[1].profiles(tilted.slopes)};
  for (const std::size_t which : {0, 1}) {
    Patch<const T>& operand = which == 0 ? tilted.tile.a : tilted.tile.b;
    const std::vector<Profile>& profiles = both[which];
    const double top = top_of(profiles[last]);
    // The weighted peak is at least this, wherever in its cell it lies.
    const double peak =
        top - std::abs(tilted.slopes[last]) * static_cast<double>(profiles[last][0].range.size);
    gain += top_of(level_[which][last]) - peak;
    tilted.offsets[which] = -std::ceil(top);
    tilted.neglected +=
        std::ldexp(std::sqrt(2 * static_cast<double>(volume_of(operand.box))), 1 - negligible);
    for (std::size_t axis = 0; axis <= last; ++axis)
      operand.narrow(axis, range_above(peak - negligible, profiles[axis]));
  }
  if ((needs_gain && gain < least_gain) || tilted.tile.terms_of(output) == 0) return std::nullopt;
  for (std::size_t axis = 0; axis <= last; ++axis) {
    tilted.favoured.push_back(common(tilted.tile.outputs_along(axis),
                                     favoured_range(output[axis], both[0][axis], both[1][axis])));
  }
  return tilted;
}

template <Scalar T>
bool fades_out(const Patch<const T>& operand, double peak) {
  const std::size_t last = operand.box.size() - 1;
  const Range row = operand.box[last];
  const Index size = ceil_div(row.size, tuned::convolution::faded_one_in);
  return std::ranges::any_of(std::array{row.first, row.end() - size}, [&](Index first) {
    Patch<const T> end = operand;
    end.narrow(last, {first, size});
    return peak_of(end) < std::ldexp(peak, -negligible_bits<T>);
  });
}

AOCL_INSTANTIATE_FUNCTION(fades_out);

template class Tilter<float>;
template class Tilter<double>;
template class Tilter<Complex64>;
template class Tilter<Complex128>;

}  // namespace aocl::fftw
