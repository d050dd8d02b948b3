// Levinson's recursion solves a Toeplitz system in O(n²), by solving with each leading block in
// turn. It has no pivoting, so a leading block that is nearly singular spoils it, however good the
// whole matrix is. Nothing that it gives is therefore taken on trust:
//
//   - Solutions are refined until their residuals are as small as rounding allows.
//   - A trial right-hand side, solved along with the others, must show that A is far from singular.
//   - If that fails, it is tried with a shifted diagonal, for which refinement makes up. A
//     smaller shift leaves worse leading blocks, but serves a larger condition number.
//   - What is still in doubt is solved, and judged, as a dense system.
#include "blis/kernels/vectors.hpp"
#include "core/threads/cancellation.hpp"
#include "flame/accuracy/limits.hpp"
#include "flame/blas.hpp"
#include "flame/structured/structured.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/trial_values.hpp"
#include "generated/tuned/functions.hpp"

namespace aocl::flame {
namespace {

/// It computes in double precision.
template <Scalar T>
class Levinson {
 public:
  /// `epsilon` is that of the precision in which the system is given.
  Levinson(Vector<const T> diagonals, double epsilon)
      : n_((diagonals.size + 1) / 2),
        diagonals_(diagonals),
        norm_(sum_of_moduli(diagonals)),
        // A residual has the rounding errors of a sum of n terms.
        tolerance_(std::max(epsilon / 4,
                            flame::epsilon<T> * (1 + std::sqrt(static_cast<double>(n_)) / 8))),
        condition_limit_(1 / (16 * std::max(epsilon, tolerance_))) {}

  /// The last column of B is room for a trial. False if X cannot be trusted.
  bool solve(const Matrix<T>& b, const Matrix<T>& x) const {
    if (!has_safe_reciprocal(norm_)) return false;
    const Matrix<T> trial = b.from(0, b.cols - 1);
    const Matrix<T> response = x.from(0, x.cols - 1);
    fill_with_trial_values(trial, 1);
    for (const double shift : {0.0, norm_ * 0x1p-22, norm_ * 0x1p-38}) {
      if (solve_refined(shift, b, x)) return is_far_from_singular(shift, trial, response);
    }
    return false;
  }

 private:
  Vector<const T> row_of_a(Index i) const { return diagonals_.part({n_ - 1 - i, n_}); }

  static double length_of(const Matrix<T>& x) { return blis::norm<T>(column(x, 0)); }

  /// X := (A + shift)⁻¹ X. With the leading block of order k, f and g solve for `pivot` times the
  /// first and the last column of I. From [f; 0] and [0; g] follow those of the next order.
  bool recur(double shift, const Matrix<T>& x) const {
    const ScratchMatrix<T> vectors(n_, 3);
    fill(whole(vectors), 0);
    vectors(0, 0) = vectors(n_ - 1, 1) = 1;
    T pivot = diagonals_[n_ - 1] + shift;
    for (Index k = 0; k < n_; ++k) {
      const Vector<T> f = column(vectors, 0).head(k + 1);
      const Vector<T> g = column(vectors, 1).from(n_ - 1 - k);
      const Vector<const T> last_row = row_of_a(k).head(k);
      if (k > 0) {
        const T under = dot<T>(last_row, f.head(k), false);
        const T over = dot<T>(row_of_a(0).part({1, k}), g.from(1), false);
        const Vector<T> old_f = column(vectors, 2).head(k);
        assign(old_f, f.head(k));
        const T reflection = quotient(under, pivot);
        subtract_multiple(f.from(1), reflection, g.from(1));
        subtract_multiple(g.head(k), quotient(over, pivot), old_f);
        pivot -= times(reflection, over);
      }
      if (!has_safe_reciprocal(pivot) || cancelled()) return false;
      for (Index j = 0; j < x.cols; ++j) {
        const Vector<T> solved = column(x, j).head(k + 1);
        const T rest = std::exchange(solved[k], T{0}) - dot<T>(last_row, solved.head(k), false);
        subtract_multiple(solved, -quotient(rest, pivot), g);
      }
    }
    return true;
  }

  /// R := B - A X. Returns the largest backward error of a column.
  double find_residuals(const Matrix<T>& b, const Matrix<T>& x, const Matrix<T>& r) const {
    double error = 0;
    for (Index j = 0; j < x.cols; ++j) {
      for (Index i = 0; i < n_ && !cancelled(); ++i)
        r(i, j) = b(i, j) - dot<T>(row_of_a(i), column(x, j), false);
      const auto size_in = [&](const Matrix<T>& m) {
        return norm<T>(NormKind::largest, whole(m.columns({j, 1})));
      };
      const double scale = norm_ * size_in(x) + size_in(b);
      if (!std::isfinite(scale)) return std::numeric_limits<double>::infinity();
      if (scale > 0) error = greater_or_nan(error, size_in(r) / scale);
    }
    return error;
  }

  bool solve_refined(double shift, const Matrix<T>& b, const Matrix<T>& x) const {
    const ScratchMatrix<T> step(n_, b.cols);
    fill(whole(x), 0);
    assign(step, b);
    for (double before = 1; recur(shift, step);) {
      for (Index j = 0; j < x.cols; ++j) subtract_multiple(column(x, j), T{-1}, column(step, j));
      const double error = find_residuals(b, x, step);
      if (error <= tolerance_) return true;
      if (!(error < before / 4)) return false;
      before = error;
    }
    return false;
  }

  /// A small response settles it, but for a chance of about 1e-8. Otherwise one step of the power
  /// method finds the norm of A⁻¹. Its adjoint is its conjugate in reverse order.
  bool is_far_from_singular(double shift, const Matrix<T>& trial, const Matrix<T>& response) const {
    const double length = length_of(response);
    if (norm_ * length < std::min(harmless_condition<T>, condition_limit_)) return true;
    for (Index i = 0; i < n_; ++i) trial(i, 0) = conjugate(response(n_ - 1 - i, 0)) / length;
    return solve_refined(shift, trial, response) && norm_ * length_of(response) < condition_limit_;
  }

  Index n_;
  Vector<const T> diagonals_;
  /// At least that of A, and at most twice as much.
  double norm_;
  /// For the backward error.
  double tolerance_;
  double condition_limit_;
};

template <Scalar T>
bool try_levinson(Vector<const T> diagonals, Matrix<const T> b, const Matrix<T>& x) {
  using Wide = blis::InDouble<T>;
  const ScratchVector<Wide> wide_diagonals(diagonals.size);
  const ScratchMatrix<Wide> sides(b.rows, b.cols + 1);
  const ScratchMatrix<Wide> solutions(b.rows, b.cols + 1);
  std::copy_n(diagonals.data, diagonals.size, wide_diagonals.data);
  for (Index j = 0; j < b.cols; ++j) {
    for (Index i = 0; i < b.rows; ++i) sides(i, j) = b(i, j);
  }
  if (!Levinson<Wide>(wide_diagonals, epsilon<T>).solve(sides, solutions)) return false;
  for (Index j = 0; j < b.cols; ++j) {
    for (Index i = 0; i < b.rows; ++i) x(i, j) = static_cast<T>(solutions(i, j));
  }
  return true;
}

}  // namespace

template <Scalar T>
Verdict solve_toeplitz(Vector<const T> diagonals, bool checks_condition, Matrix<const T> b,
                       const Matrix<T>& x) {
  const Index n = b.rows;
  if (n > tuned::functions::levinson_ratio * b.cols && try_levinson(diagonals, b, x))
    return {is_finite<T>(whole(x)) ? Finding::sound : Finding::overflow};
  if (cancelled()) return {};
  const Matrix<const T> a{diagonals.data + n - 1, n, n, -1, 1};
  const Recipe recipe{.checks_condition = checks_condition};
  const FactorSpace<T> space(recipe, a);
  return with_factors<T>(recipe, a, space.place_for(recipe, a), [&](const Checked<T>& system) {
    const Verdict regular = check_regular(system.report, checks_condition);
    if (!regular.is_sound()) return regular;
    const Finding finding = system.solve(as_it_is, b, x);
    return Verdict{finding == Finding::inaccurate && !checks_condition ? Finding::sound : finding};
  });
}

AOCL_INSTANTIATE_FUNCTION(solve_toeplitz);

}  // namespace aocl::flame
