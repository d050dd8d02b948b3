// Small steps that the kernels share.
//
// They are written for `Lanes`: a class with the real type R, a type V of `count` complex numbers
// with the arithmetic operators part by part, and the few other operations that kernels use. It
// must be a class of the including file alone, so that no two targets share any of this code.
#pragma once

#include "fftw/precision.hpp"

// Instrumented straight-line code takes minutes to compile.
#ifdef __SANITIZE_ADDRESS__
#define AOCL_UNROLL
#else
#define AOCL_UNROLL _Pragma("GCC unroll 32")
#endif
#define AOCL_INLINED __attribute__((always_inline))

namespace aocl::fftw {

/// Every lane of x times the number at z.
template <class Lanes>
AOCL_INLINE typename Lanes::V times_number(typename Lanes::V x, const typename Lanes::R* z) {
  return Lanes::times(x, Lanes::broadcast(z[0]), Lanes::broadcast(z[1]));
}

/// Each lane of x times its own number, from z on.
template <class Lanes>
AOCL_INLINE typename Lanes::V times_vector(typename Lanes::V x, const typename Lanes::R* z) {
  const typename Lanes::V factors = Lanes::load(z);
  return Lanes::times(x, Lanes::real_parts(factors), Lanes::imaginary_parts(factors));
}

/// factor conj(v). The 0 that is added keeps an imaginary part of 0 from becoming -0.
template <class Lanes>
AOCL_INLINE typename Lanes::V conjugated(typename Lanes::V v, typename Lanes::R factor = 1) {
  return Lanes::multiply_add(v, Lanes::alternate(factor, -factor), Lanes::broadcast(0));
}

/// a + conj(b), and a - conj(b).
template <class Lanes>
AOCL_INLINE typename Lanes::V plus_conjugate(typename Lanes::V a, typename Lanes::V b) {
  return Lanes::multiply_add(b, Lanes::alternate(1, -1), a);
}
template <class Lanes>
AOCL_INLINE typename Lanes::V minus_conjugate(typename Lanes::V a, typename Lanes::V b) {
  return Lanes::multiply_add(-b, Lanes::alternate(1, -1), a);
}

/// A vector, and the one that mirrors it.
template <class Lanes>
struct Ends {
  typename Lanes::V front;
  typename Lanes::V back;
};

/// Calls `put(i, compute(i))` for vectors that cover a range. The last is computed first, so that
/// work in place does not spoil what it overlaps.
template <class Lanes, class Compute, class Put>
AOCL_INLINE void cover(Range range, const Compute& compute, const Put& put) {
  const Index last = range.end() - Lanes::count;
  const auto of_last = compute(last);
  for (Index i = range.first; i < last; i += Lanes::count) put(i, compute(i));
  put(last, of_last);
}

}  // namespace aocl::fftw
