// Level 3 with a symmetric or Hermitian matrix: gemm's loops, with another packing or another
// walk over C. `lower` names the triangle that is stored; the other is never read or written.
#pragma once

#include "core/matrix_view.hpp"

namespace aocl::blis {

/// C := alpha A B + beta C if `left`, or else alpha B A + beta C. A Hermitian A's diagonal is real.
template <Scalar T>
void multiply_symmetric(bool left, bool lower, bool hermitian, T alpha, MatrixView<const T> a,
                        MatrixView<const T> b, T beta, MatrixView<T> c);

/// One triangle of C := alpha A B + beta C.
template <Scalar T>
void gemm_triangle(bool lower, T alpha, Operand<T> a, Operand<T> b, T beta, MatrixView<T> c);

/// C := alpha A Aᵀ + beta C, with Aᴴ if `hermitian`.
template <Scalar T>
void rank_k_update(bool lower, bool hermitian, T alpha, Operand<T> a, T beta, MatrixView<T> c);

/// C := alpha A Bᵀ + alpha B Aᵀ + beta C, or if `hermitian`, alpha A Bᴴ + conj(alpha) B Aᴴ + beta
/// C.
template <Scalar T>
void rank_2k_update(bool lower, bool hermitian, T alpha, Operand<T> a, Operand<T> b, T beta,
                    MatrixView<T> c);

}  // namespace aocl::blis
