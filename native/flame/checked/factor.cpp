// The first step: a matrix in its own units.
#include "core/threads/cancellation.hpp"
#include "flame/accuracy/limits.hpp"
#include "flame/accuracy/narrow_band.hpp"
#include "flame/accuracy/structure.hpp"
#include "flame/blas.hpp"
#include "flame/checked/checked.hpp"
#include "flame/checked/probe.hpp"
#include "flame/checked/tiny_systems.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "generated/tuned/checks.hpp"

namespace aocl::flame {
namespace {

/// Puts a symmetric A in the lower triangle, or finds where it is not symmetric.
template <Scalar T>
std::optional<Place> load_symmetric(const Matrix<T>& a, bool hermitian,
                                    const FactorRequest<T>& request) {
  const Real<T> tolerance = request.symmetry_tolerance;
  if (request.original) {
    const Matrix<const T>& given = request.original->matrix;
    if (tolerance == 0 || is_plainly_symmetric(given, hermitian, tolerance)) {
      constexpr Index width = tuned::checks::copied_columns;
      for (Index j = 0; j < a.cols && !cancelled(); j += width)
        assign(a.from(j, j).left(width), given.from(j, j).left(width));
      return std::nullopt;
    }
    assign(a, given);
  }
  return tolerance == 0 ? std::nullopt : gather_symmetric(a, hermitian, tolerance);
}

template <Scalar T>
void load_band(const Banded<const T>& given, const Matrix<T>& a) {
  if (!is_narrow(given)) return copy_part<T>(given, a);
  for_each_diagonal_run(given, [&](Index i, Index j, Index count) {
    assign<T>(diagonal(a.from(i, j)).head(count), diagonal(given.matrix.from(i, j)).head(count));
  });
}

/// Puts A where its factors will be.
template <Scalar T>
std::optional<Place> load(const Factored<T>& f, const FactorRequest<T>& request) {
  const Matrix<T>& a = f.a.matrix;
  if (!f.is_symmetric()) {
    if (!request.original) return std::nullopt;
    f.structure == Structure::band ? load_band(*request.original, a)
                                   : assign(a, request.original->matrix);
    return std::nullopt;
  }
  const bool hermitian = f.structure != Structure::symmetric;
  if (const auto difference = load_symmetric(a, hermitian, request)) return difference;
  for (Index j = 0; ComplexScalar<T> && hermitian && j < a.cols; ++j) {
    if (request.conjugated) conjugate_in_place(f.a.stored(j).as_column());
    if (std::isfinite(std::imag(a(j, j)))) a(j, j) = std::real(a(j, j));
  }
  return std::nullopt;
}

template <Scalar T>
void measure_given(Sizes<T>& sizes, const Factored<T>& f, const Real<T>* weights = nullptr) {
  f.is_symmetric() ? sizes.measure_symmetric(f.a.matrix, weights)
                   : sizes.measure(f.given(), weights, weights);
}

/// `sizes` are those of A, and are lost.
template <Scalar T>
void note_norm(Report& report, const Factored<T>& f, Sizes<T>& sizes) {
  report.norm = ComplexScalar<T> ? f.norm() : sizes.cols.norm();
  if (!std::isinf(report.norm)) return;
  const ScratchVector<Real<T>> weights(f.a.matrix.cols);
  fill(whole(weights.as_column()), Real<T>{0x1p-16});
  measure_given(sizes, f, weights.data);
  report.norm = sizes.cols.norm();
  report.norm_exponent = 32;
}

/// Says whether the factorization ran to its end.
template <Scalar T>
bool factor_into(Report& report, const Factored<T>& f) {
  const Breakdown column = f.factor();
  report.set(column ? Finding::breakdown : Finding::sound);
  report.column = static_cast<double>(column.value_or(0));
  if (column) report.condition = std::numeric_limits<double>::infinity();
  return !column;
}

void judge(Report& report, double condition, double limit) {
  report.condition = condition;
  if (!(condition < limit)) report.set(Finding::ill_conditioned);
}

/// Scaling would not change Cholesky's rounding errors, so it is needed only in the estimate. A
/// unit diagonal is within a factor of n of the best, by van der Sluis's theorem.
template <Scalar T>
void factor_definite(Report& report, const Factored<T>& f, const FactorRequest<T>& request) {
  using R = Real<T>;
  const Matrix<T>& a = f.a.matrix;
  Sizes<T> sizes(a.rows, a.rows);
  const ScratchVector<R> weights(a.rows);
  for (Index i = 0; i < a.rows; ++i)
    weights[i] = std::real(a(i, i)) > 0 ? 1 / std::sqrt(std::real(a(i, i))) : 1;
  if (request.wants_norm) {
    measure_given(sizes, f);
    note_norm(report, f, sizes);
  }
  measure_given(sizes, f, weights.data);
  if (cancelled()) return;
  const R norm = sizes.cols.norm();
  const bool finite = std::isfinite(norm) || is_finite<T>(f.a);
  if (!finite && request.refuses_non_finite) return report.set(Finding::not_finite);
  if (factor_into(report, f) && finite && request.wants_condition && !cancelled())
    judge(report, estimate_condition(f, norm, {weights.data, weights.data}), condition_limit(f));
}

}  // namespace

template <Scalar T>
Report factor_checked(const Factored<T>& f, const FactorRequest<T>& request) {
  using R = Real<T>;
  const Index n = f.a.matrix.cols;
  Report report{};
  if (f.a.matrix.empty() || is_settled_at_once(f, request, report)) return report;
  if (const auto difference = load(f, request)) {
    report.set_not_symmetric(*difference);
    return report;
  }
  if (cancelled()) return report;
  if (f.structure == Structure::positive_definite) {
    factor_definite(report, f, request);
    return report;
  }

  Sizes<T> sizes(f.a.matrix.rows, n);
  measure_given(sizes, f);
  if (cancelled()) return report;
  const R norm = sizes.cols.norm();
  const bool finite = std::isfinite(norm) || is_finite<T>(f.given());
  if (!finite && request.refuses_non_finite) {
    report.set(Finding::not_finite);
    return report;
  }
  const bool is_plainly_singular =
      f.structure == Structure::triangular
          ? first_zero(diagonal(f.a.matrix)).has_value()
          : std::min(sizes.rows.least(), sizes.cols.least()) == 0 && norm < 1 / least_squarable<T>;
  const bool may_scale = finite && f.a.matrix.rows == n && !is_plainly_singular;
  const bool is_balanced = sizes.is_balanced(balanced_spread);
  if (request.wants_norm && f.a.matrix.rows == n) note_norm(report, f, sizes);
  if (may_scale && !is_balanced) {
    report.set(Finding::wants_scaling);
    return report;
  }
  const bool is_complete = factor_into(report, f);
  if (!may_scale || cancelled()) return report;
  const R growth = harmful_growth(f, norm);
  if (growth > 1 && request.original) {
    load(f, request);
    report.set(Finding::wants_scaling);
    return report;
  }
  if (is_complete && request.wants_condition)
    judge(report, growth * estimate_condition(f, norm), condition_limit(f));
  if (report.condition < harmless_condition<T>) return report;

  // A triangle is its own factor, and so is still there.
  if (f.structure != Structure::triangular && !request.original) return report;
  const ScratchVector<R> units(2 * n);
  Banded<const T> a = request.original.value_or(f.a);
  if (f.is_symmetric() && request.symmetry_tolerance != 0 &&
      !find_nonzero<T>(below_diagonal(a.matrix)))
    a.matrix = a.matrix.transposed();
  const bool is_in_doubt =
      f.structure == Structure::triangular && report.finding() != Finding::sound;
  if (!is_in_doubt && !propose_units(f, a, units.head(n), units.from(n))) return report;
  load(f, request);
  report.is_fragile = report.finding() != Finding::sound ? 1 : 0;
  report.set(Finding::wants_scaling);
  return report;
}

AOCL_INSTANTIATE_FUNCTION(factor_checked);

}  // namespace aocl::flame
