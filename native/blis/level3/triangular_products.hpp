// Level 3 with a triangular matrix: trsm and trmm.
#pragma once

#include "core/matrix_view.hpp"

namespace aocl::blis {

/// One triangle of a square matrix. The other is never read, nor is the diagonal if it is `unit`.
template <Scalar T>
struct Triangle {
  Operand<T> matrix;
  bool lower;
  bool unit;

  Triangle transposed() const { return {matrix.transposed(), !lower, unit}; }
  Triangle adjoint() const { return {matrix.adjoint(), !lower, unit}; }
  Triangle reversed() const { return {matrix.upside_down().mirrored(), !lower, unit}; }
  Triangle diagonal_block(Range range) const {
    return {matrix.block(range.first, range.first, range.size, range.size), lower, unit};
  }
};

/// X := alpha A⁻¹ B if `left`, or else alpha B A⁻¹. X may be B. A zero on the diagonal gives Inf or
/// NaN.
template <Scalar T>
void solve_triangular(bool left, T alpha, Triangle<T> a, MatrixView<const T> b, MatrixView<T> x);

/// B := alpha A B if `left`, or else alpha B A.
template <Scalar T>
void multiply_triangular(bool left, T alpha, Triangle<T> a, MatrixView<T> b);

}  // namespace aocl::blis
