// The four precisions of transforms. Complex numbers are pairs of reals throughout, and every
// stride and offset counts reals.
#pragma once

#include <array>
#include <string_view>

#include "core/scalar.hpp"
#include "generated/enums/fftw_precision.hpp"

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names.
#ifdef __SIZEOF_FLOAT128__
#define AOCL_IF_QUAD(...) __VA_ARGS__
#else
#define AOCL_IF_QUAD(...)
#endif

#define AOCL_INSTANTIATE_TRANSFORM(name)                              \
  AOCL_IF_QUAD(template decltype(name<__float128>) name<__float128>;) \
  template decltype(name<long double>) name<long double>;             \
  AOCL_INSTANTIATE_FOR_REALS(name)

#define AOCL_INSTANTIATE_TRANSFORM_CLASS(name)   \
  AOCL_IF_QUAD(template class name<__float128>;) \
  template class name<long double>;              \
  template class name<double>;                   \
  template class name<float>
// NOLINTEND(bugprone-macro-parentheses)

namespace aocl::fftw {

#ifdef __SIZEOF_FLOAT128__
using Widest = __float128;
#else
using Widest = long double;
#endif

inline constexpr std::array<std::string_view, 4> precision_names{"single", "double", "long-double",
                                                                 "quad"};

template <class R>
inline constexpr Precision precision_of = std::is_same_v<R, float>         ? Precision::single
                                          : std::is_same_v<R, double>      ? Precision::double_
                                          : std::is_same_v<R, long double> ? Precision::long_double
                                                                           : Precision::quad;

/// Calls `f.operator()<R>()` with the R of a precision that the compiler has.
template <class F>
decltype(auto) with_precision(Precision precision, const F& f) {
  switch (precision) {
    case Precision::single: return f.template operator()<float>();
    case Precision::double_: return f.template operator()<double>();
    case Precision::long_double: return f.template operator()<long double>();
    default: return f.template operator()<Widest>();
  }
}

/// What tables are computed in, so that they are rounded only once.
template <class R>
using Wider =
    std::conditional_t<std::is_same_v<R, float>, double,
                       std::conditional_t<std::is_same_v<R, double>, long double, Widest>>;

/// Unlike std::complex, it takes any precision and does not test its products for NaN.
template <class R>
struct Complex {
  R re;
  R im;

  AOCL_INLINE static Complex at(const R* from) { return {from[0], from[1]}; }
  AOCL_INLINE void put(R* to) const {
    to[0] = re;
    to[1] = im;
  }
  AOCL_INLINE Complex conjugate() const { return {re, -im}; }
  AOCL_INLINE Complex operator*(Complex z) const {
    return {re * z.re - im * z.im, re * z.im + im * z.re};
  }
  template <class To>
  constexpr Complex<To> as() const {
    return {static_cast<To>(re), static_cast<To>(im)};
  }
};

/// Of the exponent: -1 for a forward transform, and 1 for a backward one.
using Sign = int;

}  // namespace aocl::fftw
