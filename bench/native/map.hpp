// A C loop that takes a function of numbers, or of registers, over arrays.
#pragma once

#include "libm/functions.hpp"

namespace aocl::bench {

enum class Signature : std::uint8_t { unary, binary, pair };

/// V is what `function` takes, and `count` is how many of those each array has.
template <class V>
AOCL_INLINE void map_values(void* function, Signature signature, Index count,
                            libm::Arrays<char> arrays) {
  const auto get = [](const char* array, Index i) __attribute__((always_inline)) {
    V v;
    __builtin_memcpy(&v, array + i * sizeof v, sizeof v);
    return v;
  };
  const auto put = [](char* array, Index i, V v) __attribute__((always_inline)) {
    __builtin_memcpy(array + i * sizeof v, &v, sizeof v);
  };
  const auto [x, y, first, second, z] = arrays;
  if (signature == Signature::unary) {
    const auto f = reinterpret_cast<V (*)(V)>(function);
    for (Index i = 0; i < count; ++i) put(first, i, f(get(x, i)));
  } else if (signature == Signature::binary) {
    const auto f = reinterpret_cast<V (*)(V, V)>(function);
    for (Index i = 0; i < count; ++i) put(first, i, f(get(x, i), get(y, i)));
  } else {
    const auto f = reinterpret_cast<libm::Pair<V> (*)(V)>(function);
    for (Index i = 0; i < count; ++i) {
      const libm::Pair<V> both = f(get(x, i));
      put(first, i, both.first);
      put(second, i, both.second);
    }
  }
}

/// With the registers of a target, which are passed alike whatever their lanes hold.
template <Target target>
void map_registers(void* function, Signature signature, Index count, libm::Arrays<char> arrays);

}  // namespace aocl::bench
