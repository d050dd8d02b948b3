// The singular value decomposition A = U S Vᴴ. Values come in falling order.
#pragma once

#include "flame/divide_and_conquer/local_rows.hpp"
#include "flame/householder/reflectors.hpp"
#include "flame/scratch.hpp"
#include "flame/support/bases.hpp"
#include "flame/support/two_diagonals.hpp"

namespace aocl::flame {

/// Qᴴ A P = B, which is upper bidiagonal unless A is wide. Q and Pᴴ are left in A as reflectors, by
/// columns and by rows.
template <Scalar T>
void bidiagonalize(const Matrix<T>& a, const TwoDiagonals<Real<T>>& b, const Vector<T>& tau_q,
                   const Vector<T>& tau_p);
template <Scalar T>
Scratch bidiagonalize_scratch(Index rows, Index cols);

/// C := op(Q) C or, `by_rows`, op(Pᴴ) C. `other_side` is the side of A that is not the order of
/// that.
template <Scalar T>
void apply_bidiagonalizer(ConstMatrix<T> reduced, ConstVector<T> tau, bool by_rows,
                          Index other_side, Op op, const Matrix<T>& c);

/// Replaces the reflectors by as many columns of Q, or rows of Pᴴ, as the matrix has.
template <Scalar T>
void expand_bidiagonalizer(const Matrix<T>& a, ConstVector<T> tau, bool by_rows, Index other_side);

/// The QR iteration for an upper bidiagonal B. It replaces the diagonal by the singular values,
/// each to nearly full relative accuracy, and multiplies the bases by U and by V. Returns how many
/// elements beside the diagonal did not converge to 0.
template <std::floating_point R>
Index bidiagonal_by_qr(const TwoDiagonals<R>& b, const Exactly<Bases<R>>& left = {},
                       const Exactly<Bases<R>>& right = {});
template <std::floating_point R>
Scratch bidiagonal_qr_scratch(Index n, bool has_bases);

/// Divide and conquer. U and V must be 0, and get the vectors. False if that did not converge.
template <std::floating_point R>
bool bidiagonal_by_halves(const TwoDiagonals<R>& b, const Exactly<LocalRows<R>>& u,
                          const Exactly<LocalRows<R>>& v);
template <std::floating_point R>
Scratch bidiagonal_halves_scratch(Index n);

template <Scalar T>
struct Svd {
  Vector<Real<T>> values;
  /// Each is empty, or has as many vectors as there are values, or is square. One of them may be
  /// the corner of A itself.
  Matrix<T> u{};
  Matrix<T> vt{};
  /// Null, or gets what is left beside the diagonal of B.
  Real<T>* unconverged = nullptr;
};

/// A is overwritten. Divide and conquer is for both kinds of vector or neither. Returns 0, or else
/// LAPACK's measure of what did not converge.
template <Scalar T>
Index decompose_singular(const Matrix<T>& a, const Svd<T>& svd, Method method);

/// `in_place` is for one of U and Vᴴ in the corner of A.
enum class SingularVectors : std::uint8_t { none, apart, in_place };

template <Scalar T>
Scratch svd_scratch(Index rows, Index cols, SingularVectors vectors, Method method);

struct Fitted {
  Index rank;
  Index unconverged;
};

/// As `solve_any_rank`, taking singular values of at most `cutoff` times the largest as 0. The
/// first rows of A are left as Vᴴ.
template <Scalar T>
Fitted solve_by_singular_values(const Matrix<T>& a, const Matrix<T>& b,
                                const Vector<Real<T>>& values, Real<T> cutoff);
template <Scalar T>
Scratch singular_fit_scratch(Index rows, Index cols, Index columns_of_b);

}  // namespace aocl::flame
