// What the generated C and Fortran entry points have in common: no exception leaves them, and a
// wrong call is reported through xerbla.
#pragma once

#include "call/checks.hpp"

namespace aocl::abi {

/// Each reports the exception being handled.
[[gnu::cold]] void report_to_cblas(const char* routine) noexcept;
/// `skipped` counts the leading arguments of the C signature that Fortran's lacks.
[[gnu::cold]] void report_to_fortran(const char* routine, int skipped) noexcept;

/// Complex values cross the C interface as untyped pointers.
template <class T>
AOCL_INLINE call::Array<const T> array(const void* data) {
  return {static_cast<const T*>(data)};
}
template <class T>
AOCL_INLINE call::Array<T> array(void* data) {
  return {static_cast<T*>(data)};
}
template <class T>
AOCL_INLINE T value(const void* pointer) {
  return *static_cast<const T*>(pointer);
}

template <class T>
AOCL_INLINE T& place(void* pointer) {
  return *static_cast<T*>(pointer);
}

/// A struct of two reals is returned in the same registers as a Fortran complex.
template <class Parts, class T>
AOCL_INLINE Parts as_parts(T z) {
  return {z.real(), z.imag()};
}

/// The CBLAS number for a Fortran letter in either case, or 0.
template <class Option>
AOCL_INLINE Index option(const char* letter) {
  using Range = OptionRange<Option>;
  for (Index value = Range::first; value <= Range::last; ++value) {
    if ((*letter & ~0x20) == Range::letters[value - Range::first]) return value;
  }
  return 0;
}

}  // namespace aocl::abi
