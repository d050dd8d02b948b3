// Functions of a square matrix, and the equation that they rest on. Each result replaces an input,
// and is not finite if it overflows.
#pragma once

#include "flame/views.hpp"
#include "generated/enums/flame_outcome.hpp"

namespace aocl::flame {

/// About the workspace that each of them takes for matrices of this order, unless those are
/// nearly singular.
template <Scalar T>
Index function_bytes(Index order) {
  return order * (order + 16) * (7 * bytes_of<T> + bytes_of<double>);
}

template <Scalar T>
void exponential(const Matrix<T>& a);

/// The principal square root.
template <Scalar T>
Outcome square_root(const Matrix<T>& a);

/// Replaces C by the X with A X + X B = C. A and B are overwritten.
template <Scalar T>
Outcome solve_general_sylvester(const Matrix<T>& a, const Matrix<T>& b, const Matrix<T>& c);

}  // namespace aocl::flame
