// Functions of a square matrix, and the equation that they rest on. Each result replaces an input,
// and is not finite if it overflows.
#pragma once

#include "flame/views.hpp"

namespace aocl::flame {

enum class Outcome : std::uint8_t {
  found,
  not_converged,
  /// There is none, or no single one.
  singular,
  /// The matrix is real, and the result is not.
  complex,
};

template <Scalar T>
void exponential(const Matrix<T>& a);

/// The principal square root.
template <Scalar T>
Outcome square_root(const Matrix<T>& a);

/// Replaces C by the X with A X + X B = C. A and B are overwritten.
template <Scalar T>
Outcome solve_general_sylvester(const Matrix<T>& a, const Matrix<T>& b, const Matrix<T>& c);

}  // namespace aocl::flame
