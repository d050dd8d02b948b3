// The `avx2` target: 256-bit vectors with fused multiply-add.
#pragma once

#include <immintrin.h>

#include "core/scalar.hpp"
#include "core/simd/vector_type.hpp"
#include "core/target.hpp"

namespace aocl::avx2 {

inline constexpr Target this_target = Target::avx2;
inline constexpr int vector_bytes = 32;
inline constexpr bool has_fma = true;

/// a b + c, rounded once.
AOCL_INLINE __m256 multiply_add(__m256 a, __m256 b, __m256 c) { return _mm256_fmadd_ps(a, b, c); }
AOCL_INLINE __m256d multiply_add(__m256d a, __m256d b, __m256d c) {
  return _mm256_fmadd_pd(a, b, c);
}

/// The same, with the sum staying in its register. Left to itself in an unrolled loop, GCC moves
/// sums between registers and spills.
template <class V>
AOCL_INLINE V multiply_add_in_place(V a, V b, V sum) {
  if constexpr (sizeof sum[0] == 4) {
    asm volatile("vfmadd231ps %2, %1, %0" : "+x"(sum) : "x"(a), "x"(b));
  } else {
    asm volatile("vfmadd231pd %2, %1, %0" : "+x"(sum) : "x"(a), "x"(b));
  }
  return sum;
}

/// a b - c in the even lanes, and a b + c in the odd ones.
AOCL_INLINE __m256 multiply_alternate(__m256 a, __m256 b, __m256 c) {
  return _mm256_fmaddsub_ps(a, b, c);
}
AOCL_INLINE __m256d multiply_alternate(__m256d a, __m256d b, __m256d c) {
  return _mm256_fmaddsub_pd(a, b, c);
}

/// Stops the compiler from reading a value from memory again.
template <class V>
AOCL_INLINE void keep_in_register(V& v) {
  asm("" : "+v"(v));
}

/// Lane by lane, a if it is greater than b, and otherwise b.
AOCL_INLINE __m256 greater(__m256 a, __m256 b) { return _mm256_max_ps(a, b); }
AOCL_INLINE __m256d greater(__m256d a, __m256d b) { return _mm256_max_pd(a, b); }

AOCL_INLINE __m256 square_root(__m256 a) { return _mm256_sqrt_ps(a); }
AOCL_INLINE __m256d square_root(__m256d a) { return _mm256_sqrt_pd(a); }

/// The lower (0) or upper (1) half of some floats as doubles, and the way back.
template <int Half>
AOCL_INLINE __m256d widened(__m256 a) {
  return _mm256_cvtps_pd(Half == 0 ? _mm256_castps256_ps128(a) : _mm256_extractf128_ps(a, 1));
}
AOCL_INLINE __m256 narrowed(__m256d lower, __m256d upper) {
  return _mm256_set_m128(_mm256_cvtpd_ps(upper), _mm256_cvtpd_ps(lower));
}

/// Half a vector of floats, as doubles. Zen converts from memory three times as fast as from a
/// register.
AOCL_INLINE __m256d load_widened(const float* from) { return _mm256_cvtps_pd(_mm_loadu_ps(from)); }

/// In lanes of 64 bits, the whole product of the low halves.
template <class V>
AOCL_INLINE V multiply_low_halves(V a, V b) {
  return reinterpret_cast<V>(
      _mm256_mul_epu32(reinterpret_cast<__m256i>(a), reinterpret_cast<__m256i>(b)));
}

/// Whether a comparison held in every lane.
template <class Mask>
AOCL_INLINE bool every_lane(Mask mask) {
  return _mm256_movemask_ps(reinterpret_cast<__m256>(mask)) == 0xFF;
}

/// Block i of 16 bytes comes from `address(i)`.
template <class Address>
AOCL_INLINE __m256 load_blocks(const Address& address) {
  return _mm256_loadu2_m128(address(1), address(0));
}

/// Reads and writes the first `count` lanes of a vector, from one to all, and no memory after them.
template <class R>
class FirstLanes {
  using V = typename simd::VectorOf<R, vector_bytes>::Type;

 public:
  AOCL_INLINE explicit FirstLanes(Index count)
      : words_(static_cast<int>(count * bytes_of<R> / 4)),
        mask_(_mm256_cmpgt_epi32(_mm256_set1_epi32(words_),
                                 _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7))) {}

  AOCL_INLINE V load(const R* from) const {
    return reinterpret_cast<V>(_mm256_maskload_ps(reinterpret_cast<const float*>(from), mask_));
  }

  /// Stores in halves, quarters and eighths, because masked stores are microcoded on Zen.
  AOCL_INLINE void store(R* to, V v) const {
    auto* out = reinterpret_cast<float*>(to);
    const auto all = reinterpret_cast<__m256>(v);
    if (words_ == 8) return _mm256_storeu_ps(out, all);
    __m128 rest = _mm256_castps256_ps128(all);
    if ((words_ & 4) != 0) {
      _mm_storeu_ps(out, rest);
      rest = _mm256_extractf128_ps(all, 1);
      out += 4;
    }
    if ((words_ & 2) != 0) {
      _mm_storeu_si64(out, _mm_castps_si128(rest));
      rest = _mm_movehl_ps(rest, rest);
      out += 2;
    }
    if (sizeof(R) == 4 && (words_ & 1) != 0) _mm_store_ss(out, rest);
  }

 private:
  int words_;  // of 32 bits
  __m256i mask_;
};

/// Reads and writes all lanes but the first `skipped`, of which there is at least one. The address
/// is that of the first lane in use.
template <class R>
class LastLanes {
  using V = typename simd::VectorOf<R, vector_bytes>::Type;
  static constexpr __v8si places{0, 1, 2, 3, 4, 5, 6, 7};

 public:
  AOCL_INLINE explicit LastLanes(int skipped) : words_(skipped * int{sizeof(R) / 4}) {}

  AOCL_INLINE V load(const R* from) const {
    const auto mask = reinterpret_cast<__m256i>(places >= words_);
    return reinterpret_cast<V>(
        _mm256_maskload_ps(reinterpret_cast<const float*>(from) - words_, mask));
  }

  AOCL_INLINE void store(R* to, V v) const {
    const auto moved_down = _mm256_permutevar8x32_ps(reinterpret_cast<__m256>(v),
                                                     reinterpret_cast<__m256i>(places + words_));
    FirstLanes<R>((8 - words_) * 4 / bytes_of<R>).store(to, reinterpret_cast<V>(moved_down));
  }

 private:
  int words_;  // of 32 bits, skipped
};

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

}  // namespace aocl::avx2
