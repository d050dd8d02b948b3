// What the windows of the band factorizations share.
#pragma once

#include "core/simd/products.hpp"
#include "flame/kernels/bands.hpp"

namespace aocl::AOCL_TARGET {

/// The columns that a window moves by: whole vectors, and enough to keep the multipliers busy.
template <Scalar T>
inline constexpr int band_step = lanes<T> > 8 / parts<T> ? lanes<T> : 8 / parts<T>;
static_assert(band_step<float> <= flame::longest_band_step);

/// `count` makes whole vectors. The runs are too short to repay a call of `memset`.
template <Scalar T>
AOCL_INLINE void clear_vectors(T* x, Index count) {
  Vector<Real<T>> zero{};
  keep_in_register(zero);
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
