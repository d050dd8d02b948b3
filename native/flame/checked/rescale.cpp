// The second step: the search for units in which a matrix is well conditioned. The first guess
// looks at its elements alone, which is enough for a dense one. A sparse one can have its rows and
// columns level in many ways, and then each factorization tells which to try next.
#include "core/threads/cancellation.hpp"
#include "flame/accuracy/limits.hpp"
#include "flame/checked/checked.hpp"
#include "flame/checked/probe.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {
namespace {

/// Keeps a symmetric matrix so. For the others, it moves a common factor from C to R, so that the
/// scaled solution is about as large as the true one.
template <Scalar T>
void settle_exponents(const ScaledSystem<T>& scaled) {
  const Index n = scaled.matrix.cols;
  const auto [least, most] = std::minmax_element(scaled.cols, scaled.cols + n);
  const Exponent middle = (*least + *most) / 2;
  for (Index i = 0; i < n; ++i) {
    if (scaled.factors.is_symmetric()) {
      scaled.rows[i] = scaled.cols[i] = (scaled.rows[i] + scaled.cols[i]) >> 1;
    } else {
      scaled.rows[i] += middle;
      scaled.cols[i] -= middle;
    }
  }
}

}  // namespace

template <Scalar T>
void factor_scaled(const Factored<T>& a, const ScaledSystem<T>& scaled, Report& report) {
  using R = Real<T>;
  const Index n = a.a.matrix.cols;
  const Factored<T>& f = scaled.factors;
  if (a.is_symmetric()) mirror_lower(a.a.matrix, a.structure != Structure::symmetric);
  const Banded<const T> given = a.is_symmetric() ? whole(a.a.matrix) : a.given();
  const Banded<const T> matrix{scaled.matrix, given.below, given.above};
  Sizes<T> sizes(n, n);
  const R good = std::min(1024 * static_cast<R>(n), harmless_condition<T>);
  const R limit = condition_limit(f);
  Breakdown column;
  R growth = 1;
  const auto attempt = [&]() -> R {
    settle_exponents(scaled);
    copy_shifted<T>(given, scaled.matrix, {scaled.rows, scaled.cols});
    if (f.a.matrix.data != scaled.matrix.data) copy_part<T>(matrix, f.a.matrix);
    sizes.measure(matrix);
    column = f.factor();
    const R norm = sizes.cols.norm();
    growth = harmful_growth(f, norm);
    const R condition = column || cancelled() ? std::numeric_limits<R>::infinity()
                                              : growth * estimate_condition(f, norm, {}, good);
    return std::isnan(condition) ? std::numeric_limits<R>::infinity() : condition;
  };

  sizes.measure(given);
  const bool looks_balanced = sizes.is_balanced(balanced_spread * balanced_spread);
  find_units<T>(given, scaled.matrix, scaled.rows, scaled.cols);
  const ScratchVector<Exponent> best_exponents(2 * n);
  const ScratchVector<R> v(n);
  const ScratchVector<R> w(n);
  R best = attempt();
  for (Index round = 0; round < 3 && growth > 1; ++round) {
    shake_rows(scaled.rows, n, round);
    best = attempt();
  }
  if (looks_balanced && best >= limit) report.is_fragile = 1;
  bool is_best = true;
  for (int tries = 0, failures = 0; tries < 6 && failures < 2; ++tries) {
    if (best < good) break;
    if (cancelled() || !propose_units(f, matrix, v, w)) break;
    for (Index i = 0; i < n; ++i) {
      if (is_best) best_exponents[i] = scaled.rows[i];
      if (is_best) best_exponents[n + i] = scaled.cols[i];
      scaled.rows[i] -= exponent_of(w[i]);
      scaled.cols[i] += exponent_of(v[i]);
    }
    const R condition = attempt();
    failures = condition < best / 16 ? 0 : failures + 1;
    // Among units that all leave it singular, the first are the least strange.
    is_best = condition < std::min(best, limit);
    if (is_best) best = condition;
  }
  if (!is_best) {
    std::copy_n(best_exponents.data, n, scaled.rows);
    std::copy_n(best_exponents.data + n, n, scaled.cols);
    attempt();
  }
  // Some units make any triangle regular, even if they are out of range. Its solutions decide.
  if (a.structure == Structure::triangular && best >= limit) {
    report.is_fragile = 1;
    best = 1;
  }
  report.is_scaled = 1;
  report.condition = best;
  report.column = static_cast<double>(column.value_or(0));
  report.set(column         ? Finding::breakdown
             : best < limit ? Finding::sound
                            : Finding::ill_conditioned);
}

AOCL_INSTANTIATE_FUNCTION(factor_scaled);

}  // namespace aocl::flame
