// Loads elements of the same or a narrower type as one vector of floats or of doubles.
#pragma once

#include "array/stored_types.hpp"
#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET {

#ifdef __AVX2__

/// Each step is one instruction at any width. GCC makes dozens of the same conversions in C++.
template <class R, class Stored>
AOCL_INLINE Vector<R> load_narrow(const Stored* from) {
  constexpr int bytes = larger(lanes<R> * 4, 16);
  const auto& memory = *reinterpret_cast<const Stored(*)[lanes<R>]>(from);
  Vector<R> result;
  if constexpr (std::same_as<Stored, array::Float16>) {
    typename simd::VectorOf<float, bytes>::Type floats;
    asm("vcvtph2ps %1, %0" : "=v"(floats) : "m"(memory));
    if constexpr (std::same_as<R, float>) return floats;
    if constexpr (std::same_as<R, double>) asm("vcvtps2pd %1, %0" : "=v"(result) : "v"(floats));
  } else {
    typename simd::VectorOf<std::int32_t, bytes>::Type integers;
    if constexpr (std::is_signed_v<Stored>) {
      asm("vpmovsxbd %1, %0" : "=v"(integers) : "m"(memory));
    } else {
      asm("vpmovzxbd %1, %0" : "=v"(integers) : "m"(memory));
    }
    if constexpr (std::same_as<R, float>) return __builtin_convertvector(integers, Vector<R>);
    if constexpr (std::same_as<R, double>) asm("vcvtdq2pd %1, %0" : "=v"(result) : "v"(integers));
  }
  return result;
}

#else

/// Each of the first half of the lanes, twice.
template <class Lane, class V>
AOCL_INLINE V with_lanes_doubled(V v) {
  const auto seen = reinterpret_cast<Vector<Lane> >(v);
  return reinterpret_cast<V>(
      shuffle<[](int i) { return i / 2 + i % 2 * lanes<Lane>; }>(seen, seen));
}

/// `Float16::value` for lanes that each hold one twice.
AOCL_INLINE Vector<float> floats_of_halves(Vector<std::int32_t> bits) {
  using Integers = Vector<std::int32_t>;
  constexpr std::int32_t rebias = (127 - 15) << 23;
  const Integers size = bits & 0x7FFF;
  const Integers normal = (size << 13) + rebias + ((size >= 0x7C00) & rebias);
  const auto subnormal =
      reinterpret_cast<Integers>(__builtin_convertvector(size, Vector<float>) * 0x1p-24F);
  return reinterpret_cast<Vector<float> >((size < 0x400 ? subnormal : normal) | (bits & INT32_MIN));
}

template <class R, class Stored>
AOCL_INLINE Vector<R> load_narrow(const Stored* from) {
  std::uint64_t bytes = 0;
  __builtin_memcpy(&bytes, from, lanes<R> * sizeof(Stored));
  auto words = reinterpret_cast<Vector<std::int32_t> >(Vector<std::uint64_t>{bytes});
  if constexpr (sizeof(Stored) == 1) words = with_lanes_doubled<std::uint8_t>(words);
  words = with_lanes_doubled<std::uint16_t>(words);
  Vector<float> floats;
  if constexpr (std::same_as<Stored, array::Float16>) {
    floats = floats_of_halves(words);
  } else {
    floats = __builtin_convertvector(std::is_signed_v<Stored> ? words >> 24 : words & 0xFF,
                                     Vector<float>);
  }
  if constexpr (std::same_as<R, float>) return floats;
  if constexpr (std::same_as<R, double>) return widened<0>(floats);
}

#endif

template <class R, class Stored>
AOCL_INLINE Vector<R> load_as(const Stored* from) {
  if constexpr (std::same_as<Stored, R>) {
    return load_once(from);
  } else if constexpr (std::same_as<Stored, float>) {
    return load_widened(from);
  } else {
    return load_narrow<R>(from);
  }
}

}  // namespace aocl::AOCL_TARGET
