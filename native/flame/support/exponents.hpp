// Scales as exponents of two, for those whose products may be out of range.
#pragma once

#include <algorithm>
#include <bit>

#include "flame/views.hpp"

namespace aocl::flame {

/// That of 0. It is below all others, and sums of a few do not overflow.
inline constexpr int no_exponent = -(1 << 24);

/// Of the larger part.
template <Scalar T>
int exponent_of(T x) {
  const Real<T> size = std::max(std::abs(std::real(x)), std::abs(std::imag(x)));
  using Limits = std::numeric_limits<Real<T>>;
  using Bits = std::conditional_t<sizeof(size) == 4, std::int32_t, std::int64_t>;
  // Matrices are scanned with this, and `ilogb` is a call.
  if (std::isnormal(size))
    return static_cast<int>(std::bit_cast<Bits>(size) >> (Limits::digits - 1)) +
           Limits::min_exponent - 2;
  return size > 0 ? std::min(std::ilogb(size), -no_exponent) : no_exponent;
}

template <Scalar T>
T times_power_of_two(T x, int exponent) {
  if (exponent == 0) return x;
  if constexpr (ComplexScalar<T>) {
    return {std::ldexp(x.real(), exponent), std::ldexp(x.imag(), exponent)};
  } else {
    return std::ldexp(x, exponent);
  }
}

/// Multiplies element (i, j) by two to the power `exponent(i, j)`.
template <Scalar T>
void shift_exponents(const Matrix<T>& a, const auto& exponent) {
  for (Index j = 0; j < a.cols; ++j) {
    for (Index i = 0; i < a.rows; ++i) a(i, j) = times_power_of_two(a(i, j), exponent(i, j));
  }
}

/// The greatest exponent that A would have after that.
template <Scalar T>
int greatest_exponent(const Matrix<T>& a, const auto& exponent) {
  int greatest = no_exponent;
  for (Index j = 0; j < a.cols; ++j) {
    for (Index i = 0; i < a.rows; ++i) {
      if (a(i, j) != T{0}) greatest = std::max(greatest, exponent_of(a(i, j)) + exponent(i, j));
    }
  }
  return greatest;
}

/// The greatest less the least.
inline int spread_of(const Vector<int>& exponents) {
  const auto [least, most] = std::minmax_element(exponents.data, exponents.data + exponents.size);
  return *most - *least;
}

/// Shifts them all alike, to a mean near 0.
inline void center(const Vector<int>& exponents) {
  Index sum = 0;
  for (Index i = 0; i < exponents.size; ++i) sum += exponents[i];
  for (Index i = 0; i < exponents.size; ++i) exponents[i] -= static_cast<int>(sum / exponents.size);
}

}  // namespace aocl::flame
