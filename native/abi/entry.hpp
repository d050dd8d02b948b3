// What the generated C and Fortran entry points have in common: no exception leaves them, and a
// wrong call is reported through xerbla.
#pragma once

#include <cmath>
#include <limits>

#include "call/checks.hpp"

namespace aocl::abi {

/// Each reports the exception being handled.
[[gnu::cold]] void report_to_cblas(const char* routine) noexcept;
/// `skipped` counts the leading arguments of the C signature that Fortran's lacks.
/// These two return LAPACK's `info`.
[[gnu::cold]] int report_to_fortran(const char* routine, int skipped) noexcept;
[[gnu::cold]] int report_to_lapacke(const char* routine) noexcept;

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

/// The number of an option, from its letter in either case; 0 if it has none.
template <class Option>
AOCL_INLINE Index option(char letter) {
  return OptionRange<Option>::of_letter(letter);
}

template <class Option>
char letter(Index option) {
  return OptionRange<Option>::letters[option - OptionRange<Option>::first];
}

/// Answers a workspace query, with a number that is not too small even if it has to be rounded.
template <class T>
void report_length(T* work, Index length) {
  if constexpr (std::is_integral_v<T>) {
    *work = static_cast<T>(smaller(length, std::numeric_limits<T>::max()));
  } else {
    const auto rounded = static_cast<Real<T>>(length);
    *work = static_cast<Index>(rounded) < length ? std::nextafter(rounded, 2 * rounded) : rounded;
  }
}

}  // namespace aocl::abi
