// Products of vectors of real or interleaved complex numbers. Conjugation costs nothing in a loop:
// it is a choice of signs before it, or after.
#pragma once

#include "core/simd/sweep.hpp"

namespace aocl::AOCL_TARGET {

/// Multiplies vectors, or their conjugates, by one scalar.
template <Scalar T>
class Factor {
  using V = Vector<Real<T>>;

 public:
  Factor() = default;

  AOCL_INLINE explicit Factor(const T& scalar, bool conjugate_vectors = false) {
    const Real<T>* part = reals(&scalar);
    direct_ = broadcast(part[0]);
    if constexpr (ComplexScalar<T>) {
      // s (x + iy) = (re x - im y) + i (re y + im x)
      swapped_ = broadcast(part[1]);
      if (conjugate_vectors) {
        direct_ *= alternate<Real<T>>(1, -1);
      } else {
        swapped_ *= alternate<Real<T>>(-1, 1);
      }
    }
  }

  AOCL_INLINE V times(V v) const { return finish(v, v * direct_); }
  AOCL_INLINE V times_plus(V v, V sum) const { return finish(v, multiply_add(v, direct_, sum)); }

  /// For a sum of several products, which is `direct + swap_parts(crossed)` and so needs one swap.
  AOCL_INLINE void add_to(V v, V& direct, V& crossed) const {
    direct = multiply_add(v, direct_, direct);
    if constexpr (ComplexScalar<T>) crossed = multiply_add(v, swap_parts(swapped_), crossed);
  }

 private:
  AOCL_INLINE V finish(V v, V sum) const {
    if constexpr (ComplexScalar<T>) return multiply_add(swap_parts(v), swapped_, sum);
    return sum;
  }

  V direct_;
  V swapped_;
};

/// The sum of x y, or of conj(x) y, over a sweep.
template <Scalar T, int Ways>
class DotSum {
  using V = Vector<Real<T>>;

 public:
  /// Not a constructor, because GCC keeps an array of objects that have one in memory.
  AOCL_INLINE void start() {
    unrolled<Ways>([&](int way) { direct_[way] = swapped_[way] = V{}; });
  }

  AOCL_INLINE void add(int way, V x, V y) {
    direct_[way] = multiply_add(x, y, direct_[way]);
    if constexpr (ComplexScalar<T>) swapped_[way] = multiply_add(x, swap_parts(y), swapped_[way]);
  }

  AOCL_INLINE T result(bool conjugate_x) {
    const V direct = total<parts<T>>(direct_);
    if constexpr (ComplexScalar<T>) {
      const V swapped = total<2>(swapped_);
      if (conjugate_x) return {direct[0] + direct[1], swapped[0] - swapped[1]};
      return {direct[0] - direct[1], swapped[0] + swapped[1]};
    } else {
      return direct[0];
    }
  }

 private:
  V direct_[Ways];
  V swapped_[Ways];
};

}  // namespace aocl::AOCL_TARGET
