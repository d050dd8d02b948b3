// S = R A C, where R and C are diagonal and hold powers of two. Evening out the sums of rows and
// columns finds the units of a dense matrix. It spreads too slowly along the chains of a sparse
// one, whose units come from the factors: by Bauer's theorem, the best C is the Perron vector of
// |S⁻¹| |S|.
#include "scalapack/accuracy/scaled_lu.hpp"

#include "flame/accuracy/limits.hpp"
#include "scalapack/accuracy/condition.hpp"
#include "scalapack/accuracy/sizes.hpp"

namespace aocl::scalapack {
namespace {

constexpr double infinite = std::numeric_limits<double>::infinity();

Weights reciprocals_of(Weights weights) {
  for (double& weight : weights) weight = weight > 0 ? 1 / weight : 1;
  return weights;
}

void add_exponents(Exponents& exponents, const Weights& factors) {
  for (Index i = 0; i < std::ssize(factors); ++i) exponents[i] += exponent_of(factors[i]);
}

template <Scalar T>
void rescale_from_original(const ScaledLu<T>& lu) {
  redistribute(lu.original, lu.factors);
  lu.units.apply(lu.factors);
}

/// By the largest elements, and then by a few of Sinkhorn's sweeps.
template <Scalar T>
void equilibrate(ScaledLu<T>& lu) {
  const DistributedMatrix<T>& s = lu.factors;
  lu.units.rows = exponents_for_columns(s.transposed(), {});
  lu.units.cols = exponents_for_columns(s, lu.units.rows);
  lu.units.apply(s);
  const auto evening = [](const DistributedMatrix<T>& m, const Weights& across) {
    return reciprocals_of(DistributedSizes<T>(m, {}, across).row_sums());
  };
  Weights cols(s.cols.size, 1);
  for (int sweep = 0; sweep < 4; ++sweep) cols = evening(s.transposed(), evening(s, cols));
  add_exponents(lu.units.rows, evening(s, cols));
  add_exponents(lu.units.cols, cols);
  rescale_from_original(lu);
}

/// How many times the pivots exceed the norm of S, if that costs digits, and otherwise 1.
template <Scalar T>
double harmful_growth(const DistributedMatrix<T>& factors, double norm) {
  double mine = 0;
  factors.for_each_on_diagonal([&](Index /*i*/, T pivot) {
    mine = std::isfinite(abs1(pivot)) ? std::max(mine, magnitude(pivot) / norm) : infinite;
  });
  const double growth = std::ranges::max(factors.grid->all.gather_one(mine));
  return growth > 64 ? growth : 1;
}

/// The 1-norm condition number times any harmful growth. It is infinite with a pivot of 0.
template <Scalar T>
double factor_and_estimate(ScaledLu<T>& lu, const LuChoices& choices) {
  const auto is_as_given = [&] { return choices.norm > 0 && lu.units.changes_nothing(); };
  double size = 0;
  double growth = 1;
  Probes probes;
  for (int round = 0;; ++round) {
    size = is_as_given() ? choices.norm : norm(flame::NormKind::one, lu.factors);
    if (factor_lu(lu.factors, lu.pivots, choices.report)) return infinite;
    growth = harmful_growth(lu.factors, size);
    if (growth == 1 || round == 3 || lu.original.empty()) break;
    // Growth needs a long run of narrow wins among the pivots, which slightly other units break.
    for (std::int32_t& exponent : lu.units.rows)
      exponent += static_cast<int>(8 * std::abs(probes.next())) % 4;
    rescale_from_original(lu);
  }
  if (is_as_given() && !choices.wants_condition) return 1;
  const Aligned<T> factors = squared(lu.factors);
  // The pivots only permute the columns of the inverse.
  const auto solve = [&](const DistributedMatrix<T>& x, bool adjoint) {
    solve_lu<T>(factors, {}, Op{}.adjoint_if(adjoint), x);
  };
  // The search for units goes by this figure, which a rough one would end too soon.
  return growth * (is_as_given() ? estimate_condition<T>(factors, solve, size)
                                 : size * estimate_norm<T>(factors, solve));
}

/// |S| v. Without the original, that is bounded by Pᵀ |L| |U| v.
template <Scalar T>
Weights magnitudes_times(const ScaledLu<T>& lu, const Weights& v) {
  if (!lu.original.empty()) {
    return sum_rows(lu.original, [&](T x, Index i, Index j) {
      return shifted(magnitude(x), lu.units.exponent(i, j)) * v[j];
    });
  }
  const Weights u =
      sum_rows(lu.factors, [&](T x, Index i, Index j) { return i > j ? 0 : magnitude(x) * v[j]; });
  Weights w = sum_rows(lu.factors, [&](T x, Index i, Index j) {
    return i > j ? magnitude(x) * u[j] : i == j ? u[i] : 0;
  });
  for (Index i = std::ssize(w) - 1; i >= 0; --i) std::swap(w[i], w[lu.pivots[i] - 1]);
  return w;
}

/// Steps towards the Perron vector v, with no element under `floor`. With random signs, a solve
/// stands in for a product with |S⁻¹|.
template <Scalar T>
Weights perron_steps(const ScaledLu<T>& lu, double floor) {
  const Index n = lu.factors.rows.size;
  const auto solve = [&](const DistributedMatrix<T>& x, bool /*adjoint*/) {
    solve_lu<T>(lu.factors, lu.pivots, {}, x);
  };
  Weights v(n, 1);
  Probes probes;
  const Dense<T> x(n, 2);
  for (int step = 0; step < 2; ++step) {
    const Weights w = magnitudes_times(lu, v);
    for (Index k = 0; k < 2 * n; ++k) x.data[k] = static_cast<Real<T>>(w[k % n] * probes.next());
    map_whole<T>(lu.factors, solve, x, false);
    for (Index i = 0; i < n; ++i) v[i] = std::max({v[i], magnitude(x(i, 0)), magnitude(x(i, 1))});
    const double largest = std::ranges::max(v);
    for (double& each : v) each = std::max(floor, each / largest);
  }
  return v;
}

/// The infinity-norm condition number of diag(w)⁻¹ S diag(v), where w = |S| v.
template <Scalar T>
double condition_in_units(const ScaledLu<T>& lu, const Weights& v, const Weights& w) {
  const auto solve_adjoint = [&](const DistributedMatrix<T>& x, bool adjoint) {
    solve_lu<T>(lu.factors, lu.pivots, Op{}.adjoint_if(!adjoint), x);
  };
  return estimate_norm<T>(lu.factors, solve_adjoint, w, reciprocals_of(v));
}

/// Changes the units if the factors promise that this lowers the condition number by much.
template <Scalar T>
bool improve_units(ScaledLu<T>& lu, double condition) {
  // For these solves, a pivot of 0 is one that rounding has lost.
  std::vector<T*> zeros;
  lu.factors.for_each_on_diagonal([&](Index /*i*/, T& pivot) {
    if (pivot == T{0}) *zeros.emplace_back(&pivot) = flame::unit_roundoff<T>;
  });
  const Weights v = perron_steps(lu, flame::least_squarable<T>);
  const Weights w = magnitudes_times(lu, v);
  const auto [least, most] = std::ranges::minmax(w);
  const bool is_better = least > 0 && (most > 1024 * least || 1024 * std::ranges::min(v) < 1) &&
                         16 * condition_in_units(lu, v, w) <= condition;
  for (T* pivot : zeros) *pivot = 0;
  if (!is_better) return false;
  add_exponents(lu.units.rows, reciprocals_of(w));
  add_exponents(lu.units.cols, v);
  return true;
}

/// Whether the correction reached the leading half of the digits of some element.
template <Scalar T>
bool has_changed_much(const DistributedMatrix<T>& x, const DistributedMatrix<T>& correction) {
  const double tolerance = std::sqrt(double{flame::epsilon<T>});
  int count = 0;
  for (Index j = 0; j < x.local.cols && count == 0; ++j) {
    for (Index i = 0; i < x.local.rows; ++i)
      count += magnitude(correction.local(i, j)) > tolerance * magnitude(x.local(i, j)) ? 1 : 0;
  }
  return std::ranges::max(x.grid->all.gather_one(count)) > 0;
}

}  // namespace

template <Scalar T>
double factor_scaled_lu(ScaledLu<T>& lu, const LuChoices& choices) {
  const Index n = lu.factors.rows.size;
  lu.units = {Exponents(n), Exponents(n)};
  if (n == 0) return 1;
  const bool is_balanced = choices.norm > 0;
  if (!is_balanced) equilibrate(lu);

  constexpr double singular = flame::singular_condition<T>;
  const double good = is_balanced ? singular : std::min(1024 * static_cast<double>(n), singular);
  double condition = factor_and_estimate(lu, choices);
  if (is_balanced && !choices.wants_condition) return 1 / condition;
  if (lu.original.empty()) {
    if (condition < singular || std::isinf(condition) ||
        harmful_growth(lu.factors, choices.norm) > 1)
      return 1 / condition;
    // These factors must do, and they do if their own rounding errors are harmless in some units.
    const Weights v = perron_steps(lu, flame::least_safe<T>);
    const double in_units = condition_in_units(lu, v, magnitudes_times(lu, v));
    return 1 / (16 * in_units < singular ? in_units : condition);
  }
  double best = condition;
  Scaling best_units = lu.units;
  bool holds_best = true;
  for (int round = 0, in_vain = 0; best >= good && round < 24 && in_vain < 4; ++round) {
    if (!improve_units(lu, condition)) break;
    rescale_from_original(lu);
    condition = factor_and_estimate(lu, choices);
    // A singular matrix must not pass because one of several roundings happens to suit it.
    holds_best = 16 * condition < std::min(best, singular);
    if (holds_best) std::tie(best, best_units) = std::pair(condition, lu.units);
    in_vain = holds_best ? 0 : in_vain + 1;
  }
  if (!holds_best) {
    lu.units = best_units;
    rescale_from_original(lu);
    factor_lu(lu.factors, lu.pivots, choices.report);
  }
  return 1 / best;
}

/// The units that suit A need not suit X, which iterative refinement makes up for.
template <Scalar T>
void solve_scaled_lu(const ScaledLu<T>& lu, const DistributedMatrix<T>& b) {
  const auto solve = [&](const DistributedMatrix<T>& x) {
    solve_in_units(x, lu.units.rows, x, lu.units.cols,
                   [&] { solve_lu<T>(lu.factors, lu.pivots, {}, x); });
  };
  if (lu.units.changes_nothing()) return solve(b);
  const Temporary<T> given(b.rows, b.cols, b.grid);
  const Temporary<T> correction(b.rows, b.cols, b.grid);
  redistribute<T>(b, given);
  solve(b);
  for (int step = 0; step < 3; ++step) {
    redistribute<T>(given, correction);
    multiply<T>(correction, -1, lu.original, b, 1);
    solve(correction);
    // The terms of A X may overflow although X does not.
    if (!std::isfinite(norm<T>(flame::NormKind::largest, correction))) return;
    add<T>(b, 1, correction, 1);
    if (!has_changed_much<T>(b, correction)) return;
  }
}

AOCL_INSTANTIATE_FUNCTION(factor_scaled_lu);
AOCL_INSTANTIATE_FUNCTION(solve_scaled_lu);

}  // namespace aocl::scalapack
