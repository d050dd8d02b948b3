// P A = L U with partial pivoting, for full, band and tridiagonal matrices. A factorization runs to
// its end even past a zero pivot, and returns the first.
#pragma once

#include "flame/scratch.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

/// Leaves U and, without its unit diagonal, L in A. There is a pivot for each diagonal element.
template <Scalar T>
Breakdown factor_lu(const Matrix<T>& a, Pivot* pivots);
template <Scalar T>
Scratch lu_scratch(Index rows, Index cols);

/// B := op(A)⁻¹ B. Without pivots, it solves with L U alone.
template <Scalar T>
void solve_lu(ConstMatrix<T> factors, const Pivot* pivots, Op op, const Matrix<T>& b);

/// Turns the factors into A⁻¹, unless U is singular.
template <Scalar T>
Breakdown invert_lu(const Matrix<T>& factors, const Pivot* pivots);
template <Scalar T>
Scratch invert_lu_scratch(Index n);

/// Swaps widen U, so `a` has `a.below` more diagonals above the main one than the matrix. They need
/// not be set. Each column of L stays as it was found, without the later swaps.
template <Scalar T>
Breakdown factor_band_lu(const Banded<T>& a, Pivot* pivots);
template <Scalar T>
Scratch band_lu_scratch(const Banded<T>& a);

template <Scalar T>
void solve_band_lu(ConstBanded<T> factors, const Pivot* pivots, Op op, const Matrix<T>& b);

/// The diagonals of a tridiagonal matrix, and after its factorization those of L and U.
template <class T>
struct Tridiagonal {
  T* below;
  T* middle;
  T* above;
  /// Swaps give U this one more.
  T* second_above;
  Index n;
};

template <Scalar T>
Breakdown factor_tridiagonal_lu(const Tridiagonal<T>& a, Pivot* pivots);

template <Scalar T>
void solve_tridiagonal_lu(const Exactly<Tridiagonal<const T>>& factors, const Pivot* pivots, Op op,
                          const Matrix<T>& b);

/// B := A⁻¹ B. `a.second_above` is not used: that diagonal of U is left in `a.below`.
template <Scalar T>
Breakdown solve_tridiagonal(const Tridiagonal<T>& a, const Matrix<T>& b);

}  // namespace aocl::flame
