// The C++ types that `Element` names.
#pragma once

#include "array/view.hpp"

namespace aocl::array {

template <class... T>
struct TypeList {
  static constexpr std::size_t size = sizeof...(T);
};

using ElementTypes =
    TypeList<float, double, Complex64, Complex128, std::int8_t, std::uint8_t, std::int16_t,
             std::uint16_t, std::int32_t, std::uint32_t, Boolean, Float16>;

inline constexpr std::size_t element_count = ElementTypes::size;

/// Whether it is one of the four that algorithms compute in.
constexpr bool is_floating(Element element) {
  return static_cast<std::size_t>(element) < dtype_count;
}

constexpr bool is_complex(Element element) {
  return element == Element::complex64 || element == Element::complex128;
}

}  // namespace aocl::array
