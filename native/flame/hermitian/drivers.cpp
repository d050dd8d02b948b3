// A = Q T Qᴴ and T = Z Λ Zᵀ, so the eigenvectors are Q Z. Z is real, and is found in the real parts
// of the matrix that will hold them.
#include "flame/blas.hpp"
#include "flame/hermitian/reduction.hpp"
#include "generated/tuned/hermitian.hpp"

namespace aocl::flame {
namespace {

/// The QR iteration has no memory for the reflectors of a second stage.
template <Scalar T>
Stages stages_of(Index n, bool wants_vectors, Method method) {
  const bool by_qr = wants_vectors && method == Method::qr_iteration;
  return by_qr ? Stages::one : hermitian_stages<T>(n, wants_vectors);
}

}  // namespace

template <Scalar T>
Index solve_hermitian(const Hermitian<T>& a, const Vector<Real<T>>& values, bool wants_vectors,
                      Method method) {
  const Index n = values.size;
  const bool by_halves = wants_vectors && method == Method::divide_and_conquer &&
                         n > leaf_size(tuned::hermitian::tridiagonal_leaf);
  const ScratchMatrix<T> z(by_halves ? n : 0, by_halves ? n : 0);
  const Reduction<T> reduction(a, values, stages_of<T>(n, wants_vectors, method));
  Index unconverged = 0;
  if (by_halves) {
    unconverged = reduction.find_all_vectors(z) ? 0 : 1;
    assign(a.stored, z);
  } else if (wants_vectors) {
    expand_shifted_reflectors<T>(a.stored, reduction.tau, a.form());
    unconverged = diagonalize(reduction.t, a.stored);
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
  const Stages stages = stages_of<T>(n, wants_vectors, method);
  if (!wants_vectors) return z + Reduction<T>::scratch(n, iteration, stages);
  const Scratch by_qr =
      diagonalize_scratch<Real<T>>(n, parts<T> * n) | reflectors_scratch<T>(n, n, n);
  if (method != Method::divide_and_conquer) return z + Reduction<T>::scratch(n, by_qr);
  return z + Reduction<T>::scratch(n, by_qr | tridiagonal_halves_scratch<Real<T>>(n), stages);
}

AOCL_INSTANTIATE_FUNCTION(solve_hermitian);
AOCL_INSTANTIATE_FUNCTION(hermitian_scratch);

}  // namespace aocl::flame
