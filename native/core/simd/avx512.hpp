// The `avx512` target: 512-bit vectors with mask registers.
#pragma once

#include <immintrin.h>

#include "core/scalar.hpp"
#include "core/simd/vector_type.hpp"
#include "core/target.hpp"

namespace aocl::avx512 {

inline constexpr Target this_target = Target::avx512;
inline constexpr int vector_bytes = 64;
inline constexpr bool has_fma = true;

/// a b + c, rounded once.
AOCL_INLINE __m512 multiply_add(__m512 a, __m512 b, __m512 c) { return _mm512_fmadd_ps(a, b, c); }
AOCL_INLINE __m512d multiply_add(__m512d a, __m512d b, __m512d c) {
  return _mm512_fmadd_pd(a, b, c);
}

/// a b - c in the even lanes, and a b + c in the odd ones.
AOCL_INLINE __m512 multiply_alternate(__m512 a, __m512 b, __m512 c) {
  return _mm512_fmaddsub_ps(a, b, c);
}
AOCL_INLINE __m512d multiply_alternate(__m512d a, __m512d b, __m512d c) {
  return _mm512_fmaddsub_pd(a, b, c);
}

/// Stops the compiler from reading a value from memory again.
template <class V>
AOCL_INLINE void keep_in_register(V& v) {
  asm("" : "+v"(v));
}

/// Lane by lane, a if it is greater than b, and otherwise b.
AOCL_INLINE __m512 greater(__m512 a, __m512 b) { return _mm512_maskz_max_ps(-1, a, b); }
AOCL_INLINE __m512d greater(__m512d a, __m512d b) { return _mm512_maskz_max_pd(-1, a, b); }

AOCL_INLINE __m512 square_root(__m512 a) { return _mm512_maskz_sqrt_ps(-1, a); }
AOCL_INLINE __m512d square_root(__m512d a) { return _mm512_maskz_sqrt_pd(-1, a); }

/// The lower (0) or upper (1) half of some floats as doubles, and the way back.
template <int Half>
AOCL_INLINE __m512d widened(__m512 a) {
  return _mm512_maskz_cvtps_pd(-1, _mm512_extractf32x8_ps(a, Half));
}
AOCL_INLINE __m512 narrowed(__m512d lower, __m512d upper) {
  return _mm512_insertf32x8(_mm512_castps256_ps512(_mm512_maskz_cvtpd_ps(-1, lower)),
                            _mm512_maskz_cvtpd_ps(-1, upper), 1);
}

/// Half a vector of floats, as doubles.
AOCL_INLINE __m512d load_widened(const float* from) {
  return _mm512_maskz_cvtps_pd(-1, _mm256_loadu_ps(from));
}

/// In lanes of 64 bits, the whole product of the low halves.
template <class V>
AOCL_INLINE V multiply_low_halves(V a, V b) {
  return reinterpret_cast<V>(
      _mm512_maskz_mul_epu32(-1, reinterpret_cast<__m512i>(a), reinterpret_cast<__m512i>(b)));
}

/// Whether a comparison held in every lane.
template <class Mask>
AOCL_INLINE bool every_lane(Mask mask) {
  return _mm512_movepi32_mask(reinterpret_cast<__m512i>(mask)) == 0xFFFF;
}

/// Block i of 16 bytes comes from `address(i)`.
template <class Address>
AOCL_INLINE __m512 load_blocks(const Address& address) {
  __m512 v = _mm512_maskz_broadcast_f32x4(-1, _mm_loadu_ps(address(0)));
  v = _mm512_insertf32x4(v, _mm_loadu_ps(address(1)), 1);
  v = _mm512_insertf32x4(v, _mm_loadu_ps(address(2)), 2);
  return _mm512_insertf32x4(v, _mm_loadu_ps(address(3)), 3);
}

/// Reads and writes the first `count` lanes of a vector, from one to all, and no memory after them.
template <class R>
class FirstLanes {
  using V = typename simd::VectorOf<R, vector_bytes>::Type;

 public:
  AOCL_INLINE explicit FirstLanes(Index count) : mask_((1U << (count * bytes_of<R> / 4)) - 1) {}

  AOCL_INLINE V load(const R* from) const {
    return reinterpret_cast<V>(_mm512_maskz_loadu_ps(mask_, from));
  }

  AOCL_INLINE void store(R* to, V v) const {
    _mm512_mask_storeu_ps(to, mask_, reinterpret_cast<__m512>(v));
  }

 private:
  __mmask16 mask_;  // a bit for every 32 of the vector
};

/// Reads and writes all lanes but the first `skipped`, of which there is at least one. The address
/// is that of the first lane in use.
template <class R>
class LastLanes {
  using V = typename simd::VectorOf<R, vector_bytes>::Type;

 public:
  AOCL_INLINE explicit LastLanes(int skipped)
      : skipped_(skipped), mask_(0xFFFFU << (skipped * sizeof(R) / 4)) {}

  AOCL_INLINE V load(const R* from) const {
    return reinterpret_cast<V>(_mm512_maskz_loadu_ps(mask_, from - skipped_));
  }

  AOCL_INLINE void store(R* to, V v) const {
    _mm512_mask_storeu_ps(to - skipped_, mask_, reinterpret_cast<__m512>(v));
  }

 private:
  int skipped_;
  __mmask16 mask_;
};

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

}  // namespace aocl::avx512
