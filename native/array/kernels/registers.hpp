// How the elements of each type lie in registers, for the elementwise kernels.
#pragma once

#include "array/view.hpp"
#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET::elementwise {

using Integers = Vector<std::int32_t>;
/// Each is 0 or 1.
using Booleans = Vector<std::uint8_t>;

template <class V>
concept Floats = std::same_as<V, Vector<float>> || std::same_as<V, Vector<double>>;

template <class V>
using Lane = std::remove_cvref_t<decltype(V{}[0])>;

/// What a comparison gives: all ones or all zeros in each lane.
template <class V>
using Mask = decltype(V{} < V{});

/// Complex numbers, with a register for each part. Their order is `element_in`'s.
template <class V>
struct Split {
  V re;
  V im;
};

/// Which of the elements that were loaded together a lane of a `Split` holds. This order needs no
/// move between blocks of 16 bytes, which is slow.
template <class R>
constexpr int element_in(int lane) {
  constexpr int in_block = 8 / sizeof(R);
  const int group = lane / in_block;
  return group % 2 * lanes<R> / 2 + group / 2 * in_block + lane % in_block;
}

template <class R>
constexpr int lane_with(int element) {
  int lane = 0;
  while (element_in<R>(lane) != element) ++lane;
  return lane;
}

/// From the order of a `Split` to that of memory.
template <class V>
AOCL_INLINE V in_order(V v) {
  return shuffle<lane_with<Lane<V>>>(v, v);
}

/// Reads and writes `count` elements of type T at a time.
template <class T>
struct Registers {
  static constexpr Index count = lanes<T>;

  AOCL_INLINE static Vector<T> read(const char* from) {
    return load(reinterpret_cast<const T*>(from));
  }
  AOCL_INLINE static void write(char* to, Vector<T> v) { store(reinterpret_cast<T*>(to), v); }
  /// Stores `count` copies of an element.
  AOCL_INLINE static void repeat(const char* element, char* to) {
    write(to, broadcast(*reinterpret_cast<const T*>(element)));
  }
};

template <>
struct Registers<array::Boolean> : Registers<std::uint8_t> {
  AOCL_INLINE static Booleans read(const char* from) {
    const Booleans bytes = Registers<std::uint8_t>::read(from);
    return bytes < 1 ? bytes : 1;
  }
};

template <class R>
struct Registers<std::complex<R>> {
  static constexpr Index count = lanes<R>;

  template <int Part>
  static constexpr int place_in_memory(int lane) {
    return 2 * element_in<R>(lane) + Part;
  }
  template <int Half>
  static constexpr int place_in_parts(int place) {
    return lane_with<R>((Half * count + place) / 2) + place % 2 * count;
  }

  AOCL_INLINE static Split<Vector<R>> read(const char* from) {
    const Vector<R> lower = Registers<R>::read(from);
    const Vector<R> upper = Registers<R>::read(from + vector_bytes);
    return {shuffle<place_in_memory<0>>(lower, upper), shuffle<place_in_memory<1>>(lower, upper)};
  }
  AOCL_INLINE static void write(char* to, Split<Vector<R>> z) {
    Registers<R>::write(to, shuffle<place_in_parts<0>>(z.re, z.im));
    Registers<R>::write(to + vector_bytes, shuffle<place_in_parts<1>>(z.re, z.im));
  }
  AOCL_INLINE static void repeat(const char* element, char* to) {
    const auto* part = reinterpret_cast<const R*>(element);
    for (int half = 0; half < 2; ++half)
      Registers<R>::write(to + half * vector_bytes, alternate(part[0], part[1]));
  }
};

/// One mask with the lanes of two, each half as wide.
template <class M>
AOCL_INLINE auto joined_masks(M lower, M upper) {
  if constexpr (sizeof(Lane<M>) == 8) {
    // In two cheap moves, which the compiler does not find by itself.
    using V = Vector<float>;
    const V mixed = shuffle<Registers<Complex64>::place_in_memory<0>>(reinterpret_cast<V>(lower),
                                                                      reinterpret_cast<V>(upper));
    return reinterpret_cast<Integers>(in_order(reinterpret_cast<Vector<double>>(mixed)));
  } else {
    using Half = Vector<std::conditional_t<sizeof(Lane<M>) == 4, std::int16_t, std::int8_t>>;
    return shuffle<[](int lane) { return 2 * lane; }>(reinterpret_cast<Half>(lower),
                                                      reinterpret_cast<Half>(upper));
  }
}

template <class V>
AOCL_INLINE Mask<V> is_nan(V x) {
  return x != x;  // NOLINT(misc-redundant-expression)
}
template <class V>
AOCL_INLINE Mask<V> is_nan(Split<V> z) {
  return is_nan(z.re) | is_nan(z.im);
}

template <class V>
AOCL_INLINE V infinities() {
  return broadcast(static_cast<Lane<V>>(__builtin_inf()));
}

template <class V>
AOCL_INLINE Mask<V> is_finite(V x) {
  return absolute(x) < infinities<V>();
}
template <class V>
AOCL_INLINE Mask<V> is_finite(Split<V> z) {
  return is_finite(z.re) & is_finite(z.im);
}

template <class V>
AOCL_INLINE V choose(Mask<V> mask, V a, V b) {
  return mask ? a : b;
}
template <class V>
AOCL_INLINE Split<V> choose(Mask<V> mask, Split<V> a, Split<V> b) {
  return {mask ? a.re : b.re, mask ? a.im : b.im};
}

}  // namespace aocl::AOCL_TARGET::elementwise
