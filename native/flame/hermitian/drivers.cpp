// A = Q T Qᴴ and T = Z Λ Zᵀ, so the eigenvectors are Q Z. Z is real, and is found in the real parts
// of the matrix that will hold them.
#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/hermitian/hermitian.hpp"
#include "flame/support/safe_scale.hpp"
#include "generated/tuned/hermitian.hpp"

namespace aocl::flame {
namespace {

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

}  // namespace

template <Scalar T>
Index solve_hermitian(const Hermitian<T>& a, const Vector<Real<T>>& values, bool wants_vectors,
                      Method method) {
  const Index n = values.size;
  const bool by_halves = wants_vectors && method == Method::divide_and_conquer &&
                         n > leaf_size(tuned::hermitian::tridiagonal_leaf);
  const ScratchMatrix<T> z(by_halves ? n : 0, by_halves ? n : 0);
  const Reduction<T> reduction(a, values);
  Index unconverged = 0;
  if (by_halves) {
    unconverged = reduction.find_all_vectors(z) ? 0 : 1;
    assign(a.stored, z);
  } else if (wants_vectors) {
    expand_shifted_reflectors<T>(a.stored, reduction.tau, a.form());
    unconverged = diagonalize_by_qr(reduction.t, a.stored);
  } else {
    unconverged = diagonalize_by_qr(reduction.t);
  }
  reduction.scale.undo(whole(values.as_column()));
  return unconverged;
}

template <Scalar T>
Scratch hermitian_scratch(Index n, bool wants_vectors, Method method) {
  const Scratch iteration = tridiagonal_qr_scratch<Real<T>>(n, wants_vectors);
  const Scratch z =
      matrix_scratch<T>(n, wants_vectors && method == Method::divide_and_conquer ? n : 0);
  if (!wants_vectors) return z + Reduction<T>::scratch(n, iteration);
  const Scratch by_qr = iteration | reflectors_scratch<T>(n, n, n);
  if (method != Method::divide_and_conquer) return z + Reduction<T>::scratch(n, by_qr);
  return z + Reduction<T>::scratch(n, by_qr | tridiagonal_halves_scratch<Real<T>>(n));
}

template <Scalar T>
Selected select_hermitian(const Hermitian<T>& a, Selection<Real<T>> wanted, Real<T>* values,
                          const Matrix<T>& z, Pivot* failures) {
  using R = Real<T>;
  const Index n = a.stored.rows;
  const ScratchVector<R> d(n);
  const ScratchVector<Pivot> blocks(2 * n);
  const Reduction<T> reduction(a, d);
  if (cancelled()) return {0, 0};
  Selected found{n, 0};

  const bool is_all =
      wanted.kind == wanted.all || (wanted.kind == wanted.by_index && wanted.indices.size == n);
  if (is_all && !(wanted.tolerance > 0)) {
    const bool converged =
        z.empty() ? diagonalize_by_qr(reduction.t) == 0 : reduction.find_all_vectors(z);
    found.failures = converged ? 0 : 1;
    std::fill_n(failures, z.cols, 0);
    assign(Vector<R>{values, n, 1}, d);
  } else {
    for (R* number : {&wanted.low, &wanted.high, &wanted.tolerance})
      reduction.scale.apply(whole(column_major(number, 1, 1, 1)));
    const TwoDiagonals<const R> t{d, reduction.e};
    found.values = bisect(t, wanted, !z.empty(), values, {blocks.data, blocks.data + n}).values;
    const Matrix<T> vectors = z.left(found.values);
    if (!vectors.empty()) {
      fill(whole(vectors), 0);
      found.failures =
          find_vectors<R>(t, values, {blocks.data, blocks.data + n}, real_parts(vectors), failures);
      reduction.apply_q(vectors);
      // The list of failures would no longer name the right columns.
      if (found.failures == 0) sort_with_columns<R>({values, found.values, 1}, false, {vectors});
    }
  }
  reduction.scale.undo(whole(column_major(values, found.values, 1, n)));
  return found;
}

template <Scalar T>
Scratch select_hermitian_scratch(Index n, Index vectors) {
  using R = Real<T>;
  Scratch next = tridiagonal_qr_scratch<R>(n, false) | bisect_scratch<R>(n);
  if (vectors > 0)
    next = next | find_vectors_scratch<R>(n, vectors) | reflectors_scratch<T>(n, n, vectors);
  if (vectors == n) next = next | tridiagonal_halves_scratch<R>(n);
  return vector_scratch<R>(n) + vector_scratch<Pivot>(2 * n) + Reduction<T>::scratch(n, next);
}

AOCL_INSTANTIATE_FUNCTION(solve_hermitian);
AOCL_INSTANTIATE_FUNCTION(hermitian_scratch);
AOCL_INSTANTIATE_FUNCTION(select_hermitian);
AOCL_INSTANTIATE_FUNCTION(select_hermitian_scratch);

}  // namespace aocl::flame
