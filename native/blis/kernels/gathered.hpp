// Loading a vector from elements that are not neighbours.
#pragma once

#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET {

/// A vector of the elements that lie `stride` apart. Zen loads them faster one by one than with its
/// gather instructions.
template <Scalar T>
AOCL_INLINE Vector<Real<T>> gathered(const T* from, Index stride) {
  if constexpr (sizeof(T) == 16) {
    return reinterpret_cast<Vector<double>>(
        load_blocks([&](int i) { return reinterpret_cast<const float*>(from + i * stride); }));
  } else {
    using Word = std::conditional_t<sizeof(T) == 4, float, double>;
    const auto word = [&](int i) {
      Word bits;
      __builtin_memcpy(&bits, from + i * stride, sizeof bits);
      return bits;
    };
    return [&]<int... I>(std::integer_sequence<int, I...>) {
      return reinterpret_cast<Vector<Real<T>>>(Vector<Word>{word(I)...});
    }(std::make_integer_sequence<int, lanes<T>>{});
  }
}

}  // namespace aocl::AOCL_TARGET
