// A strided array of any number of dimensions, whose element type is known at run time.
#pragma once

#include <algorithm>
#include <array>

#include "array/stored_types.hpp"
#include "core/scalar.hpp"
#include "generated/enums/array_element.hpp"

namespace aocl::array {

constexpr Index bytes_in(Element element) {
  constexpr std::array<Index, 12> bytes{4, 8, 8, 16, 1, 1, 2, 2, 4, 4, 1, 2};
  return bytes[static_cast<std::size_t>(element)];
}

template <class T>
consteval Element element_for() {
  if constexpr (Scalar<T>) return static_cast<Element>(dtype_of<T>);
  if constexpr (std::same_as<T, std::int8_t>) return Element::int8;
  if constexpr (std::same_as<T, std::uint8_t>) return Element::uint8;
  if constexpr (std::same_as<T, std::int16_t>) return Element::int16;
  if constexpr (std::same_as<T, std::uint16_t>) return Element::uint16;
  if constexpr (std::same_as<T, std::int32_t>) return Element::int32;
  if constexpr (std::same_as<T, std::uint32_t>) return Element::uint32;
  if constexpr (std::same_as<T, Boolean>) return Element::boolean;
  if constexpr (std::same_as<T, Float16>) return Element::float16;
}

template <class T>
inline constexpr Element element_of = element_for<std::remove_const_t<T>>();

/// The stride counts elements.
struct Axis {
  Index size;
  Index stride;
};

/// A list of axes, from the outermost. It needs no heap, and a copy costs only the axes that it
/// has.
class Axes {
 public:
  /// The 32 dimensions that users may have, and two for making a vector a matrix.
  static constexpr int capacity = 34;

  // NOLINTBEGIN(modernize-use-equals-default): `Axes{}` would then fill all the places with zeros.
  Axes() {}
  // NOLINTEND(modernize-use-equals-default)
  Axes(std::initializer_list<Axis> axes) {
    for (const Axis axis : axes) push_back(axis);
  }
  Axes(const Axes& other) { *this = other; }
  // NOLINTNEXTLINE(bugprone-unhandled-self-assignment): each axis is then copied onto itself.
  Axes& operator=(const Axes& other) {
    count_ = other.count_;
    for (int i = 0; i < count_; ++i) (*this)[i] = other[i];
    return *this;
  }

  int size() const { return count_; }
  bool empty() const { return count_ == 0; }
  Axis& operator[](int i) { return axes_[i]; }
  const Axis& operator[](int i) const { return axes_[i]; }
  Axis* begin() { return axes_.data(); }
  Axis* end() { return begin() + count_; }
  const Axis* begin() const { return axes_.data(); }
  const Axis* end() const { return begin() + count_; }

  void push_back(Axis axis) { axes_[count_++] = axis; }
  Axis pop_back() { return axes_[--count_]; }

 private:
  int count_ = 0;
  std::array<Axis, capacity> axes_;
};

/// Element [i, j, ...] lies `i * axes[0].stride + j * axes[1].stride + ...` elements after `data`.
struct View {
  void* data = nullptr;
  Element element = Element::float64;
  Axes axes;

  int rank() const { return axes.size(); }
  bool empty() const { return std::ranges::find(axes, 0, &Axis::size) != axes.end(); }

  /// The number of elements. With strides of 0 there can be more than an Index holds, and then it
  /// is the largest Index.
  Index size() const {
    if (empty()) return 0;
    Index product = 1;
    for (const Axis axis : axes) {
      if (__builtin_mul_overflow(product, axis.size, &product)) return INT64_MAX;
    }
    return product;
  }

  template <class T>
  bool holds() const {
    return element == element_of<T>;
  }
};

/// A view of typed memory. Whoever gets it must know whether it may be written.
template <class T>
View view_of(T* data, const Axes& axes) {
  return {const_cast<std::remove_const_t<T>*>(data), element_of<T>, axes};
}

}  // namespace aocl::array
