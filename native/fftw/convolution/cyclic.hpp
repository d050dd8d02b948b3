// The outputs of a tile by transforms: the spectrum of a cyclic convolution is the product of the
// two spectra.
#pragma once

#include <algorithm>
#include <bit>

#include "core/settings/settings.hpp"
#include "fftw/convolution/patch.hpp"
#include "fftw/plan_cache.hpp"

namespace aocl::fftw {

/// One period, which starts at the tile's first output. Outputs may wrap round, but not onto those
/// that are wanted. Its lengths are 4, 5 or 6 times a power of two, so that a few plans serve.
template <Scalar T>
Box period_for(const Tile<T>& tile, const Box& wanted) {
  Box period(tile.rank());
  for (std::size_t axis = 0; axis < tile.rank(); ++axis) {
    const Range all = tile.outputs_along(axis);
    const Index least = larger(wanted[axis].end() - all.first, all.end() - wanted[axis].first);
    const auto power = static_cast<Index>(std::bit_ceil(static_cast<std::uint64_t>(least)));
    const Index fitted = round_up(least, larger(power / 8, 1));
    period[axis] = {all.first, 8 * fitted > 6 * power ? power : fitted};
  }
  return period;
}

/// The convolution of `of_a(a)` with `of_b(b)`, times the volume of the period.
template <Scalar U>
class Cyclic {
  using R = Real<U>;

 public:
  template <Scalar T>
  Cyclic(const Tile<T>& tile, const Box& period, const auto& of_a, const auto& of_b)
      : pitch_(ComplexScalar<U> ? period.back().size : period.back().size / 2 * 2 + 2),
        size_(volume_of(period) / period.back().size * pitch_),
        memory_(size_ * bytes_of<U>),
        result_(row_major(memory_.as<U>(), period, pitch_)) {
    const Workspace other(size_ * bytes_of<U>);
    lay_out(tile.a, of_a, memory_.as<U>());
    lay_out(tile.b, of_b, other.as<U>());

    const auto transform = [](const Plan<R>& plan, R* data) {
      plan.run(interleaved(data), interleaved(data), settings().threads);
    };
    R* x = memory_.as<R>();
    const auto forward = cached_plan<R>(problem(true));
    transform(*forward, x);
    transform(*forward, other.as<R>());
    const Index terms = size_ * parts<U> / 2;
    kernels_within<R>(settings().target, terms).multiply(terms, x, false, other.as<R>(), x);
    transform(*cached_plan<R>(problem(false)), x);
  }

  const U* at(const Point& output) const { return result_.at(output); }

 private:
  template <class T>
  void lay_out(const Patch<T>& operand, const auto& map, U* to) const {
    std::fill_n(to, size_, U{});
    map_patch(operand, Patch<U>{to, operand.box, result_.strides}, map);
  }

  /// In place. Real rows have the room of their spectra.
  Problem problem(bool is_forward) const {
    Axes dims;
    for (std::size_t axis = 0; axis < result_.box.size(); ++axis) {
      const Index stride = result_.strides[axis] * parts<U>;
      dims.push_back({result_.box[axis].size, stride, stride});
    }
    if (ComplexScalar<U>) return {is_forward ? Kind::forward : Kind::backward, dims, {}};
    (is_forward ? dims.back().out : dims.back().in) = 2;
    return {is_forward ? Kind::real_to_complex : Kind::complex_to_real, dims, {}};
  }

  Index pitch_;
  Index size_;
  Workspace memory_;
  Patch<U> result_;
};

}  // namespace aocl::fftw
