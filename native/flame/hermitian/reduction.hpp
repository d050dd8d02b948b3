// The first step of the Hermitian drivers: A is scaled into a safe range, and A = Q T Qᴴ.
#pragma once

#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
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

/// A graded matrix keeps its small eigenvalues only if the reduction starts at its large end. If
/// that is the last row, this mirrors the lower triangle in its antidiagonal, which changes no
/// eigenvalue.
template <Scalar T>
void put_large_end_first(const Matrix<T>& a) {
  const Index last = a.rows - 1;
  const auto size_of = [](const Vector<T>& x) { return abs1(x[blis::index_of_largest<T>(x)]); };
  if (!(size_of(row(a, last)) > 4 * size_of(column(a, 0)))) return;
  for (Index j = 0; 2 * j < last && !cancelled(); ++j) {
    for (Index i = j; i + j < last; ++i) std::swap(a(i, j), a(last - j, last - i));
  }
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
    if (stages == Stages::two_for_values) put_large_end_first(as_lower());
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
