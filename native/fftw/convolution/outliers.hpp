// The few elements of an operand that are not finite, or dwarf all the others. Transforms would
// spread their errors over every output, so their terms are summed directly.
#pragma once

#include <optional>

#include "core/arithmetic.hpp"
#include "fftw/convolution/patch.hpp"
#include "generated/tuned/convolution.hpp"

namespace aocl::fftw {

using tuned::convolution::most_outliers;

template <Scalar T>
bool is_nan(T x) {
  return std::isnan(std::real(x)) || std::isnan(std::imag(x));
}

/// An operand, and the same with zeros in place of some elements.
template <Scalar T>
class Masked {
 public:
  explicit Masked(const Patch<const T>& operand) : rest(operand) {}

  /// Calls `found(point)` for each element that it zeroes.
  template <class Test, class Found>
  void zero_if(const Test& test, const Found& found) {
    if (!copy_) {
      map_patch(rest, copy_.emplace(rest.box), std::identity{});
      rest = copy_->read_only();
    }
    for_each_piece(rest.box, [&](const Point& start, Index count) {
      T* x = copy_->at(start);
      for (Index i = 0; i < count; ++i) {
        if (!test(x[i])) continue;
        x[i] = 0;
        found(start, i);
      }
    });
  }

  Patch<const T> rest;

 private:
  std::optional<OwnedPatch<T>> copy_;
};

/// Zeroes them, and returns a patch of `operand` for each.
template <Scalar T>
std::vector<Patch<const T>> take_outliers(const Patch<const T>& operand, Masked<T>& masked) {
  std::vector<Patch<const T>> outliers;
  while (std::ssize(outliers) < most_outliers) {
    const auto least = static_cast<Real<T>>(0x1p-12 * peak_of(masked.rest));
    const auto stands_out = [least](T x) {
      return !(std::abs(std::real(x)) < least && std::abs(std::imag(x)) < least);
    };
    if (least == 0 || has_more_than(most_outliers, masked.rest, stands_out)) break;
    masked.zero_if(stands_out, [&](Point point, Index further) {
      point[operand.box.size() - 1] += further;
      Patch<const T>& outlier = outliers.emplace_back(operand);
      for (std::size_t axis = 0; axis < operand.box.size(); ++axis)
        outlier.narrow(axis, {point[axis], 1});
    });
  }
  return outliers;
}

}  // namespace aocl::fftw
