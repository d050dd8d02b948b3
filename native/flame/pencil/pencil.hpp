// The generalized Schur form of two square matrices: A = Q S Zᴴ and B = Q P Zᴴ, with P upper
// triangular and S a Schur form. The diagonal of P is real and not negative, and its part under a 2
// x 2 block of S is diagonal. An eigenvalue is a quotient α / β, where either may be 0.
#pragma once

#include "flame/schur/blocks.hpp"
#include "flame/scratch.hpp"

namespace aocl::flame {

template <Scalar T>
struct Pencil {
  Matrix<T> a;
  Matrix<T> b;
  /// Each may be empty. They are multiplied by the transformations that follow.
  Matrix<T> q;
  Matrix<T> z;
};

template <Scalar T>
struct Quotient {
  Complex<T> alpha;
  T beta;

  /// For a β that is real and not negative. It is infinite if that is 0, and NaN if α is too.
  Complex128 value() const {
    using Limits = std::numeric_limits<double>;
    const double by = std::real(beta);
    if (by > 0) return {alpha.real() / by, alpha.imag() / by};
    return alpha == Complex<T>{0} ? Limits::quiet_NaN() : Limits::infinity();
  }
};

/// Of a 2 x 2 pencil whose second matrix is diagonal and not singular. Both have the same positive
/// β.
template <Scalar T>
std::array<Quotient<T>, 2> eigenvalues_of_pencil(Matrix<const T> a, Matrix<const T> b);

template <Scalar T>
struct Quotients {
  Spectrum<Real<T>> alpha;
  Vector<T> beta;
};

/// Rows that have not converged give their diagonal elements.
template <Scalar T>
void read_quotients(Matrix<const T> s, ConstMatrix<T> p, const Quotients<T>& values,
                    Index unconverged = 0);

/// Makes A Hessenberg and keeps B triangular. A must be triangular outside the active part.
template <Scalar T>
void reduce_to_hessenberg_triangular(const Pencil<T>& pencil, Range active);
template <Scalar T>
Scratch hessenberg_triangular_scratch(Index n);

/// The QZ iteration on such a pencil. Without `wants_form`, only the diagonal blocks are right.
/// Returns the end of the rows that did not converge, or 0.
template <Scalar T>
Index reduce_to_generalized_schur(const Pencil<T>& pencil, Range active, bool wants_form);
template <Scalar T>
Scratch generalized_schur_scratch(Index n);

/// As `move_eigenvalue`.
template <Scalar T>
bool move_eigenvalue_of_pencil(const Pencil<T>& pencil, Index& from, Index& to);

/// Moves the chosen eigenvalues to the front. False if two blocks were too close to exchange.
template <Scalar T>
bool move_to_front_of_pencil(const Pencil<T>& pencil, const Flag* chosen);

/// Of either.
template <Scalar T>
Scratch reorder_pencil_scratch(Index n);

/// The whole decomposition, in the place of A and B. Q and Z need not be set. Returns as above.
template <Scalar T>
Index decompose_pencil(const Pencil<T>& pencil);
template <Scalar T>
Scratch decompose_pencil_scratch(Index n);

/// Eigenvalues, and in the places of Q and Z left and right eigenvectors, as
/// `triangular_eigenvectors` gives them. `is_exact` may mark columns of B in which nothing but 0
/// counts as 0.
template <Scalar T>
Index solve_pencil(const Pencil<T>& pencil, const Quotients<T>& values,
                   const Flag* is_exact = nullptr);
template <Scalar T>
Scratch solve_pencil_scratch(Index n);

/// The same after scaling the rows and columns, so that their units do not matter. Each vector has
/// its largest element near 1.
template <Scalar T>
Index solve_balanced_pencil(const Pencil<T>& pencil, const Quotients<T>& values);

}  // namespace aocl::flame
