// Convolution by transforms: the spectrum of a cyclic convolution is the product of the two
// spectra. It is done in double precision for any operands.
#pragma once

#include <bit>

#include "fftw/convolution/patch.hpp"

namespace aocl::fftw {

struct Period {
  /// It starts at the tile's first output.
  Box box;
  /// The outputs along the first axis that will be read.
  Range wanted;
};

/// Outputs may wrap round, but not onto those that are wanted. The lengths are 4, 5 or 6 times a
/// power of two, so that a few plans serve.
template <Scalar T>
Period period_for(const Tile<T>& tile, const Box& wanted) {
  Box period(tile.rank());
  for (std::size_t axis = 0; axis < tile.rank(); ++axis) {
    const Range all = tile.outputs_along(axis);
    const Index least = std::max({wanted[axis].end() - all.first, all.end() - wanted[axis].first,
                                  tile.a.box[axis].size, tile.b.box[axis].size});
    const auto power = static_cast<Index>(std::bit_ceil(static_cast<std::uint64_t>(least)));
    const Index fitted = round_up(least, larger(power / 8, 1));
    period[axis] = {all.first, 8 * fitted > 6 * power ? power : fitted};
  }
  return {period, wanted[0]};
}

/// What is known of an operand that has been laid into a period.
struct Contents {
  const Box& box;
  double norm;
};

/// A result is the convolution times `factor`, give or take 2⁻⁵³ `error`.
struct Rounding {
  double factor;
  double error;
};

/// An array of one period, which starts as zeros. U is double or Complex128.
template <Scalar U>
class Cyclic {
 public:
  explicit Cyclic(const Period& period);

  /// The place of an operand. All else stays 0.
  Patch<U> corner(const Box& operand) {
    filled_ = operand[0].size;
    return {whole_.data, operand, whole_.strides};
  }
  const U* at(const Point& output) const { return whole_.at(output); }

  /// Becomes its convolution with another, times the volume of the period. The other is spoiled.
  void convolve_with(Cyclic& other);

  /// The same times another factor, with twice the work and about 2⁻²² √n times the error.
  Rounding convolve_precisely_with(Cyclic& other, const Contents& own, const Contents& others);

 private:
  struct Halves;

  Halves split(const Contents& contents, Cyclic& low);
  void transform(bool is_forward);
  Range slices_around(Range some) const;
  double* reals() const { return parts_of(whole_.data); }

  Range wanted_;
  /// How far the operand reaches along the first axis.
  Index filled_ = 0;
  Index pitch_;
  /// Of reals, in whole vectors.
  Index size_;
  Workspace memory_;
  Patch<U> whole_;
};

/// The convolution of `of_a(a)` with `of_b(b)`, which are real.
class RealConvolution {
 public:
  template <Scalar T>
  RealConvolution(const Tile<T>& tile, const Period& period, const auto& of_a, const auto& of_b)
      : sums_(period), factor_(1 / static_cast<double>(volume_of(period.box))) {
    Cyclic<double> other(period);
    map_patch(tile.a, sums_.corner(tile.a.box), of_a);
    map_patch(tile.b, other.corner(tile.b.box), of_b);
    sums_.convolve_with(other);
  }

  /// A function that gives the output so many places after this one.
  auto from(const Point& output) const {
    return [sums = sums_.at(output), factor = factor_](Index i) { return sums[i] * factor; };
  }

 private:
  Cyclic<double> sums_;
  double factor_;
};

}  // namespace aocl::fftw
