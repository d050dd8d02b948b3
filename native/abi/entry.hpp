// What the generated C and Fortran entry points have in common: no exception of ours leaves them,
// and a wrong call is reported through xerbla.
#pragma once

#include <cmath>
#include <limits>

#include "call/checks/checks.hpp"

namespace aocl::abi {

/// Keeps what is to be said of the exception being handled. One that is the program's own goes on.
[[gnu::cold]] void note_failure();

/// Each reports what was noted. A program's handler may throw or jump, so they are called after the
/// catch block, with nothing left to destroy.
[[gnu::cold]] void report_to_cblas(const char* routine);
/// `skipped` counts the leading arguments of the C signature that Fortran's lacks.
[[gnu::cold]] void report_to_fortran(const char* routine, int skipped, int* info = nullptr);
/// Returns LAPACK's `info`.
[[gnu::cold]] int report_to_lapacke(const char* routine, bool returns_info);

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

/// The same where any other letter means `otherwise`.
template <class Option>
AOCL_INLINE Index option(char letter, Option otherwise) {
  const Index number = option<Option>(letter);
  return number != 0 ? number : static_cast<Index>(otherwise);
}

template <class Option>
AOCL_INLINE bool means(char letter, Option value) {
  return option<Option>(letter) == static_cast<Index>(value);
}

/// What an integer result holds until the routine finds it. It is then not given back.
inline constexpr Index not_found = std::numeric_limits<Index>::min();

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
