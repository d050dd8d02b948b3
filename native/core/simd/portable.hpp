// The `portable` target: the 128-bit vectors that every 64-bit CPU has.
#pragma once

#include "core/scalar.hpp"
#include "core/simd/vector_type.hpp"
#include "core/target.hpp"

namespace aocl::portable {

inline constexpr Target this_target = Target::portable;
inline constexpr int vector_bytes = 16;

/// a b + c, rounded twice.
template <class V>
AOCL_INLINE V multiply_add(V a, V b, V c) {
  return a * b + c;
}

/// Moves each lane up by `count`, and the top ones round to the bottom.
template <class V>
AOCL_INLINE V rotate_lanes(V v, int count) {
  constexpr int lanes = sizeof(V) / sizeof(v[0]);
  V rotated = v;
  for (int lane = 0; lane < lanes; ++lane) rotated[lane] = v[(lane - count) & (lanes - 1)];
  return rotated;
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

}  // namespace aocl::portable
