// A = L Lᴴ for a Hermitian positive definite A, in place in its lower triangle. A factorization
// stops at the first column whose pivot is not positive, and returns it.
//
// An upper triangle is passed transposed. It is then the lower one of conj(A), whose factor is Uᵀ.
#pragma once

#include "blis/level2/band.hpp"
#include "flame/scratch.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

template <Scalar T>
Breakdown factor_cholesky(const Matrix<T>& a);
template <Scalar T>
Scratch cholesky_scratch(Index n);

/// B := (L Lᴴ)⁻¹ B
template <Scalar T>
void solve_cholesky(const Triangle<T>& l, const Matrix<T>& b);

/// Turns L into the lower triangle of A⁻¹, unless it is singular.
template <Scalar T>
Breakdown invert_cholesky(const Matrix<T>& l);

/// Pᵀ A P = L Lᴴ for a semidefinite A, largest pivot first. Stops at one of at most `tolerance`, or
/// if that is negative at one that rounding could account for. Returns the rank.
template <Scalar T>
Index factor_pivoted_cholesky(const Matrix<T>& a, Pivot* order, Real<T> tolerance);
template <Scalar T>
Scratch pivoted_cholesky_scratch(Index n);

template <Scalar T>
Breakdown factor_band_cholesky(const Banded<T>& a);
template <Scalar T>
Scratch band_cholesky_scratch(Index n, Index below);

/// With `conjugated`, L is the conjugate of what is stored.
template <Scalar T>
void solve_band_cholesky(ConstBanded<T> l, bool conjugated, const Matrix<T>& b);

/// For either packed triangle.
template <Scalar T>
Breakdown factor_packed_cholesky(const blis::Band<T>& a);
template <Scalar T>
Scratch packed_cholesky_scratch(Index n);

template <Scalar T>
void solve_packed_cholesky(const blis::Band<const T>& factor, const Matrix<T>& b);
template <Scalar T>
Scratch solve_packed_scratch(Index n, Index cols);

/// A = L D Lᴴ for a tridiagonal A. D replaces the diagonal, and L's subdiagonal that of A.
template <Scalar T>
Breakdown factor_tridiagonal_cholesky(const Vector<Real<T>>& middle, T* below);

template <Scalar T>
void solve_tridiagonal_cholesky(const Real<T>* middle, const T* below, bool conjugated,
                                const Matrix<T>& b);

}  // namespace aocl::flame
