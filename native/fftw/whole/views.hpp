// Parts of arrays, and room for copies of them.
#pragma once

#include "array/view.hpp"
#include "fftw/memory.hpp"

namespace aocl::fftw {

using array::View;

/// Bit i stands for axis i.
struct AxisSet {
  std::uint64_t bits;

  bool has(int axis) const { return (bits >> axis & 1) != 0; }
};

/// The elements whose index along one axis is in a range.
inline View slice_of(View view, int axis, Range range) {
  view.data = static_cast<char*>(view.data) +
              range.first * view.axes[axis].stride * array::bytes_in(view.element);
  view.axes[axis].size = range.size;
  return view;
}

/// A row-major array of T that is not initialised, until the end of the scope.
template <Scalar T>
class Temporary {
 public:
  /// Only the sizes of the axes count.
  explicit Temporary(const array::Axes& shape)
      : view(array::view_of<T>(nullptr, shape)), memory_(checked_size(view) * parts<T>) {
    view.data = memory_.data();
    Index stride = 1;
    for (int axis = view.rank(); axis-- > 0; stride *= view.axes[axis].size)
      view.axes[axis].stride = stride;
  }

  View view;

 private:
  static Index checked_size(const View& whole) {
    if (whole.size() > Index{1} << 48) throw std::bad_alloc();
    return whole.size();
  }

  Scratch<Real<T>> memory_;
};

}  // namespace aocl::fftw
