// Exponential tilting, for operands whose sizes fall over many orders of magnitude, such as bells
// and decays. Weights that rise towards an output make its terms the largest, so transforms get it
// and its neighbours accurately, however small they are.
#pragma once

#include <optional>

#include "fftw/convolution/weights.hpp"

namespace aocl::fftw {

/// Roughly how the sizes of an operand's elements vary. They are finite, and not all 0.
class Relief {
 public:
  template <Scalar T>
  explicit Relief(const Patch<const T>& operand);

  /// A slab holds the elements of a range along one axis.
  struct Slab {
    Range range;
    /// A bound on log₂ of their weighted sizes.
    double height;
  };
  using Profile = std::vector<Slab>;

  /// The slabs along each axis, for weights whose origin is the operand's corner.
  std::vector<Profile> profiles(const std::vector<double>& slopes) const;

 private:
  Box box_;
  /// Rows are cut into cells of this many elements.
  Index width_;
  /// log₂ of the peak of each cell, in row-major order.
  std::vector<float> heights_;
};

template <Scalar T>
class Tilter {
 public:
  /// The tile must outlive it.
  explicit Tilter(const Tile<T>& tile);

  /// The tile with weights that favour an output, and without the elements that those make
  /// negligible. Nothing if it `needs_gain` and no weights would help.
  std::optional<WeightedTile<T>> towards(const Point& output, bool needs_gain) const;

 private:
  const Tile<T>& tile_;
  std::array<Relief, 2> reliefs_;
  /// Without weights.
  std::array<std::vector<Relief::Profile>, 2> level_;
};

/// Whether much of its rows, at one end, is negligible beside its peak.
template <Scalar T>
bool fades_out(const Patch<const T>& operand, double peak);

}  // namespace aocl::fftw
