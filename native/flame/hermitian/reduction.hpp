// The first step of the Hermitian drivers: A is scaled into a safe range, and A = Q T Qᴴ.
#pragma once

#include "core/threads/cancellation.hpp"
#include "flame/hermitian/hermitian.hpp"
#include "flame/support/safe_scale.hpp"
#include "flame/two_stage/two_stage.hpp"
#include "generated/tuned/hermitian.hpp"

namespace aocl::flame {

template <Scalar T>
Banded<T> with_real_diagonal(const Hermitian<T>& a) {
  make_diagonal_real(a.stored);
  return a.triangle();
}

/// The faster way to all eigenvalues, or to all eigenvectors too.
template <Scalar T>
Stages hermitian_stages(Index n, bool wants_vectors) {
  return stages_for<T>(
      n, wants_vectors, tuned::hermitian::most_in_one_stage,
      parts<T> * tuned::hermitian::most_in_one_stage_with_vectors(settings().target));
}

template <Scalar T>
struct Reduction {
  Reduction(const Hermitian<T>& given, const Vector<Real<T>>& diagonal, Stages chosen = Stages::one)
      : a(given),
        stages(chosen),
        e(larger(diagonal.size - 1, 0)),
        tau(e.size),
        t{diagonal, e},
        scale(with_real_diagonal(a), least_squarable<T>),
        chased(stages == Stages::two_for_vectors ? diagonal.size : 0, width, a.upper) {
    if (stages == Stages::one) {
      tridiagonalize(a, t, tau);
      return;
    }
    reduce_to_hermitian_band(as_lower(), width, tau);
    tridiagonalize_band<T>(Banded<T>{as_lower(), width, 0}, t,
                           stages == Stages::two_for_vectors ? &chased : nullptr);
  }

  /// For two stages. An upper triangle is the lower one of conj(A).
  Matrix<T> as_lower() const { return a.upper ? a.stored.transposed() : a.stored; }

  void apply_q(const Matrix<T>& z) const {
    if (stages == Stages::one)
      return apply_tridiagonalizer<T>({a.stored, a.upper}, tau, as_it_is, z);
    chased.apply(z);
    apply_reflectors<T>({as_lower().from(width, 0), tau.head(z.rows - width)}, {false, a.upper},
                        z.from(width, 0));
  }

  bool find_all_vectors(const Matrix<T>& z) const {
    fill(whole(z), 0);
    const bool converged = !cancelled() && diagonalize_by_halves(t, real_parts(z));
    apply_q(z);
    return converged;
  }

  /// Of the reduction, and of `next` while it lasts.
  static Scratch scratch(Index n, const Scratch& next, Stages stages = Stages::one) {
    const Index b = intermediate_width<T>();
    const Index kept = stages == Stages::two_for_vectors ? n : 0;
    Scratch steps = tridiagonalize_scratch<T>(n) | next;
    if (stages != Stages::one)
      steps = steps | to_hermitian_band_scratch<T>(n, b) | chase_scratch<T>(n, b) |
              ChaseReflectors<T>::apply_scratch(kept, b);
    return vector_scratch<Real<T>>(n) + vector_scratch<T>(n) +
           ChaseReflectors<T>::scratch(kept, b) + steps;
  }

  Hermitian<T> a;
  Stages stages;
  Index width = intermediate_width<T>();
  ScratchVector<Real<T>> e;
  ScratchVector<T> tau;
  TwoDiagonals<Real<T>> t;
  SafeScale<T> scale;
  ChaseReflectors<T> chased;
};

}  // namespace aocl::flame
