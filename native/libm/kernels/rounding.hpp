// Rounding to whole numbers. Only rint depends on the rounding mode.
#pragma once

#include "libm/kernels/function.hpp"

namespace aocl::AOCL_TARGET::math {

struct Rint {
  template <class V>
  AOCL_INLINE static V of(V x) {
    const V large = magnitude(x) < all_whole<V> ? flipped(spread<V>(all_whole<V>), sign_of(x)) : 0;
    return with_sign_of((x + large) - large, x);
  }
};

struct Floor {
  template <class V>
  AOCL_INLINE static V of(V x) {
    const V near = Rint::of(x);
    return with_sign_of(near > x ? near - 1 : near, x);
  }
};

struct Ceil {
  template <class V>
  AOCL_INLINE static V of(V x) {
    const V near = Rint::of(x);
    return with_sign_of(near < x ? near + 1 : near, x);
  }
};

struct Trunc {
  template <class V>
  AOCL_INLINE static V of(V x) {
    return with_sign_of(Floor::of(magnitude(x)), x);
  }
};

/// A half goes away from zero.
struct Round {
  template <class V>
  AOCL_INLINE static V of(V x) {
    const V a = magnitude(x);
    const V whole = Floor::of(a);
    return with_sign_of(a - whole >= 0.5F ? whole + 1 : whole, x);
  }
};

/// The fraction, and the whole part.
struct Modf {
  template <class V>
  AOCL_INLINE static Pair<V> of(V x) {
    const V whole = Trunc::of(x);
    return {with_sign_of(x == whole ? 0 : x - whole, x), whole};
  }
};

}  // namespace aocl::AOCL_TARGET::math
