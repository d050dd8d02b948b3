// The plane rotation that turns (f, g) into (r, 0), with LAPACK's choice of signs.
#pragma once

#include "blis/level1/rotations.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

/// c f + s g = r and c g - conj(s) f = 0, with c real and not negative.
template <Scalar T>
struct Rotation {
  Real<T> c;
  T s;
  T r;
};

template <Scalar T>
AOCL_INLINE Rotation<T> rotation_for(T f, T g) {
  using R = Real<T>;
  if (g == T{0}) return {1, 0, f};
  if constexpr (ComplexScalar<T>) {
    if (has_safe_reciprocal(f) && has_safe_reciprocal(g)) {
      const R size = std::sqrt(abs2(f));
      const R length = std::sqrt(abs2(f) + abs2(g));
      const T phase = f / size;
      return {size / length, times(phase, conjugate(g) / length), phase * length};
    }
    Rotation<T> found{0, 0, f};
    blis::make_rotation(found.r, g, found.c, found.s);
    return found;
  } else {
    if (f == 0) return {0, std::copysign(R{1}, g), std::abs(g)};
    if (has_safe_reciprocal(abs1(f) + abs1(g))) {
      const R r = std::copysign(std::sqrt(f * f + g * g), f);
      return {f / r, g / r, r};
    }
    const R scale = std::max(abs1(f), abs1(g));
    const R r = std::copysign(hypotenuse(f / scale, g / scale), f);
    return {f / scale / r, g / scale / r, r * scale};
  }
}

/// As `rotate`, for vectors so short that a plain loop is done before a kernel has started.
template <Scalar T>
AOCL_INLINE void rotate_few(T* x, T* y, Index stride, Index count, const Rotation<T> g) {
  for (; count > 0; --count, x += stride, y += stride) {
    const T first = *x;
    const T second = *y;
    *x = g.c * first + times(g.s, second);
    *y = g.c * second - times(conjugate(g.s), first);
  }
}

/// (x, y) := (c x + s y, c y - conj(s) x)
template <Scalar T>
void rotate(const Vector<T>& x, const Vector<T>& y, Real<T> c, Exactly<T> s) {
  if constexpr (!ComplexScalar<T>) {
    if (x.stride == 1 && y.stride == 1) return blis::mix(x, y, {c, s, -s, c});
  }
  for (Index i = 0; i < x.size; ++i) {
    const T old = x[i];
    x[i] = c * old + times(s, y[i]);
    y[i] = c * y[i] - times(conjugate(s), old);
  }
}

}  // namespace aocl::flame
