// Functions of a square matrix, and the equations that they rest on. Each result replaces an input,
// and is not finite if it overflows.
#pragma once

#include "flame/views.hpp"
#include "generated/enums/flame_finding.hpp"

namespace aocl::flame {

/// About the workspace that each of them takes for an element of a matrix, unless that is nearly
/// singular.
template <Scalar T>
inline constexpr Index function_bytes_per_element = 8 * bytes_of<T> + bytes_of<double>;

template <Scalar T>
void exponential(const Matrix<T>& a);

/// The principal square root.
template <Scalar T>
Finding square_root(const Matrix<T>& a);

/// The principal logarithm. It has the branch of the square root.
template <Scalar T>
Finding logarithm(const Matrix<T>& a);

/// The exponent is not negative.
template <Scalar T>
void power(const Matrix<T>& a, Index exponent);

/// A = U P, or with `is_left` P U, for an A of any shape. It is overwritten, and U and P are apart
/// from it.
template <Scalar T>
Finding decompose_polar(const Matrix<T>& a, bool is_left, const Matrix<T>& u, const Matrix<T>& p);

/// Replaces Q by the X with A X + X Aᴴ = Q. A is overwritten.
template <Scalar T>
Finding solve_lyapunov(const Matrix<T>& a, const Matrix<T>& q);

/// Replaces C by the X with A X + X B = C. A and B are overwritten.
template <Scalar T>
Finding solve_general_sylvester(const Matrix<T>& a, const Matrix<T>& b, const Matrix<T>& c);

}  // namespace aocl::flame
