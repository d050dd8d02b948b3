// Least squares. B has a row for each equation or each unknown, whichever are more. The right-hand
// sides come in its first rows, and the solutions go there.
#pragma once

#include "flame/scratch.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

/// For an op(A) of full rank: the X that makes the residual least, or if there are many solutions
/// the shortest. The rows of B after X then have the norm of the residual. A is left as its QR
/// factorization, or LQ if it is wide. Returns a zero on the diagonal of that triangle, if any.
template <Scalar T>
Breakdown solve_full_rank(const Matrix<T>& a, Op op, const Matrix<T>& b);
template <Scalar T>
Scratch full_rank_scratch(Index rows, Index cols, Index columns_of_b);

/// The shortest X among those that make the residual least, taking A's rank as the most columns of
/// its pivoted QR whose condition number stays below 1 / `cutoff`. Returns that rank. `order` is as
/// in `factor_pivoted_qr`.
template <Scalar T>
Index solve_any_rank(const Matrix<T>& a, const Matrix<T>& b, Pivot* order, Real<T> cutoff);
template <Scalar T>
Scratch any_rank_scratch(Index rows, Index cols, Index columns_of_b);

/// That rank, for the triangle R.
template <Scalar T>
Index estimate_rank(Matrix<const T> r, Real<T> cutoff);

/// Which triangle of a constrained problem is singular: the one that the constraints solve first,
/// or the other. The numbers are LAPACK's `info`.
enum class Deficiency : std::uint8_t { none, first, second };

/// Makes |c - A x| least subject to B x = d. All but x is overwritten.
template <Scalar T>
Deficiency solve_constrained(const Matrix<T>& a, const Matrix<T>& b, const Vector<T>& c,
                             const Vector<T>& d, const Vector<T>& x);
template <Scalar T>
Scratch constrained_scratch(Index rows, Index cols, Index constraints);

/// Makes |y| least subject to d = A x + B y. All is overwritten.
template <Scalar T>
Deficiency solve_gauss_markov(const Matrix<T>& a, const Matrix<T>& b, const Vector<T>& d,
                              const Vector<T>& x, const Vector<T>& y);
template <Scalar T>
Scratch gauss_markov_scratch(Index rows, Index columns_of_a, Index columns_of_b);

}  // namespace aocl::flame
