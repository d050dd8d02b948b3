// Arithmetic on one element at a time, for vectors with strides. A complex element is a short
// vector, so that one instruction takes both of its parts.
#pragma once

#include <cstring>

#include "core/simd/vector_type.hpp"
#include "core/vector_view.hpp"

namespace aocl::blis {

/// The memory that is read for each element of a vector.
template <class T>
AOCL_INLINE Index bytes_for_each(const VectorView<T>& x) {
  return smaller(larger(x.stride, -x.stride), cache_line_bytes / bytes_of<T>) * bytes_of<T>;
}

template <Scalar T>
using Element = std::conditional_t<ComplexScalar<T>,
                                   typename simd::VectorOf<Real<T>, 2 * sizeof(Real<T>)>::Type, T>;

template <Scalar T>
AOCL_INLINE Element<T> element_at(const T* from) {
  Element<T> element;
  std::memcpy(&element, from, sizeof element);
  return element;
}

template <Scalar T>
AOCL_INLINE void set_element(T* to, Element<T> element) {
  std::memcpy(static_cast<void*>(to), &element, sizeof element);
}

template <class Pair>
AOCL_INLINE Pair with_parts_swapped(Pair element) {
  return __builtin_shufflevector(element, element, 1, 0);
}

/// Multiplies elements by one scalar, and rounds as `times` does.
template <Scalar T>
class Multiplier {
 public:
  AOCL_INLINE explicit Multiplier(T scalar) {
    if constexpr (ComplexScalar<T>) {
      direct_ = Element<T>{scalar.real(), scalar.real()};
      swapped_ = Element<T>{-scalar.imag(), scalar.imag()};
    } else {
      direct_ = scalar;
    }
  }

  AOCL_INLINE Element<T> operator()(Element<T> x) const {
    if constexpr (ComplexScalar<T>) return x * direct_ + with_parts_swapped(x) * swapped_;
    return x * direct_;
  }

 private:
  Element<T> direct_;
  Element<T> swapped_{};
};

}  // namespace aocl::blis
