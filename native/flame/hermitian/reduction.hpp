// The first step of the Hermitian drivers: A is scaled into a safe range, and A = Q T Qᴴ.
#pragma once

#include "core/threads/cancellation.hpp"
#include "flame/hermitian/hermitian.hpp"
#include "flame/support/safe_scale.hpp"

namespace aocl::flame {

template <Scalar T>
Banded<T> with_real_diagonal(const Hermitian<T>& a) {
  make_diagonal_real(a.stored);
  return a.triangle();
}

template <Scalar T>
struct Reduction {
  Reduction(const Hermitian<T>& given, const Vector<Real<T>>& diagonal)
      : a(given),
        e(larger(diagonal.size - 1, 0)),
        tau(e.size),
        t{diagonal, e},
        scale(with_real_diagonal(a), least_squarable<T>) {
    tridiagonalize(a, t, tau);
  }

  void apply_q(const Matrix<T>& z) const {
    apply_tridiagonalizer<T>({a.stored, a.upper}, tau, as_it_is, z);
  }

  bool find_all_vectors(const Matrix<T>& z) const {
    fill(whole(z), 0);
    const bool converged = !cancelled() && diagonalize_by_halves(t, real_parts(z));
    apply_q(z);
    return converged;
  }

  /// Of the reduction, and of `next` while it lasts.
  static Scratch scratch(Index n, const Scratch& next) {
    return vector_scratch<Real<T>>(n) + vector_scratch<T>(n) +
           (tridiagonalize_scratch<T>(n) | next);
  }

  Hermitian<T> a;
  ScratchVector<Real<T>> e;
  ScratchVector<T> tau;
  TwoDiagonals<Real<T>> t;
  SafeScale<T> scale;
};

}  // namespace aocl::flame
