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
  Coefficient part(Range block) const {
    return {square_at(balanced, block), square_at(z, block), square_at(t, block), is_uniform};
  }

  Matrix<T> balanced;
  Matrix<T> z;
  Matrix<T> t;
  bool is_uniform;
};

/// A or B, as a BalancedSchur has it.
template <Scalar T>
struct EquationSide {
  explicit EquationSide(const BalancedSchur<T>& schur)
      : all{schur.balanced, schur.z, schur.t, schur.is_uniform},
        order(schur.order),
        exponents(schur.exponents),
        form(schur.form) {}

  /// Calls `test` with each diagonal block, until it says true.
  bool has_block(const auto& test) const {
    const Index n = order.size;
    for (Range block{n, 0}; block.first > 0 && !cancelled();) {
      block = form.block_before(block.first);
      if (test(all.part(is_reversed ? Range{n - block.end(), block.size} : block))) return true;
    }
    return false;
  }

  Coefficient<T> all;
  Vector<Index> order;
  Vector<int> exponents;
  const BlockTriangularForm& form;
  /// The blocks come in the opposite order to those of `form`.
  bool is_reversed = false;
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
bool has_singular_pair(const EquationSide<T>& a, const EquationSide<T>& b) {
  return a.has_block([&](const Coefficient<T>& left) {
    return b.has_block([&](const Coefficient<T>& right) {
      return SylvesterOperator<T>(left, right).is_singular();
    });
  });
}

/// How far a greatest exponent is from those that leave room for sums and for rounding errors.
template <Scalar T>
int excess_of(int greatest) {
  if (greatest == no_exponent) return 0;
  return greatest -
         std::clamp(greatest, exponent_of(least_squarable<T>), -exponent_of(least_safe<T>));
}

template <Scalar T>
int excess_of(const Matrix<T>& a, const Matrix<T>& b) {
  const Real<T> largest =
      std::max(norm<T>(NormKind::largest, whole(a)), norm<T>(NormKind::largest, whole(b)));
  return excess_of<T>(exponent_of(std::min(largest, std::numeric_limits<Real<T>>::max())));
}

/// Both sides have been divided by two to the power `unit`.
template <Scalar T>
Finding solve_between(const EquationSide<T>& left, const EquationSide<T>& right, int unit,
                      const Matrix<T>& c) {
  if (has_singular_pair(left, right) || cancelled()) return Finding::singular;
  permute(c, left.order, right.order);
  const auto scale = [&](Index i, Index j) { return right.exponents[j] - left.exponents[i]; };
  const int unit_of_c = excess_of<T>(greatest_exponent(c, scale));
  shift_exponents(c, [&](Index i, Index j) { return scale(i, j) - unit_of_c; });
  if (!SylvesterOperator<T>(left.all, right.all).solve(c)) return Finding::singular;
  shift_exponents(c, [&](Index i, Index j) { return unit_of_c - unit - scale(i, j); });
  permute(c, left.order, right.order, true);
  return Finding::sound;
}

}  // namespace

template <Scalar T>
Finding solve_general_sylvester(const Matrix<T>& a, const Matrix<T>& b, const Matrix<T>& c) {
  const int unit = excess_of(a, b);
  for (const Matrix<T>& m : {a, b}) shift_exponents(m, [&](Index, Index) { return -unit; });
  const BalancedSchur<T> left(a);
  if (!left.converged || cancelled()) return Finding::no_convergence;
  const BalancedSchur<T> right(b);
  if (!right.converged || cancelled()) return Finding::no_convergence;
  return solve_between(EquationSide<T>(left), EquationSide<T>(right), unit, c);
}

/// One Schur form serves both sides: in reverse order, Tᴴ is upper triangular again.
template <Scalar T>
Finding solve_lyapunov(const Matrix<T>& a, const Matrix<T>& q) {
  const Index n = a.rows;
  const int unit = excess_of<T>(a, {});
  shift_exponents(a, [&](Index, Index) { return -unit; });
  const BalancedSchur<T> schur(a);
  if (!schur.converged || cancelled()) return Finding::no_convergence;

  const ScratchMatrix<T> matrices(n, 3 * n);
  const ScratchVector<Index> order(n);
  const ScratchVector<int> exponents(n);
  EquationSide<T> right(schur);
  right.all = {matrices.left(n), matrices.columns({n, n}), matrices.from(0, 2 * n),
               schur.is_uniform};
  right.order = order;
  right.exponents = exponents;
  right.is_reversed = true;
  assign(right.all.balanced, adjoint(schur.balanced.reversed()));
  assign(right.all.z, schur.z.reversed());
  assign(right.all.t, adjoint(schur.t.reversed()));
  for (Index i = 0; i < n; ++i) {
    order[i] = schur.order[n - 1 - i];
    exponents[i] = -schur.exponents[n - 1 - i];
  }

  const bool is_hermitian = equals_its_adjoint(q);
  const Finding finding = solve_between(EquationSide<T>(schur), right, unit, q);
  if (!is_hermitian) return finding;
  // The mean of X and Xᴴ has no larger a residual than X, which one triangle alone may have.
  for (Index j = 0; j < n; ++j) {
    for (Index i = j; i < n; ++i) q(i, j) += conjugate(q(j, i)) / Real<T>{2} - q(i, j) / Real<T>{2};
  }
  mirror_lower(q, true);
  make_diagonal_real(q);
  return finding;
}

AOCL_INSTANTIATE_FUNCTION(solve_general_sylvester);
AOCL_INSTANTIATE_FUNCTION(solve_lyapunov);

}  // namespace aocl::flame
