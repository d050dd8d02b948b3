// Complex arithmetic in registers. Nothing is fused, so x y = y x and z conj(z) is real.
#pragma once

#include "array/careful_quotient.hpp"
#include "array/kernels/registers.hpp"

namespace aocl::AOCL_TARGET::elementwise {

template <class V>
AOCL_INLINE Split<V> operator+(Split<V> x, Split<V> y) {
  return {x.re + y.re, x.im + y.im};
}

template <class V>
AOCL_INLINE Split<V> operator-(Split<V> x, Split<V> y) {
  return {x.re - y.re, x.im - y.im};
}

template <class V>
AOCL_INLINE Split<V> operator-(Split<V> z) {
  return {-z.re, -z.im};
}

template <class V>
AOCL_INLINE Split<V> operator*(Split<V> x, Split<V> y) {
  return {x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re};
}

template <class V>
AOCL_INLINE Mask<V> operator==(Split<V> x, Split<V> y) {
  return (x.re == y.re) & (x.im == y.im);
}

template <class V>
AOCL_INLINE Mask<V> operator!=(Split<V> x, Split<V> y) {
  return ~(x == y);
}

/// NumPy's order: by the real parts, and then by the imaginary ones.
template <class V>
AOCL_INLINE Mask<V> operator>(Split<V> x, Split<V> y) {
  return ((x.re > y.re) & ~is_nan(x.im) & ~is_nan(y.im)) | ((x.re == y.re) & (x.im > y.im));
}

template <class V>
AOCL_INLINE Mask<V> operator>=(Split<V> x, Split<V> y) {
  return (x > y) | (x == y);
}

/// Where the sum of squares leaves the range, the parts are first scaled by a power of 2.
template <class V>
AOCL_INLINE V modulus(Split<V> z) {
  using R = Lane<V>;
  constexpr auto least = static_cast<R>(sizeof(R) == 4 ? 0x1p-100 : 0x1p-960);
  constexpr auto up = static_cast<R>(sizeof(R) == 4 ? 0x1p90 : 0x1p600);
  const V squares = z.re * z.re + z.im * z.im;
  const Mask<V> is_in_range = (squares >= least) & (squares < infinities<V>());
  if (every_lane(is_in_range)) [[likely]]
    return square_root(squares);
  const V scale = is_in_range ? 1 : squares < 1 ? broadcast(up) : 1 / up;
  const V re = z.re * scale;
  const V im = z.im * scale;
  // An infinite part counts even beside NaN.
  const Mask<V> is_infinite =
      (absolute(z.re) == infinities<V>()) | (absolute(z.im) == infinities<V>());
  return is_infinite ? infinities<V>() : square_root(re * re + im * im) / scale;
}

using SplitDoubles = Split<Vector<double>>;
using SplitFloats = Split<Vector<float>>;

[[gnu::noinline]] inline SplitDoubles mended_quotient(SplitDoubles x, SplitDoubles y,
                                                      SplitDoubles quotient,
                                                      Mask<Vector<double>> is_right) {
  for (int lane = 0; lane < lanes<double>; ++lane) {
    if (is_right[lane] != 0) continue;
    const auto [re, im] = array::careful_quotient(x.re[lane], x.im[lane], y.re[lane], y.im[lane]);
    quotient.re[lane] = re;
    quotient.im[lane] = im;
  }
  return quotient;
}

/// x conj(y) / |y|², which is exact for small whole numbers. A real y divides each part by itself.
AOCL_INLINE SplitDoubles operator/(SplitDoubles x, SplitDoubles y) {
  using V = Vector<double>;
  const auto is_moderate = [](V part) __attribute__((always_inline)) {
    return ((absolute(part) > 0x1p-480) & (absolute(part) < 0x1p480)) | (part == 0);
  };
  const V re = y.im == 0 ? 1 : y.re;
  const V divisor = re * y.re + y.im * y.im;
  const SplitDoubles quotient{(x.re * re + x.im * y.im) / divisor,
                              (x.im * re - x.re * y.im) / divisor};
  const Mask<V> is_right = is_moderate(x.re) & is_moderate(x.im) & is_moderate(y.re) &
                           is_moderate(y.im) & (divisor != 0);
  if (every_lane(is_right)) [[likely]]
    return quotient;
  return mended_quotient(x, y, quotient, is_right);
}

/// As doubles, all finite floats are moderate.
AOCL_INLINE SplitFloats operator/(SplitFloats x, SplitFloats y) {
  const SplitDoubles lower = SplitDoubles{widened<0>(x.re), widened<0>(x.im)} /
                             SplitDoubles{widened<0>(y.re), widened<0>(y.im)};
  const SplitDoubles upper = SplitDoubles{widened<1>(x.re), widened<1>(x.im)} /
                             SplitDoubles{widened<1>(y.re), widened<1>(y.im)};
  return {narrowed(lower.re, upper.re), narrowed(lower.im, upper.im)};
}

}  // namespace aocl::AOCL_TARGET::elementwise
