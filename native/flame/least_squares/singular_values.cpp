// Least squares by the singular values, without singular vectors. With A = Q B Pᴴ and B = U S Vᵀ,
//
//   X = P V S⁺ Uᵀ Qᴴ (the right-hand sides)
//
// where U and V are in compact form. A matrix that is far from square is cut down to a triangle
// first.
#include "flame/least_squares/singular_values.hpp"

#include "core/threads/cancellation.hpp"
#include "flame/compact_form/compact_form.hpp"
#include "flame/qr/qr.hpp"
#include "flame/support/safe_scale.hpp"

namespace aocl::flame {
namespace {

bool is_far_from_square(Index rows, Index cols) {
  return 2 * larger(rows, cols) > 3 * smaller(rows, cols);
}

/// C := B⁻¹ C for an upper bidiagonal B.
template <Scalar T>
void substitute_in_bidiagonal(const TwoDiagonals<Real<T>>& b, const Matrix<T>& c) {
  for (Index j = 0; j < c.cols && !cancelled(); ++j) {
    T x = c(c.rows - 1, j) /= b.d[c.rows - 1];
    for (Index i = c.rows - 2; i >= 0; --i) c(i, j) = x = (c(i, j) - b.e[i] * x) / b.d[i];
  }
}

/// C := B⁺ C for an upper bidiagonal B. The values come unsorted.
template <Scalar T>
Fitted fit_bidiagonal(const TwoDiagonals<Real<T>>& b, const Matrix<T>& c,
                      const Vector<Real<T>>& values, Real<T> cutoff) {
  using R = Real<T>;
  const ScratchVector<R> beside(b.e.size);
  assign(values, b.d);
  assign(beside, b.e);
  const CompactForm<R> form({values, beside}, CompactKind::bidiagonal);
  if (cancelled()) return {0, 0};
  const R largest = values[blis::index_of_largest<R>(values)];
  const R least = std::max(cutoff * largest, least_normal<R>);
  Fitted fitted{0, form.converged() ? 0 : 1};
  R smallest = largest;
  for (Index i = 0; i < values.size; ++i) {
    fitted.rank += values[i] > least ? 1 : 0;
    smallest = std::min(smallest, values[i]);
  }
  // If no value is dropped, and none could be 0 for all that rounding lets us know, B⁺ is B⁻¹.
  if (smallest > least && smallest > 1024 * unit_roundoff<R> * largest) {
    substitute_in_bidiagonal(b, c);
    return fitted;
  }
  const Bases<R> sides(c.transposed());
  for (const Matrix<R>& rows : sides.matrices()) {
    form.multiply(rows, CompactBasis::left, false);
    for (Index i = 0; i < values.size; ++i) {
      const Vector<R> weights = column(rows, i);
      values[i] > least ? divide(weights, values[i]) : fill(whole(weights.as_column()), 0);
    }
    form.multiply(rows, CompactBasis::right, true);
  }
  return fitted;
}

template <Scalar T>
Fitted fit_through_bidiagonal(const Matrix<T>& a, const Matrix<T>& b, const Vector<Real<T>>& values,
                              Real<T> cutoff) {
  const Index k = values.size;
  const ScratchMatrix<T> taus(k, 2);
  const ScratchMatrix<Real<T>> diagonals(k, 2);
  const TwoDiagonals<Real<T>> reduced{column(diagonals, 0), column(diagonals, 1).head(k - 1)};
  bidiagonalize(a, reduced, column(taus, 0), column(taus, 1));
  apply_bidiagonalizer<T>(a, column(taus, 0), false, a.cols, as_adjoint, b.top(a.rows));
  if (cancelled()) return {0, 0};
  // The B of a wide matrix is lower bidiagonal, and its reverse is upper.
  const Fitted fitted =
      a.rows < a.cols ? fit_bidiagonal(reduced.reversed(), b.top(k).upside_down(), values, cutoff)
                      : fit_bidiagonal(reduced, b.top(k), values, cutoff);
  apply_bidiagonalizer<T>(a, column(taus, 1), true, a.rows, as_adjoint, b.top(a.cols));
  return fitted;
}

template <Scalar T>
Fitted fit_through_triangle(const Matrix<T>& a, const Matrix<T>& b, const Vector<Real<T>>& values,
                            Real<T> cutoff) {
  const Index k = values.size;
  const ScratchVector<T> tau(k);
  if (a.rows > a.cols) {
    factor_qr(a, tau);
    apply_reflectors<T>({a, tau}, as_adjoint, b);
    fill(below_diagonal(a.top(k)), 0);
    return fit_through_bidiagonal(a.top(k), b.top(k), values, cutoff);
  }
  // A = L Q, and Q is needed last, so L is copied out.
  const ScratchMatrix<T> l(k, k);
  factor_qr(a, tau, lq_form);
  fill(above_diagonal<T>(l), 0);
  copy_part<T>(lower_part(a.left(k)), l);
  const Fitted fitted = fit_through_bidiagonal<T>(l, b.top(k), values, cutoff);
  apply_reflectors<T>({a, tau, lq_form}, as_adjoint, b);
  return fitted;
}

}  // namespace

template <Scalar T>
Fitted solve_by_compact_svd(const Matrix<T>& a, const Matrix<T>& b, const Vector<Real<T>>& values,
                            Real<T> cutoff) {
  // Only the QR iteration tells singular values under the rounding unit from 0.
  if (values.size == 0 || cutoff < unit_roundoff<T>)
    return solve_by_singular_values(a, b, values, cutoff);
  const SafeScale<T> scale_of_a(whole(a), least_squarable<T>);
  const SafeScale<T> scale_of_b(whole(b.top(a.rows)), least_squarable<T>);
  fill(whole(b.from(a.rows, 0)), 0);
  const Fitted fitted = is_far_from_square(a.rows, a.cols)
                            ? fit_through_triangle(a, b, values, cutoff)
                            : fit_through_bidiagonal(a, b, values, cutoff);
  sort_with_columns(values, true, {});
  scale_of_a.apply(whole(b.top(a.cols)));
  scale_of_b.undo(whole(b));
  scale_of_a.undo(whole(values.as_column()));
  return fitted;
}

template <Scalar T>
Scratch compact_svd_fit_scratch(Index rows, Index cols, Index columns_of_b) {
  using R = Real<T>;
  const Index k = smaller(rows, cols);
  if (k == 0) return {};
  const bool has_triangle = is_far_from_square(rows, cols);
  const Scratch reflectors = reflectors_scratch<T>(larger(rows, cols), k, columns_of_b);
  const Scratch of_b = vector_scratch<R>(k) +
                       CompactForm<R>::scratch(k, CompactKind::bidiagonal, parts<T> * columns_of_b);
  const Scratch reduction =
      has_triangle ? bidiagonalize_scratch<T>(k, k) : bidiagonalize_scratch<T>(rows, cols);
  Scratch all = matrix_scratch<T>(k, 2) + matrix_scratch<R>(k, 2) + (reduction | reflectors | of_b);
  if (has_triangle) {
    all = vector_scratch<T>(k) + matrix_scratch<T>(k, rows < cols ? k : 0) +
          (all | qr_scratch<T>(larger(rows, cols), k));
  }
  return all | sort_scratch<R>(k) | singular_fit_scratch<T>(rows, cols, columns_of_b);
}

AOCL_INSTANTIATE_FUNCTION(solve_by_compact_svd);
AOCL_INSTANTIATE_FUNCTION(compact_svd_fit_scratch);

}  // namespace aocl::flame
