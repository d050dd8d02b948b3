// The vector operations of sorting. A table of permutations has a row for each set of lanes, so
// these vectors have at most 32 bytes.
#pragma once

#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET::sorting {

inline constexpr int key_bytes = vector_bytes < 32 ? vector_bytes : 32;

template <class T>
using Keys = typename simd::VectorOf<T, key_bytes>::Type;

template <class T>
inline constexpr int key_lanes = key_bytes / sizeof(T);

template <class T>
AOCL_INLINE Keys<T> load_keys(const T* from) {
  Keys<T> v;
  __builtin_memcpy(&v, from, sizeof v);
  return v;
}

template <class T>
AOCL_INLINE void store_keys(T* to, Keys<T> v) {
  __builtin_memcpy(to, &v, sizeof v);
}

/// For each set of lanes, the words of 32 bits of those lanes, and then those of the others.
template <int Lanes>
struct Permutations {
  static constexpr int words = key_bytes / 4;
  alignas(key_bytes) std::int32_t of[1 << Lanes][words]{};

  consteval Permutations() {
    for (int set = 0; set < 1 << Lanes; ++set) {
      int place = 0;
      for (const int wanted : {1, 0}) {
        for (int word = 0; word < words; ++word) {
          if ((set >> (word * Lanes / words) & 1) == wanted) of[set][place++] = word;
        }
      }
    }
  }
};

template <int Lanes>
inline constexpr Permutations<Lanes> permutations;

/// Lane by lane. Of two that are equal, both give b.
template <class V>
AOCL_INLINE V lower(V a, V b) {
  return a < b ? a : b;
}
template <class V>
AOCL_INLINE V higher(V a, V b) {
  return a > b ? a : b;
}

#ifdef __AVX2__

AOCL_INLINE Keys<float> lower(Keys<float> a, Keys<float> b) { return _mm256_min_ps(a, b); }
AOCL_INLINE Keys<double> lower(Keys<double> a, Keys<double> b) { return _mm256_min_pd(a, b); }
AOCL_INLINE Keys<float> higher(Keys<float> a, Keys<float> b) { return _mm256_max_ps(a, b); }
AOCL_INLINE Keys<double> higher(Keys<double> a, Keys<double> b) { return _mm256_max_pd(a, b); }

/// The lanes in which a comparison held, as bits.
template <class Mask>
AOCL_INLINE unsigned set_of(Mask mask) {
  if constexpr (sizeof mask[0] == 8) return _mm256_movemask_pd(reinterpret_cast<__m256d>(mask));
  return _mm256_movemask_ps(reinterpret_cast<__m256>(mask));
}

AOCL_INLINE Index size_of_set(unsigned set) { return __builtin_popcount(set); }

template <class V>
AOCL_INLINE V permuted(V v, const std::int32_t* words) {
  const auto order = reinterpret_cast<__m256i>(load_keys(words));
  return reinterpret_cast<V>(_mm256_permutevar8x32_ps(reinterpret_cast<__m256>(v), order));
}

#else

template <class Mask>
AOCL_INLINE unsigned set_of(Mask mask) {
  unsigned set = 0;
  unrolled<sizeof mask / sizeof mask[0]>([&](int lane) { set |= mask[lane] & (1U << lane); });
  return set;
}

/// Of at most four lanes.
AOCL_INLINE Index size_of_set(unsigned set) { return 0x4332'3221'3221'2110 >> (4 * set) & 15; }

template <class V>
AOCL_INLINE V permuted(V v, const std::int32_t* words) {
  constexpr int words_in_lane = sizeof v[0] / 4;
  V result{};
  unrolled<sizeof v / sizeof v[0]>(
      [&](int lane) { result[lane] = v[words[lane * words_in_lane] / words_in_lane]; });
  return result;
}

#endif

/// The lanes of the set, and then the others.
template <class V>
AOCL_INLINE V set_first(V v, unsigned set) {
  return permuted(v, permutations<sizeof v / sizeof v[0]>.of[set]);
}

}  // namespace aocl::AOCL_TARGET::sorting
