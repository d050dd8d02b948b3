// With scales R and C, the system that is solved is (R A C) (C⁻¹ X) = R B.
#include "flame/accuracy/expert.hpp"

#include "flame/accuracy/condition.hpp"
#include "flame/accuracy/equilibrate.hpp"
#include "flame/accuracy/refine.hpp"
#include "flame/blas.hpp"
#include "flame/cholesky/cholesky.hpp"
#include "flame/lu/lu.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
Solutions<T> solutions_of(const ExpertSystem<T>& system) {
  return {system.b, system.x, system.forward_errors, system.backward_errors};
}

template <Scalar T>
void unscale_solutions(const ExpertSystem<T>& system, const Scales<T>& scales) {
  if (!scales.applied) return;
  scale_rows(system.x, scales.values);
  const Real<T> spread = spread_of(scales.values);
  for (Index j = 0; j < system.x.cols; ++j) system.forward_errors[j] /= spread;
}

/// Scales the diagonal to ones, if it is positive and that is worth it.
template <Scalar T>
bool equilibrate_hermitian(const Matrix<T>& a, const Vector<Real<T>>& s) {
  Real<T> largest = 0;
  for (Index i = 0; i < s.size; ++i) s[i] = std::real(a(i, i));
  for (Index i = 0; i < s.size; ++i) {
    if (!(s[i] > 0)) return false;
    largest = std::max(largest, s[i]);
  }
  for (Index i = 0; i < s.size; ++i) s[i] = 1 / std::sqrt(s[i]);
  if (s.size == 0 || !is_badly_scaled<T>(spread_of(s), largest)) return false;
  for (Index j = 0; j < s.size; ++j) {
    for (Index i = j; i < s.size; ++i) a(i, j) = a(i, j) * s[i] * s[j];
  }
  make_diagonal_real(a);
  return true;
}

}  // namespace

template <Scalar T>
ExpertResult<T> solve_lu_expertly(const ExpertSystem<T>& system, Op op, Pivot* pivots,
                                  Scales<T>& rows, Scales<T>& cols) {
  const auto& [preparation, a, b, factors, x, forward, backward] = system;
  if (preparation == Preparation::equilibrate_and_factor && !a.empty()) {
    const Equilibration<T> found = find_scales<T>(a, rows.values, cols.values);
    rows.applied = !found.zero && is_badly_scaled<T>(found.row_ratio, found.largest);
    cols.applied = !found.zero && is_badly_scaled<T>(found.column_ratio);
    if (rows.applied) scale_rows(a, rows.values);
    if (cols.applied) scale_rows(a.transposed(), cols.values);
  }
  const Scales<T>& of_b = op.transposes ? cols : rows;
  if (of_b.applied) scale_rows(b, of_b.values);

  ExpertResult<T> result;
  if (preparation != Preparation::already_factored) {
    assign(factors, a);
    result.breakdown = factor_lu(factors, pivots);
  }
  const Index reached = result.breakdown ? *result.breakdown + 1 : a.cols;
  const Real<T> in_u = norm<T>(NormKind::largest, upper_part(factors.left(reached)));
  if (in_u != 0)
    result.reciprocal_growth = norm<T>(NormKind::largest, whole(a.left(reached))) / in_u;
  if (result.breakdown) return result;

  const NormKind kind = op.transposes ? NormKind::infinity : NormKind::one;
  result.reciprocal_condition = lu_condition<T>(factors, kind, norm<T>(kind, whole(a)));
  assign(x, b);
  solve_lu(factors, pivots, op, x);
  refine_lu<T>(a, factors, pivots, op, solutions_of(system));
  unscale_solutions(system, op.transposes ? rows : cols);
  return result;
}

template <Scalar T>
Scratch expert_lu_scratch(Index n, Index cols) {
  return lu_scratch<T>(n, n) | solve_scratch(n, cols) | refine_scratch<T>(n);
}

template <Scalar T>
ExpertResult<T> solve_cholesky_expertly(const ExpertSystem<T>& system, bool transposed,
                                        Scales<T>& scales) {
  const auto& [preparation, a, b, factors, x, forward, backward] = system;
  if (preparation == Preparation::equilibrate_and_factor)
    scales.applied = equilibrate_hermitian(a, scales.values);
  if (scales.applied) scale_rows(b, scales.values);
  if (preparation != Preparation::already_factored) {
    copy_part<T>(lower_part(a), factors);
    if (const Breakdown column = factor_cholesky(factors)) return {column};
  }

  const Triangle<T> l = Op{false, transposed}(lower(factors));
  const Real<T> condition = cholesky_condition(l, symmetric_norm<T>(NormKind::one, a, true));
  assign(x, b);
  solve_cholesky(l, x);
  refine_cholesky<T>(a, l, solutions_of(system));
  unscale_solutions(system, scales);
  return {std::nullopt, condition};
}

template <Scalar T>
Scratch expert_cholesky_scratch(Index n, Index cols) {
  return cholesky_scratch<T>(n) | symmetric_norm_scratch<T>(n) | solve_scratch(n, cols) |
         refine_scratch<T>(n);
}

AOCL_INSTANTIATE_FUNCTION(solve_lu_expertly);
AOCL_INSTANTIATE_FUNCTION(expert_lu_scratch);
AOCL_INSTANTIATE_FUNCTION(solve_cholesky_expertly);
AOCL_INSTANTIATE_FUNCTION(expert_cholesky_scratch);

}  // namespace aocl::flame
