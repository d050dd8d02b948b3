// Singular values.
#pragma once

#include "flame/views.hpp"

namespace aocl::flame {

/// The diagonal of a real bidiagonal or symmetric tridiagonal matrix, and the one beside it.
template <std::floating_point R>
struct TwoDiagonals {
  Vector<R> d;
  Vector<R> e;

  Index size() const { return d.size; }
  TwoDiagonals part(Range range) const {
    return {d.part(range), e.part({range.first, larger(range.size - 1, 0)})};
  }
  TwoDiagonals reversed() const { return {d.reversed(), e.reversed()}; }
};

/// Qᴴ A P = B, which is upper bidiagonal unless A is wide. Q and P are left in A as reflectors, by
/// columns and by rows.
template <Scalar T>
void bidiagonalize(const Matrix<T>& a, const TwoDiagonals<Real<T>>& b, const Vector<T>& tau_q,
                   const Vector<T>& tau_p);

/// Replaces the diagonal by the singular values, largest first and each to nearly full relative
/// accuracy. False if that did not converge.
template <std::floating_point R>
bool diagonalize_bidiagonal(const TwoDiagonals<R>& b);

/// Of a finite A, which is overwritten.
template <Scalar T>
bool singular_values(const Matrix<T>& a, const Vector<Real<T>>& values);

}  // namespace aocl::flame
