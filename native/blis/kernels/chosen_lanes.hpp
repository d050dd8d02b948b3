// Reads, writes and changes any set of the lanes of a vector.
#pragma once

#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET {

#if defined(__AVX512F__)
/// Reads and writes the lanes whose bits are set, and no memory of the others.
template <class R>
class ChosenLanes {
  using V = typename simd::VectorOf<R, vector_bytes>::Type;

 public:
  AOCL_INLINE explicit ChosenLanes(unsigned bits) : mask_(bits) {}

  AOCL_INLINE V load(const R* from) const {
    if constexpr (sizeof(R) == 4)
      return _mm512_maskz_loadu_ps(mask_, from);
    else
      return _mm512_maskz_loadu_pd(mask_, from);
  }

  AOCL_INLINE void store(R* to, V v) const {
    if constexpr (sizeof(R) == 4)
      _mm512_mask_storeu_ps(to, mask_, v);
    else
      _mm512_mask_storeu_pd(to, mask_, v);
  }

  /// a b + c in these lanes, and c in the others.
  AOCL_INLINE V multiply_add(V a, V b, V c) const {
    if constexpr (sizeof(R) == 4)
      return _mm512_mask3_fmadd_ps(a, b, c, mask_);
    else
      return _mm512_mask3_fmadd_pd(a, b, c, mask_);
  }

 private:
  std::conditional_t<sizeof(R) == 4, __mmask16, __mmask8> mask_;
};
#elif defined(__AVX2__)
/// Reads and writes the lanes whose bits are set, and no memory of the others.
template <class R>
class ChosenLanes {
  using V = typename simd::VectorOf<R, vector_bytes>::Type;
  static constexpr __v8si to_sign = sizeof(R) == 4 ? __v8si{31, 30, 29, 28, 27, 26, 25, 24}
                                                   : __v8si{31, 31, 30, 30, 29, 29, 28, 28};

 public:
  AOCL_INLINE explicit ChosenLanes(unsigned bits)
      : mask_(_mm256_sllv_epi32(_mm256_set1_epi32(static_cast<int>(bits)),
                                reinterpret_cast<__m256i>(to_sign))) {}

  AOCL_INLINE V load(const R* from) const {
    return reinterpret_cast<V>(_mm256_maskload_ps(reinterpret_cast<const float*>(from), mask_));
  }

  AOCL_INLINE void store(R* to, V v) const {
    _mm256_maskstore_ps(reinterpret_cast<float*>(to), mask_, reinterpret_cast<__m256>(v));
  }

  /// a b + c in these lanes, and c in the others.
  AOCL_INLINE V multiply_add(V a, V b, V c) const {
    const auto sum = reinterpret_cast<__m256>(avx2::multiply_add(a, b, c));
    return reinterpret_cast<V>(
        _mm256_blendv_ps(reinterpret_cast<__m256>(c), sum, _mm256_castsi256_ps(mask_)));
  }

 private:
  __m256i mask_;  // in the sign of every 32 bits
};
#else
/// Reads and writes the lanes whose bits are set, and no memory of the others.
template <class R>
class ChosenLanes {
  using V = typename simd::VectorOf<R, vector_bytes>::Type;
  static constexpr int lanes = vector_bytes / sizeof(R);

 public:
  AOCL_INLINE explicit ChosenLanes(unsigned bits) : bits_(bits) {}

  AOCL_INLINE V load(const R* from) const {
    V v{};
#pragma GCC unroll 4
    for (int lane = 0; lane < lanes; ++lane) {
      if ((bits_ >> lane & 1) != 0) v[lane] = from[lane];
    }
    return v;
  }

  AOCL_INLINE void store(R* to, V v) const {
#pragma GCC unroll 4
    for (int lane = 0; lane < lanes; ++lane) {
      if ((bits_ >> lane & 1) != 0) to[lane] = v[lane];
    }
  }

  /// a b + c in these lanes, and c in the others.
  AOCL_INLINE V multiply_add(V a, V b, V c) const {
    using Words = simd::VectorOf<unsigned, vector_bytes>::Type;
    const Words own_bit = sizeof(R) == 4 ? Words{1, 2, 4, 8} : Words{1, 1, 2, 2};
    const auto sum = reinterpret_cast<Words>(a * b + c);
    return reinterpret_cast<V>((own_bit & bits_) != 0 ? sum : reinterpret_cast<Words>(c));
  }

 private:
  unsigned bits_;
};
#endif

}  // namespace aocl::AOCL_TARGET
