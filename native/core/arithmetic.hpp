// Scalar arithmetic that reads the same for real and complex types.
#pragma once

#include <cmath>

#include "core/scalar.hpp"

namespace aocl {

template <Scalar T>
AOCL_INLINE T conjugate_if(bool conjugate, T x) {
  if constexpr (ComplexScalar<T>) return {x.real(), conjugate ? -x.imag() : x.imag()};
  return x;
}

/// The schoolbook product, as the kernels form it. `operator*` calls the run-time library whenever
/// it meets a NaN, which keeps loops from being fast.
template <Scalar T>
AOCL_INLINE T times(T x, T y) {
  if constexpr (ComplexScalar<T>) {
    return {x.real() * y.real() - x.imag() * y.imag(), x.real() * y.imag() + x.imag() * y.real()};
  } else {
    return x * y;
  }
}

/// |re| + |im|, which is how the BLAS measures a complex number.
template <Scalar T>
AOCL_INLINE Real<T> abs1(T x) {
  if constexpr (ComplexScalar<T>) {
    return std::abs(x.real()) + std::abs(x.imag());
  } else {
    return std::abs(x);
  }
}

template <Scalar T>
AOCL_INLINE T conjugate(T x) {
  return conjugate_if(true, x);
}

/// |x|², which may overflow.
template <Scalar T>
AOCL_INLINE Real<T> abs2(T x) {
  if constexpr (ComplexScalar<T>) {
    return x.real() * x.real() + x.imag() * x.imag();
  } else {
    return x * x;
  }
}

/// √(a² + b²), without overflow on the way. `std::hypot` would need a newer glibc than RHEL 9 has.
template <class R>
AOCL_INLINE R hypotenuse(R a, R b) {
  return std::abs(std::complex<R>(a, b));
}

/// Whether `reciprocal(x)` is accurate: nothing in it overflows or becomes subnormal.
template <Scalar T>
AOCL_INLINE bool has_safe_reciprocal(T x) {
  constexpr Real<T> limit = sizeof(Real<T>) == 4 ? 0x1p60 : 0x1p500;
  return abs1(x) > 1 / limit && abs1(x) < limit;
}

/// |x|, without the cost of `hypot` where the squares are in range.
template <Scalar T>
AOCL_INLINE Real<T> modulus(T x) {
  return ComplexScalar<T> && has_safe_reciprocal(x) ? std::sqrt(abs2(x)) : std::abs(x);
}

template <Scalar T>
AOCL_INLINE T reciprocal(T x) {
  if constexpr (ComplexScalar<T>) {
    return conjugate(x) * (1 / abs2(x));
  } else {
    return 1 / x;
  }
}

/// x / y, leaving the slow and careful complex division to the divisors that need it.
template <Scalar T>
AOCL_INLINE T quotient(T x, T y) {
  return ComplexScalar<T> && has_safe_reciprocal(y) ? times(x, reciprocal(y)) : x / y;
}

}  // namespace aocl
