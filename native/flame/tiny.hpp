// Matrices so small that vectors would spend their time waiting for the stores before them. Scalar
// code, unrolled for each order, does better, and takes any strides.
#pragma once

#include "flame/scratch.hpp"
#include "generated/tuned/tiny.hpp"

namespace aocl::flame {

inline constexpr Index largest_tiny_order = tuned::tiny::largest_order;

template <class T>
AOCL_INLINE bool is_tiny(const Matrix<T>& a) {
  return a.rows == a.cols && a.rows > 0 && a.rows <= leaf_size(largest_tiny_order);
}

/// As `factor_lu`.
template <Scalar T>
Breakdown factor_tiny_lu(const Matrix<T>& a, Pivot* pivots);

/// B := A⁻¹ B, with true quotients. No pivot is above its own row.
template <Scalar T>
void solve_tiny_lu(const Matrix<const T>& factors, const Pivot* pivots, const Matrix<T>& b);

/// As `invert_lu`, for a U that is not singular.
template <Scalar T>
void invert_tiny_lu(const Matrix<T>& factors, const Pivot* pivots);

/// As `factor_cholesky`, if it says true. It leaves alone a matrix with a pivot that is not
/// positive, or that is extremely large or small.
template <Scalar T>
bool try_tiny_cholesky(const Matrix<T>& a);

/// x / y, rounded correctly if y is real. A reciprocal would leave 49 / 49 short of 1.
template <Scalar T>
AOCL_INLINE T true_quotient(T x, T y) {
  return std::imag(y) == 0 ? x / std::real(y) : quotient(x, y);
}

/// Whether so few unknowns can afford true quotients.
template <class T>
AOCL_INLINE bool affords_division(const Matrix<T>& b) {
  return larger(b.rows, b.cols) <= tuned::tiny::most_divided;
}

/// B := A⁻¹ B, with true quotients if it can afford them.
template <Scalar T>
void substitute(const Triangle<T>& a, const Matrix<T>& b);

}  // namespace aocl::flame
