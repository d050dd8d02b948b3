// Clearing and copying runs that are too short to repay a call.
#pragma once

#include "core/simd/products.hpp"

namespace aocl::AOCL_TARGET {

/// `count` makes whole vectors.
template <Scalar T>
AOCL_INLINE void clear_vectors(T* x, Index count) {
  Vector<Real<T>> zero{};
  keep_in_register(zero);  // Or the compiler calls `memset`.
  for (Index i = 0; i < count; i += lanes<T>) store(reals(x + i), zero);
}

template <Scalar T>
AOCL_INLINE void copy_run(T* to, Index to_stride, const T* from, Index from_stride, Index count) {
  if (to_stride == 1 && from_stride == 1 && count >= lanes<T>) {
    return sweep_with_overlap<T>(
        count, [&](auto at) { return at.load(from); }, [&](auto at, auto v) { at.store(to, v); });
  }
#pragma GCC unroll 4
  for (; count > 0; --count, to += to_stride, from += from_stride)
    __builtin_memcpy(static_cast<void*>(to), from, sizeof(T));
}

}  // namespace aocl::AOCL_TARGET
