// With Ã = R A C,
//
//   A x = b    is    Ã y = R b  and  x = C y.
#include "core/threads/cancellation.hpp"
#include "flame/accuracy/condition.hpp"
#include "flame/accuracy/limits.hpp"
#include "flame/blas.hpp"
#include "flame/checked/probe.hpp"
#include "flame/checked/solver.hpp"
#include "flame/support/parts.hpp"
#include "generated/tuned/checks.hpp"

namespace aocl::flame {
namespace {

/// The system op(Ã) y = R b.
template <Scalar T>
struct ScaledProblem {
  ScaledProblem(const Solver<T>& of_a, const ScaledBlocks<T>& matrix, Op op_of_a)
      : solver(of_a),
        op(op_of_a),
        rows(op.transposes ? matrix.cols : matrix.rows),
        cols(op.transposes ? matrix.rows : matrix.cols),
        matrix_(matrix) {}

  void substitute(const Matrix<T>& b) const { solver.substitute(op, b); }

  /// Calls `use(block, rows, cols)` for the blocks of op(Ã), but for their conjugate.
  void for_each_block(Index sides, const auto& use) const {
    matrix_.for_each(sides, [&](const Banded<const T>& block, Place first) {
      const Range down{first.row, block.matrix.rows};
      const Range across{first.col, block.matrix.cols};
      op.transposes ? use(block.transposed(), across, down) : use(block, down, across);
    });
  }

  const Solver<T>& solver;
  Op op;
  const Exponent* rows;
  const Exponent* cols;

 private:
  const ScaledBlocks<T>& matrix_;
};

/// Units that level the matrix need not suit this right-hand side. Refinement makes up for that, as
/// Skeel showed. `rest` comes as R b.
template <Scalar T>
void refine_once(const ScaledProblem<T>& problem, const Matrix<T>& y, const Matrix<T>& rest) {
  const bool conjugates = problem.op.conjugates;
  problem.for_each_block(y.cols, [&](const Banded<const T>& a, Range rows, Range cols) {
    const Matrix<T> to = rest.from(rows.first, 0).top(rows.size);
    const Matrix<T> from = y.from(cols.first, 0).top(cols.size);
    if (problem.solver.structure != Structure::band)
      return subtract_product(to, Operand<T>{a.matrix, conjugates}, from);
    for (Index k = 0; k < y.cols; ++k) {
      for (Index j = 0; j < from.rows; ++j)
        subtract_multiple(column(to, k).part(a.rows_of(j)), from(j, k), a.stored(j), conjugates);
    }
  });
  problem.substitute(rest);
  for (Index k = 0; k < y.cols; ++k) subtract_multiple(column(y, k), T{-1}, column(rest, k));
}

/// Whether the bound eps C |Ã⁻¹| |Ã| |y| on the error is well below |x|, in each column.
template <Scalar T>
bool has_small_error_bound(const ScaledProblem<T>& problem, const Matrix<T>& y) {
  using R = Real<T>;
  const Index n = y.rows;
  const Exponent* cols = problem.cols;
  const Exponent top = *std::max_element(cols, cols + n);
  const ScratchVector<R> w(n);
  const ScratchVector<R> errors(n);
  for (const Vector<R>& each : {w.head(n), errors.head(n)}) fill(whole(each.as_column()), 0);
  for (Index k = 0; k < y.cols; ++k) {
    R size = 0;
    for (Index i = 0; i < n; ++i) size = std::max(size, shifted(abs1(y(i, k)), cols[i] - top));
    for (Index i = 0; i < n && size > 0; ++i) w[i] = std::max(w[i], abs1(y(i, k)) / size);
  }
  problem.for_each_block(1, [&](const Banded<const T>& a, Range down, Range across) {
    Sizes<T> sizes(down.size, across.size);
    sizes.measure(a, nullptr, w.data + across.first);
    for (Index i = 0; i < down.size; ++i) errors[down.first + i] += sizes.rows.sums[i];
  });
  estimate_response<T>([&](const Matrix<T>& b) { problem.substitute(b); }, errors);
  for (Index i = 0; i < n; ++i) {
    if (!(shifted(errors[i], cols[i] - top) < singular_condition<T> / 64)) return false;
  }
  return true;
}

/// The same for the error itself, from a residual in higher precision. That is far slower, but it
/// knows when the arithmetic was exact, as with integers.
template <Scalar T>
bool has_small_error(const ScaledProblem<T>& problem, const Vector<const T>& b, const Vector<T>& y,
                     Index shift) {
  using WideReal = std::conditional_t<sizeof(Real<T>) == 4, double, long double>;
  using Wide = std::conditional_t<ComplexScalar<T>, std::complex<WideReal>, WideReal>;
  const ScratchVector<Wide> rest(y.size);
  for (Index i = 0; i < y.size; ++i) rest[i] = shifted(b[i], problem.rows[i] - shift);
  problem.for_each_block(1, [&](const Banded<const T>& a, Range rows, Range cols) {
    const Banded<const T> by_rows = a.transposed();
    for (Index i = 0; i < rows.size; ++i) {
      Wide left = rest[rows.first + i];
      for (Index j = by_rows.rows_of(i).first; j < by_rows.rows_of(i).end(); ++j)
        left -= Wide{conjugate_if(problem.op.conjugates, a.matrix(i, j))} * Wide{y[cols.first + j]};
      rest[rows.first + i] = left;
    }
  });
  const ScratchVector<T> error(y.size);
  for (Index i = 0; i < y.size; ++i) error[i] = static_cast<T>(rest[i]);
  problem.substitute(error.as_column());
  const Exponent top = *std::max_element(problem.cols, problem.cols + y.size);
  const auto size_of = [&](const Vector<T>& v) {
    Real<T> size = 0;
    for (Index i = 0; i < v.size; ++i)
      size = greater_or_nan(size, shifted(abs1(v[i]), problem.cols[i] - top));
    return size;
  };
  return 256 * size_of(error) <= size_of(y);
}

/// Works with B 2^-shift, and says whether the solutions can be trusted. In place it cannot tell.
template <Scalar T>
bool solve_shifted(const Solver<T>& solver, Op op, const Matrix<const T>& b, const Matrix<T>& x,
                   Index shift) {
  if (!solver.scaled) {
    if (shift != 0) copy_shifted<T>(whole(b), x, {.all = -shift});
    if (shift == 0 && b.data != x.data) assign(x, b);
    if (!cancelled()) solver.substitute(op, x);
    if (shift != 0) copy_shifted<T>(whole(x), x, {.all = shift});
    return true;
  }
  const ScaledProblem<T> problem(solver, *solver.scaled, op);
  const bool is_sound = solver.report.finding() == Finding::sound;
  const bool refines = is_sound && solver.structure != Structure::triangular;
  const int rounds = !refines ? 0 : refinement_rounds(problem.rows, problem.cols, x.rows);
  constexpr Index width = tuned::checks::refined_columns;
  const ScratchMatrix<T> sides(x.rows, refines ? smaller(x.cols, width) : 0);
  const ScratchMatrix<T> rest(sides.rows, sides.cols);
  bool is_trusted = true;
  for (Index first = 0; first < x.cols && !cancelled(); first += width) {
    const Matrix<T> y = x.columns({first, width});
    copy_shifted<T>(whole(b.columns({first, width})), y, {.rows = problem.rows, .all = -shift});
    if (refines) assign(sides.left(y.cols), y);
    problem.substitute(y);
    for (int round = 0; round < rounds; ++round) {
      assign(rest.left(y.cols), sides.left(y.cols));
      refine_once(problem, y, rest.left(y.cols));
    }
    if (is_sound && solver.report.is_fragile != 0 && b.data != x.data && is_finite<T>(whole(y)) &&
        !has_small_error_bound(problem, y)) {
      for (Index k = 0; k < y.cols && is_trusted && !cancelled(); ++k)
        is_trusted = has_small_error(problem, column(b, first + k), column(y, k), shift);
    }
    copy_shifted<T>(whole(y), y, {.rows = problem.cols, .all = shift});
  }
  return is_trusted;
}

template <Scalar T>
void solve_in_place(const Checked<T>& system, Op op, const Matrix<T>& x) {
  with_solver(system, [&](const Solver<T>& solver) { solve_shifted<T>(solver, op, x, x, 0); });
}

}  // namespace

template <Scalar T>
Finding Solver<T>::solve(Op op, ConstMatrix<T> b, const Matrix<T>& x) const {
  if (x.empty()) return Finding::sound;
  bool is_trusted = solve_shifted(*this, op, b, x, 0);
  if (!cancelled() && !is_finite<T>(whole(x))) {
    if (!is_finite<T>(whole(b))) return Finding::overflow;
    // The sums on the way exceed both sides by no more than about the condition number.
    for (Index j = 0; j < x.cols && !cancelled(); ++j) {
      const Matrix<T> one = x.columns({j, 1});
      if (is_finite<T>(whole(one))) continue;
      constexpr Index room = std::numeric_limits<Real<T>>::digits + 8;
      is_trusted = solve_shifted(*this, op, b.columns({j, 1}), one, room) && is_trusted;
      if (!is_finite<T>(whole(one))) return Finding::overflow;
    }
  }
  return is_trusted ? Finding::sound : Finding::inaccurate;
}

template <Scalar T>
Finding Checked<T>::solve(Op op, ConstMatrix<T> b, const Matrix<T>& x) const {
  return with_solver(*this, [&](const Solver<T>& solver) { return solver.solve(op, b, x); });
}

template <Scalar T>
Finding Checked<T>::invert(const Matrix<T>& x) const {
  const bool is_scaled = report.is_scaled != 0;
  if (is_scaled && is_scaled_on_both_sides(scaled.rows, scaled.cols, x.rows) &&
      report.finding() == Finding::sound) {
    // Elements that are small in Ã⁻¹ may be large in A⁻¹, so they need refinement.
    fill_with_diagonal(whole(x), 0, 1);
    solve_in_place(*this, as_it_is, x);
    if (plain.is_symmetric()) mirror_lower(x, plain.structure != Structure::symmetric);
    if (plain.structure == Structure::hermitian) make_diagonal_real(x);
  } else {
    Factored<T> f = is_scaled ? scaled.factors : plain;
    if (f.a.matrix.data != x.data) assign(x, f.a.matrix);
    f.a.matrix = x;
    f.invert();
    if (is_scaled) copy_shifted<T>(whole(x), x, {scaled.cols, scaled.rows});
  }
  return is_finite<T>(whole(x)) ? Finding::sound : Finding::overflow;
}

template <Scalar T>
Real<T> Checked<T>::reciprocal_condition() const {
  const auto respond = [&](const Matrix<T>& x, bool adjoint) {
    solve_in_place(*this, as_it_is.adjoint_if(adjoint), x);
  };
  return shifted(flame::reciprocal_condition<T>(plain.a.matrix.rows, NormKind::one,
                                                static_cast<Real<T>>(report.norm), respond),
                 -static_cast<Index>(report.norm_exponent));
}

#define AOCL_INSTANTIATE(T)  \
  template struct Solver<T>; \
  template struct Checked<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
