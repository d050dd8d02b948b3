// Matrices that a few numbers describe.
#pragma once

#include "flame/checked/system.hpp"

namespace aocl::flame {

/// X := A⁻¹ B for the Toeplitz matrix with A(i, j) = diagonals[n - 1 - i + j], which is dense and
/// finite. It is judged as any other system is. X is apart from B.
template <Scalar T>
Verdict solve_toeplitz(Vector<const T> diagonals, bool checks_condition, Matrix<const T> b,
                       const Matrix<T>& x);

/// Block (i, j) of C, which has dense rows, becomes A(i, j) B.
template <Scalar T>
void kronecker_product(Matrix<const T> a, Matrix<const T> b, Matrix<T> c);

}  // namespace aocl::flame
