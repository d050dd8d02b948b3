// The four element types and the index type.
#pragma once

#include <complex>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "generated/enums/dtype.hpp"

/// Marks a function that kernels share with baseline code. It leaves no copy of its own, so the
/// linker cannot hand an older CPU one that was compiled for a wider target.
#define AOCL_INLINE [[gnu::always_inline]] inline

/// For explicit instantiation of a template that is written once and compiled once.
#define AOCL_FOR_EACH_SCALAR(macro) macro(float) macro(double) macro(Complex64) macro(Complex128)

/// The same for a function template whose name is not overloaded.
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a name.
#define AOCL_INSTANTIATE_FOR_REALS(name)      \
  template decltype(name<float>) name<float>; \
  template decltype(name<double>) name<double>
#define AOCL_INSTANTIATE_FUNCTION(name)               \
  AOCL_INSTANTIATE_FOR_REALS(name);                   \
  template decltype(name<Complex64>) name<Complex64>; \
  template decltype(name<Complex128>) name<Complex128>
// NOLINTEND(bugprone-macro-parentheses)

namespace aocl {

/// Sizes and strides: signed, because strides may be negative, and 64 bits wide.
using Index = std::int64_t;

struct Range {
  Index first;
  Index size;

  AOCL_INLINE Index end() const { return first + size; }
};

using Complex64 = std::complex<float>;
using Complex128 = std::complex<double>;

template <class T>
concept ComplexScalar = std::same_as<T, Complex64> || std::same_as<T, Complex128>;

template <class T>
concept Scalar = std::same_as<T, float> || std::same_as<T, double> || ComplexScalar<T>;

/// The type of T's real part.
template <Scalar T>
using Real = decltype(std::real(T{}));

/// How many reals make one T.
template <Scalar T>
inline constexpr int parts = ComplexScalar<T> ? 2 : 1;

template <class T>
inline constexpr Index bytes_of = sizeof(T);

inline constexpr Index cache_line_bytes = 64;

inline constexpr std::size_t dtype_count = 4;

template <Scalar T>
inline constexpr DType dtype_of = std::same_as<T, float>       ? DType::float32
                                  : std::same_as<T, double>    ? DType::float64
                                  : std::same_as<T, Complex64> ? DType::complex64
                                                               : DType::complex128;

/// Calls `f.operator()<T>()` with the T that `dtype` stands for.
template <class F>
decltype(auto) with_dtype(DType dtype, const F& f) {
  switch (dtype) {
    case DType::float32: return f.template operator()<float>();
    case DType::float64: return f.template operator()<double>();
    case DType::complex64: return f.template operator()<Complex64>();
    default: return f.template operator()<Complex128>();
  }
}

AOCL_INLINE constexpr Index smaller(Index a, Index b) { return a < b ? a : b; }
AOCL_INLINE constexpr Index larger(Index a, Index b) { return a > b ? a : b; }
AOCL_INLINE constexpr Index ceil_div(Index n, Index unit) { return (n + unit - 1) / unit; }
AOCL_INLINE constexpr Index round_up(Index n, Index unit) { return ceil_div(n, unit) * unit; }

}  // namespace aocl
