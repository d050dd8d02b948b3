// The `portable` target: the 128-bit vectors that every 64-bit CPU has.
#pragma once

#include "core/scalar.hpp"
#include "core/simd/vector_type.hpp"
#include "core/target.hpp"

namespace aocl::portable {

inline constexpr Target this_target = Target::portable;
inline constexpr int vector_bytes = 16;
inline constexpr bool has_fma = false;

/// a b + c, rounded twice.
template <class V>
AOCL_INLINE V multiply_add(V a, V b, V c) {
  return a * b + c;
}

/// a b - c in the even lanes, and a b + c in the odd ones.
template <class V>
AOCL_INLINE V multiply_alternate(V a, V b, V c) {
  if constexpr (sizeof(a[0]) == 4)
    return a * b + c * V{-1, 1, -1, 1};
  else
    return a * b + c * V{-1, 1};
}

/// Baseline instructions take no unaligned operand from memory, so a value stays there anyway.
template <class V>
AOCL_INLINE void keep_in_register(V& /*v*/) {}

/// Lane by lane, a if it is greater than b, and otherwise b.
template <class V>
AOCL_INLINE V greater(V a, V b) {
  return a > b ? a : b;
}

template <class V>
AOCL_INLINE V square_root(V a) {
  if constexpr (sizeof(a[0]) == 4) {
    return V{__builtin_sqrtf(a[0]), __builtin_sqrtf(a[1]), __builtin_sqrtf(a[2]),
             __builtin_sqrtf(a[3])};
  } else {
    return V{__builtin_sqrt(a[0]), __builtin_sqrt(a[1])};
  }
}

/// The lower (0) or upper (1) half of some floats as doubles, and the way back.
template <int Half, class V>
AOCL_INLINE auto widened(V a) {
  using All = simd::VectorOf<double, 2 * vector_bytes>::Type;
  const All all = __builtin_convertvector(a, All);
  return __builtin_shufflevector(all, all, 2 * Half, 2 * Half + 1);
}
template <class V>
AOCL_INLINE auto narrowed(V lower, V upper) {
  using Floats = simd::VectorOf<float, vector_bytes>::Type;
  return __builtin_convertvector(__builtin_shufflevector(lower, upper, 0, 1, 2, 3), Floats);
}

/// Half a vector of floats, as doubles.
AOCL_INLINE auto load_widened(const float* from) {
  simd::VectorOf<float, vector_bytes / 2>::Type half;
  __builtin_memcpy(&half, from, sizeof half);
  return widened<0>(__builtin_shufflevector(half, half, 0, 1, -1, -1));
}

/// In lanes of 64 bits, the whole product of the low halves.
template <class V>
AOCL_INLINE V multiply_low_halves(V a, V b) {
#ifdef __x86_64__
  using Halves = simd::VectorOf<int, vector_bytes>::Type;
  return reinterpret_cast<V>(
      __builtin_ia32_pmuludq128(reinterpret_cast<Halves>(a), reinterpret_cast<Halves>(b)));
#else
  return (a & 0xFFFF'FFFF) * (b & 0xFFFF'FFFF);
#endif
}

/// Whether a comparison held in every lane.
template <class Mask>
AOCL_INLINE bool every_lane(Mask mask) {
  const auto halves = reinterpret_cast<simd::VectorOf<std::int64_t, vector_bytes>::Type>(mask);
  return (halves[0] & halves[1]) == -1;
}

/// Block i of 16 bytes comes from `address(i)`.
template <class Address>
AOCL_INLINE auto load_blocks(const Address& address) {
  simd::VectorOf<float, vector_bytes>::Type v;
  __builtin_memcpy(&v, address(0), sizeof v);
  return v;
}

/// Reads and writes the first `count` lanes of a vector, from one to all, and no memory after them.
template <class R>
class FirstLanes {
  using V = typename simd::VectorOf<R, vector_bytes>::Type;
  static constexpr int lanes = vector_bytes / sizeof(R);

 public:
  AOCL_INLINE explicit FirstLanes(Index count) : count_(count) {}

  AOCL_INLINE V load(const R* from) const {
    V v{from[0]};
#pragma GCC unroll 4
    for (int lane = 1; lane < lanes; ++lane) {
      if (lane < count_) v[lane] = from[lane];
    }
    return v;
  }

  AOCL_INLINE void store(R* to, V v) const {
#pragma GCC unroll 4
    for (int lane = 0; lane < lanes; ++lane) {
      if (lane < count_) to[lane] = v[lane];
    }
  }

 private:
  Index count_;
};

/// Reads and writes all lanes but the first `skipped`, of which there is at least one. The address
/// is that of the first lane in use.
template <class R>
class LastLanes {
  using V = typename simd::VectorOf<R, vector_bytes>::Type;
  static constexpr int lanes = vector_bytes / sizeof(R);

 public:
  AOCL_INLINE explicit LastLanes(int skipped) : skipped_(skipped) {}

  AOCL_INLINE V load(const R* from) const {
    V v{};
    for (int lane = skipped_; lane < lanes; ++lane) v[lane] = from[lane - skipped_];
    return v;
  }

  AOCL_INLINE void store(R* to, V v) const {
    for (int lane = skipped_; lane < lanes; ++lane) to[lane - skipped_] = v[lane];
  }

 private:
  int skipped_;
};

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

}  // namespace aocl::portable
