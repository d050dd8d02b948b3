// With A = U S Uᴴ and B = V T Vᴴ, the equation L X = A X + X B = C is S Y + Y T = Uᴴ C V for
// Y = Uᴴ X V.
//
// Its pivots, the sums of eigenvalues, do not show whether it is singular: rounding moves a
// defective eigenvalue far. Nor do norms, which depend on the units. So it is solved for a trial
// right-hand side, and is singular if no digit of that solution is certain.
#include "core/threads/cancellation.hpp"
#include "flame/functions/balanced_schur.hpp"
#include "flame/functions/functions.hpp"
#include "flame/schur/schur.hpp"
#include "flame/support/block_triangular.hpp"
#include "flame/support/exponents.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/row_strips.hpp"

namespace aocl::flame {
namespace {

/// A = Z T Zᴴ, for a balanced matrix or one of its diagonal blocks.
template <Scalar T>
struct Coefficient {
  Coefficient(const BalancedSchur<T>& schur, Range block)
      : balanced(square_at<T>(schur.balanced, block)),
        z(square_at<T>(schur.z, block)),
        t(square_at(schur.t, block)),
        is_uniform(schur.is_uniform) {}

  Matrix<T> balanced;
  Matrix<T> z;
  Matrix<T> t;
  bool is_uniform;
};

template <Scalar T>
class SylvesterOperator {
  using R = Real<T>;

 public:
  SylvesterOperator(const Coefficient<T>& a, const Coefficient<T>& b)
      : a_(a), b_(b), is_uniform_(a.is_uniform && b.is_uniform) {}

  /// Replaces C by X. False if a pivot is 0.
  bool solve(const Matrix<T>& c) const {
    if (is_uniform_) return substitute(c, as_it_is);
    // U and V mix large elements with small ones. Refinement brings the small ones back.
    const ScratchMatrix<T> given(c.rows, c.cols);
    const ScratchMatrix<T> step(c.rows, c.cols);
    assign(given, c);
    if (!substitute(c, as_it_is)) return false;
    for (int round = 0; round < 3 && !cancelled(); ++round) {
      assign(step, given);
      subtract_image(step, c);
      substitute(step, as_it_is);
      if (!is_finite<T>(whole(step))) break;
      bool is_settled = true;
      for (Index j = 0; j < c.cols; ++j) {
        for (Index i = 0; i < c.rows; ++i) {
          c(i, j) += step(i, j);
          is_settled = is_settled && abs1(step(i, j)) <= half_digits() * abs1(c(i, j));
        }
      }
      if (is_settled) break;
    }
    return true;
  }

  bool is_singular() const {
    if (a_.t.rows == 1 && b_.t.rows == 1) {
      const auto [x, y] = std::pair{a_.t(0, 0), b_.t(0, 0)};
      return abs1(x + y) <= 2 * unit_roundoff<T> * (abs1(x) + abs1(y));
    }
    const ScratchMatrix<T> r(a_.t.rows, b_.t.rows);
    const ScratchMatrix<T> y(r.rows, r.cols);
    if (probe_sylvester<T>(a_.t, b_.t, r, y) * half_digits() < 1) return false;
    from_schur_bases(r);
    from_schur_bases(y);
    // A part in small units may hide a singular one, until the next right-hand side evens them out.
    for (int round = 1; !cancelled(); ++round) {
      const R doubt = doubt_of(y, r);
      if (!std::isfinite(doubt)) return false;
      if (doubt >= 1 || is_uniform_ || round == 3) return doubt >= 1;
      assign(y, r);
      substitute(y, as_it_is);
    }
    return false;
  }

 private:
  static R half_digits() { return std::sqrt(unit_roundoff<T>); }

  void from_schur_bases(const Matrix<T>& x) const {
    multiply_in_place(x.transposed(), a_.z.transposed());
    multiply_in_place(x, adjoint(b_.z));
  }

  /// X := op(L)⁻¹ X
  bool substitute(const Matrix<T>& x, Op op) const {
    multiply_in_place(x.transposed(), operand(a_.z).conjugate());
    multiply_in_place(x, b_.z);
    const auto [scale, perturbed] =
        solve_sylvester<T>(a_.t, op, 1, b_.t, op, x, LeastPivot::least_normal);
    from_schur_bases(x);
    if (scale != 1) rescale(whole(x), scale, 1);
    return !perturbed;
  }

  /// R -= L X
  void subtract_image(const Matrix<T>& r, const Matrix<T>& x) const {
    subtract_product(r, a_.balanced, x);
    subtract_product(r, x, b_.balanced);
  }

  /// |A| |X| + |X| |B|
  void bound_image(const Matrix<R>& bound, const Matrix<T>& x) const {
    const ScratchMatrix<R> of_a(x.rows, x.rows);
    const ScratchMatrix<R> of_b(x.cols, x.cols);
    const ScratchMatrix<R> of_x(x.rows, x.cols);
    assign_moduli<T, R>(of_a, a_.balanced);
    assign_moduli<T, R>(of_b, b_.balanced);
    assign_moduli<T, R>(of_x, x);
    set_product(bound, of_a, of_x);
    multiply<R>(bound, 1, of_x, of_b, 1);
  }

  /// The relative error in the length of Y = L⁻¹ R that the residual shows, and that rounding A
  /// and B could cause. A change E in R changes the length by <W, E>, where Lᴴ W = Y / |Y|. Leaves
  /// in R the E that does most harm.
  R doubt_of(const Matrix<T>& y, const Matrix<T>& r) const {
    const R length = norm<T>(NormKind::frobenius, whole(y));
    for (const Matrix<T>& m : {y, r}) rescale(whole(m), length, 1);
    const ScratchMatrix<T> w(y.rows, y.cols);
    const ScratchMatrix<R> bound(y.rows, y.cols);
    assign(w, y);
    substitute(w, as_adjoint);
    subtract_image(r, y);
    bound_image(bound, y);
    T shown = 0;
    double possible = 0;
    for (Index j = 0; j < y.cols; ++j) {
      shown += dot<T>(column(w, j), column(r, j), true);
      for (Index i = 0; i < y.rows; ++i) {
        const R weight = modulus(w(i, j));
        possible += double{weight} * bound(i, j);
        r(i, j) = bound(i, j) * (weight > 0 ? w(i, j) / weight : T{1});
      }
    }
    return 4 * modulus(shown) + static_cast<R>(2 * unit_roundoff<T> * possible);
  }

  Coefficient<T> a_;
  Coefficient<T> b_;
  bool is_uniform_;
};

/// Only the diagonal blocks count, and each pair of them is judged in its own scale.
template <Scalar T>
bool has_singular_pair(const BalancedSchur<T>& a, const BalancedSchur<T>& b) {
  for (Range rows{a.t.rows, 0}; rows.first > 0 && !cancelled();) {
    rows = a.form.block_before(rows.first);
    for (Range cols{b.t.rows, 0}; cols.first > 0;) {
      cols = b.form.block_before(cols.first);
      if (SylvesterOperator<T>({a, rows}, {b, cols}).is_singular()) return true;
    }
  }
  return false;
}

/// How far a greatest exponent is from those that leave room for sums and for rounding errors.
template <Scalar T>
int excess_of(int greatest) {
  if (greatest == no_exponent) return 0;
  return greatest -
         std::clamp(greatest, exponent_of(least_squarable<T>), -exponent_of(least_safe<T>));
}

}  // namespace

template <Scalar T>
Outcome solve_general_sylvester(const Matrix<T>& a, const Matrix<T>& b, const Matrix<T>& c) {
  const auto largest = [](const Matrix<T>& m) {
    return std::min(norm<T>(NormKind::largest, whole(m)), std::numeric_limits<Real<T>>::max());
  };
  const int unit = excess_of<T>(exponent_of(std::max(largest(a), largest(b))));
  for (const Matrix<T>& m : {a, b}) shift_exponents(m, [&](Index, Index) { return -unit; });
  const BalancedSchur<T> left(a);
  if (!left.converged || cancelled()) return Outcome::not_converged;
  const BalancedSchur<T> right(b);
  if (!right.converged || cancelled()) return Outcome::not_converged;
  if (has_singular_pair(left, right) || cancelled()) return Outcome::singular;

  permute(c, left.order, right.order);
  const auto scale = [&](Index i, Index j) { return right.exponents[j] - left.exponents[i]; };
  const int unit_of_c = excess_of<T>(greatest_exponent(c, scale));
  shift_exponents(c, [&](Index i, Index j) { return scale(i, j) - unit_of_c; });
  if (!SylvesterOperator<T>({left, {0, c.rows}}, {right, {0, c.cols}}).solve(c))
    return Outcome::singular;
  shift_exponents(c, [&](Index i, Index j) { return unit_of_c - unit - scale(i, j); });
  permute(c, left.order, right.order, true);
  return Outcome::found;
}

AOCL_INSTANTIATE_FUNCTION(solve_general_sylvester);

}  // namespace aocl::flame
