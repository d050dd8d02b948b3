// Tridiagonal and bidiagonal form in two stages (Bischof, Lang and Sun; Großer and Lang). In one,
// half the work is products with a vector, each of which reads all that is left of the matrix. Here
// the first stage makes a band by products with panels, and the second works on that in cache.
#pragma once

#include "flame/scratch.hpp"
#include "flame/support/two_diagonals.hpp"
#include "flame/two_stage/chase_reflectors.hpp"

namespace aocl::flame {

enum class Stages : std::uint8_t {
  one,
  /// The second stage's reflectors are dropped.
  two_for_values,
  two_for_vectors,
};

/// The diagonals beside the main one that the drivers leave to the second stage.
template <Scalar T>
Index intermediate_width();

/// For a driver that can use either. It takes two above these orders, which narrow panels bring
/// down.
template <Scalar T>
Stages stages_for(Index n, bool wants_vectors, Index most_for_values, Index most_for_vectors) {
  const Index most = wants_vectors ? most_for_vectors : most_for_values;
  if (n <= (settings().panel_width ? smaller(most, 8 * intermediate_width<T>()) : most))
    return Stages::one;
  return wants_vectors ? Stages::two_for_vectors : Stages::two_for_values;
}

/// Qᴴ A Q has `width` diagonals under the main one. A is given by its lower triangle, and Q is left
/// under the band, as by the QR factorization of A without its first `width` rows.
template <Scalar T>
void reduce_to_hermitian_band(const Matrix<T>& a, Index width, const Vector<T>& tau);
template <Scalar T>
Scratch to_hermitian_band_scratch(Index n, Index width);

/// Qᴴ A conj(P) is upper triangular with a real diagonal and `width` more. A must not be wide. Q is
/// left as by its QR factorization, and P as by that of Aᵀ without its first `width` rows.
template <Scalar T>
void reduce_to_upper_band(const Matrix<T>& a, Index width, const Vector<T>& tau_q,
                          const Vector<T>& tau_p);
template <Scalar T>
Scratch to_upper_band_scratch(Index rows, Index cols, Index width);

/// Qᴴ A Q = T for a Hermitian A that is given by its lower band, which is only read. `q` may be
/// null.
template <Scalar T>
void tridiagonalize_band(ConstBanded<T> a, const TwoDiagonals<Real<T>>& t,
                         const ChaseReflectors<T>* q);

/// Qᴴ A P = B for a square upper band whose first element is real. Likewise.
template <Scalar T>
void bidiagonalize_band(ConstBanded<T> a, const TwoDiagonals<Real<T>>& b,
                        const ChaseReflectors<T>* q, const ChaseReflectors<T>* p);

/// Of either.
template <Scalar T>
Scratch chase_scratch(Index n, Index width);

}  // namespace aocl::flame
