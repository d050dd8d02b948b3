// The Schur form A = Z T Zᴴ of any square matrix, and what follows from it. T is upper triangular,
// except that a real one has a 2 x 2 block [a b; c a] with b c < 0 for each pair of complex
// eigenvalues.
#pragma once

#include "core/function_ref.hpp"
#include "flame/schur/blocks.hpp"
#include "flame/scratch.hpp"

namespace aocl::flame {

/// A permutation, and a scaling by powers of two, after which only the `active` rows and columns
/// are not yet triangular, and each of those rows has about the norm of its column.
template <class R>
struct Balance {
  Range active;
  /// For an active row its scale, and for another the one, counted from 1, that it was exchanged
  /// with.
  Vector<R> record;
};

template <Scalar T>
Range balance(const Matrix<T>& a, bool permutes, bool scales, const Vector<Real<T>>& record);

/// Turns right or left eigenvectors of the balanced matrix into those of the original.
template <Scalar T>
void undo_balance(const Balance<const Real<T>>& done, bool permutes, bool scales, bool left,
                  const Matrix<T>& vectors);

/// Qᴴ A Q = H, which is upper Hessenberg. A must be triangular outside the active part, and is left
/// with Q's reflectors under its subdiagonal. There is a tau for each column but the last.
template <Scalar T>
void reduce_to_hessenberg(const Matrix<T>& a, Range active, const Vector<T>& tau);
template <Scalar T>
Scratch hessenberg_scratch(Index n);

/// Replaces those reflectors by Q.
template <Scalar T>
void expand_hessenberg(const Matrix<T>& a, Range active, ConstVector<T> tau);

/// The QR iteration on a Hessenberg matrix. The active rows of Z, unless it is empty, are
/// multiplied by the Schur vectors. Without `wants_t`, only the diagonal blocks of T are right.
/// Returns the end of the rows that did not converge or have overflowed, or 0.
template <Scalar T>
Index reduce_to_schur(const Matrix<T>& h, Range active, bool wants_t, const Matrix<T>& z);
template <Scalar T>
Scratch reduce_to_schur_scratch(Index n);

/// Moves the block that has row `from` so that it starts at row `to`, or as near as the sizes of
/// the blocks allow. Both are set to where it started and where it is. False if two blocks were too
/// close to exchange.
template <Scalar T>
bool move_eigenvalue(const Matrix<T>& t, const Matrix<T>& z, Index& from, Index& to);

/// Moves the chosen eigenvalues to the front, in their order. False as above.
template <Scalar T>
bool move_to_front(const Matrix<T>& t, const Matrix<T>& z, const Flag* chosen);

/// Of either.
template <Scalar T>
Scratch reorder_scratch();

template <std::floating_point R>
struct SylvesterOutcome {
  /// C has been multiplied by this, so that X does not overflow.
  R scale;
  /// Eigenvalues that should differ were so close that they had to be moved.
  bool perturbed;
};

/// What a smaller pivot is raised to.
enum class LeastPivot : std::uint8_t {
  /// The rounding error of the largest element, as in LAPACK.
  beside_largest,
  least_normal,
};

/// Replaces C by the X with op(A) X + sign X op(B) = scale C, for A and B in Schur form.
template <Scalar T>
SylvesterOutcome<Real<T>> solve_sylvester(ConstMatrix<T> a, Op of_a, Real<T> sign, ConstMatrix<T> b,
                                          Op of_b, const Matrix<T>& c,
                                          LeastPivot least = LeastPivot::beside_largest);

/// The reciprocal condition number of the mean of the first `count` eigenvalues.
template <Scalar T>
Real<T> cluster_condition(Matrix<const T> t, Index count);

/// An estimate of that of their invariant subspace: the separation of the two parts of T.
template <Scalar T>
Real<T> subspace_separation(Matrix<const T> t, Index count);

/// Of either.
template <Scalar T>
Scratch cluster_scratch(Index n, Index count);

/// Which eigenvectors of a Schur form to find.
struct WantedVectors {
  bool left;
  /// The result holds the Schur vectors, and gets the eigenvectors of the original matrix.
  bool transforms_back;
  /// Null for all.
  const Flag* chosen = nullptr;
};

/// Of S, or unless P is empty of the pencil (S, P). A complex pair takes two columns: the real and
/// the imaginary part of the vector whose eigenvalue has a positive imaginary part. Each has 1 as
/// its largest |re| + |im|.
template <Scalar T>
void triangular_eigenvectors(Matrix<const T> s, ConstMatrix<T> p, WantedVectors wanted,
                             const Matrix<T>& vectors);
template <Scalar T>
Scratch eigenvectors_scratch(Index n);

/// The whole decomposition, with T in A's place. Z may be empty. Returns as `reduce_to_schur`.
template <Scalar T>
Index decompose_schur(const Matrix<T>& a, const Matrix<T>& z);
template <Scalar T>
Scratch schur_scratch(Index n);

/// Eigenvalues, and unless their matrices are empty eigenvectors, of length 1 and with their
/// largest element real. A is overwritten. Returns as `reduce_to_schur`.
template <Scalar T>
Index solve_general(const Matrix<T>& a, const Spectrum<Real<T>>& values, const Matrix<T>& left,
                    const Matrix<T>& right);
template <Scalar T>
Scratch general_scratch(Index n);

}  // namespace aocl::flame
