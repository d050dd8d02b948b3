// Factors of the form 2^(offset + slopes · (i - origin)) for the elements i of an array.
//
// If both operands get the same slopes, so do all the terms of an output, and the convolution of
// the weighted operands is the weighted convolution. Slopes of 0 just scale.
#pragma once

#include <bit>
#include <cmath>

#include "fftw/convolution/patch.hpp"

namespace aocl::fftw {

class Weights {
 public:
  /// Limits on slopes, and on their rise along an axis, that keep every exponent exact.
  static constexpr double steepest = 32;
  static constexpr double most_rise = 0x1p21;
  static constexpr double finest_slope = 0x1p-26;

  /// Real j of some neighbours has the weight `first * second * rest[j]`. The product of the first
  /// two may be out of range where the weighted number is not.
  struct Segment {
    double first;
    double second;
    const double* rest;
  };

  /// For elements of so many parts.
  Weights(std::vector<double> slopes, const Point& origin, double offset, int parts)
      : slopes_(std::move(slopes)), origin_(origin), offset_(offset) {
    const double slope = slopes_.back();
    while (std::abs(slope) * static_cast<double>(length_) > most_rise_in_segment) length_ /= 2;
    for (Index j = 0; j < length_; ++j) {
      const Index element = j / parts;
      rest_[j] = slope == 0 ? 1 : std::exp2(slope * static_cast<double>(element));
    }
  }

  /// How many reals a segment has at most: a power of two.
  Index length() const { return length_; }

  /// That which starts so many places after a point.
  Segment from(const Point& point, Index places) const {
    double exponent = offset_ + slopes_.back() * static_cast<double>(places);
    for (std::size_t axis = 0; axis < slopes_.size(); ++axis)
      exponent += slopes_[axis] * static_cast<double>(point[axis] - origin_[axis]);
    // Beyond this, anything but 0 overflows or is negligible either way.
    exponent = std::clamp(exponent, -2000.0, 2000.0);
    const double half = std::floor(exponent / 2);
    return {power_of_two(half),
            exponent == 2 * half ? power_of_two(half) : std::exp2(exponent - half), rest_.data()};
  }

 private:
  static constexpr Index longest = 256;
  static constexpr double most_rise_in_segment = 512;

  static double power_of_two(double integer) {
    return std::bit_cast<double>(static_cast<std::uint64_t>(integer + 1023) << 52);
  }

  std::vector<double> slopes_;
  Point origin_;
  double offset_;
  Index length_ = longest;
  std::array<double, longest> rest_;
};

/// A tile, with weights that bring the largest element of each operand near 1.
template <Scalar T>
struct WeightedTile {
  Tile<T> tile;
  std::vector<double> slopes;
  /// Of a and of b. The offsets are integers.
  std::array<Point, 2> origins;
  std::array<double, 2> offsets;
  /// A bound on what terms that were left out add to a weighted output, over ‖a‖ ‖b‖.
  double neglected = 0;
  /// If it is tilted, the outputs that transforms may get accurately.
  Box favoured{};

  Weights weights_of(std::size_t operand) const {
    return {slopes, origins[operand], offsets[operand], parts<T>};
  }

  /// Those that undo them in the outputs.
  Weights inverse_weights() const {
    std::vector<double> back(slopes.size());
    Point origin{};
    for (std::size_t axis = 0; axis < slopes.size(); ++axis) {
      back[axis] = -slopes[axis];
      origin[axis] = origins[0][axis] + origins[1][axis];
    }
    return {back, origin, -offsets[0] - offsets[1], 1};
  }

  bool is_tilted() const { return neglected > 0; }
};

}  // namespace aocl::fftw
