#include "flame/checked/probe.hpp"

#include "flame/accuracy/condition.hpp"
#include "flame/accuracy/limits.hpp"
#include "flame/accuracy/sizes.hpp"
#include "flame/blas.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {
namespace {

/// Numbers from ±1/2 to ±1 that have no pattern, so that no null vector is orthogonal to them.
template <class R>
R patternless(Index i) {
  std::uint64_t bits = (i + 1) * 0x9E3779B97F4A7C15U;
  bits = (bits ^ bits >> 31) * 0xBF58476D1CE4E5B9U;
  const auto fraction = static_cast<R>(static_cast<std::int64_t>(bits ^ bits >> 29)) * R{0x1p-64};
  return fraction + std::copysign(R{0.5}, fraction);
}

/// cond₁ <= 2 n |A|₁ⁿ / |det A| (from Guggenheimer, Edelman and Johnson). That settles most small
/// matrices without a solve.
template <Scalar T>
double bound_from_determinant(const Factored<T>& f, Real<T> norm, Weights<Real<T>> weights) {
  const Index n = f.a.matrix.rows;
  double inverse = 0.5 / static_cast<double>(n);
  for (Index i = 0; i < n; ++i) {
    const Real<T> size = modulus(f.a.matrix(i, i));
    const Real<T> pivot = size * (weights.rows != nullptr ? weights.rows[i] : 1) *
                          (f.structure == Structure::positive_definite ? size : 1) *
                          (weights.cols != nullptr ? weights.cols[i] : 1);
    inverse *= pivot / norm;
  }
  return 1 / inverse;
}

}  // namespace

/// Near a singular matrix, A⁻¹ is close to x yᴴ / σ. One solve then finds x and, but for a chance
/// of about 1e-8, shows that σ is small. A second finds y, and with it the norm.
template <Scalar T>
Real<T> estimate_condition(const Factored<T>& f, Real<T> norm, Weights<Real<T>> weights,
                           Real<T> enough) {
  using R = Real<T>;
  const Index n = f.a.matrix.rows;
  if (n <= 16 && f.structure != Structure::symmetric && f.structure != Structure::hermitian) {
    const double bound = bound_from_determinant(f, norm, weights);
    if (bound < enough) return static_cast<R>(bound);
  }
  const auto divide_by = [&](const Matrix<T>& x, const R* divisors) {
    for (Index i = 0; divisors != nullptr && i < n; ++i) x(i, 0) /= divisors[i];
  };
  const auto solve = [&](const Matrix<T>& x, bool adjoint) {
    divide_by(x, adjoint ? weights.cols : weights.rows);
    f.solve(as_it_is.adjoint_if(adjoint), x);
    divide_by(x, adjoint ? weights.rows : weights.cols);
  };

  const ScratchVector<T> x(n);
  for (Index i = 0; i < n; ++i) x[i] = patternless<R>(i);
  solve(x.as_column(), false);
  const R rough = norm * blis::sum_of_sizes<T>(x);
  if (!std::isfinite(rough)) return std::numeric_limits<R>::infinity();
  if (rough < std::min(enough, singular_condition<T> * R{0x1p-26})) return rough;

  for (Index i = 0; i < n; ++i) x[i] = abs1(x[i]) > least_normal<T> ? x[i] / modulus(x[i]) : T{1};
  solve(x.as_column(), true);
  const R closer = norm * flame::norm<T>(NormKind::largest, whole(x.as_column()));
  if (closer < singular_condition<T> / 16) return closer;
  return std::max(norm * estimate_norm<T>(n, solve), closer);
}

template <Scalar T>
Real<T> harmful_growth(const Factored<T>& f, Real<T> norm) {
  if (f.structure != Structure::general && f.structure != Structure::band) return 1;
  const Real<T> growth =
      flame::norm<T>(NormKind::largest, whole(diagonal(f.a.matrix).as_column())) / norm;
  return growth <= 64 ? 1 : std::isnan(growth) ? std::numeric_limits<Real<T>>::infinity() : growth;
}

void shake_rows(Exponent* rows, Index n, Index round) {
  for (Index i = 0; i < n; ++i)
    rows[i] += static_cast<Exponent>(8 * std::abs(patternless<double>(round * n + i))) % 4;
}

/// With signs at random the terms add up like a root of squares. Two tries make it unlikely that
/// they cancel.
template <Scalar T>
void estimate_response(FunctionRef<void(const Matrix<T>&)> solve, const Vector<Real<T>>& w) {
  const ScratchMatrix<T> x(w.size, 2);
  for (Index i = 0; i < w.size; ++i) {
    for (Index j = 0; j < 2; ++j) x(i, j) = w[i] * patternless<Real<T>>(2 * i + j);
  }
  solve(x);
  for (Index i = 0; i < w.size; ++i) w[i] = abs1(x(i, 0)) + abs1(x(i, 1));
}

/// Bauer's theorem: no scaling brings the condition number below the spectral radius of |A⁻¹| |A|,
/// and its Perron vector v, with w = |A| v, gets there. This takes two steps of the power method. A
/// pivot of 0 may be the work of bad units, so it counts as a rounding error.
template <Scalar T>
bool propose_units(const Factored<T>& f, ConstBanded<T> a, const Vector<Real<T>>& v,
                   const Vector<Real<T>>& w) {
  using R = Real<T>;
  const Index n = v.size;
  const bool is_symmetric = f.is_symmetric();
  Sizes<T> sizes(n, n);
  const auto multiply_sizes = [&] {
    sizes.measure(is_symmetric ? lower_part(a.matrix) : a, nullptr, v.data);
    assign(w, sizes.rows.sums);
    if (!is_symmetric) return;
    sizes.measure(below_diagonal(a.matrix), v.data);
    for (Index i = 0; i < n; ++i) w[i] += sizes.cols.sums[i];
  };

  fill(whole(v.as_column()), 1);
  multiply_sizes();
  const R norm = *std::max_element(w.data, w.data + n);
  const auto is_level = [&] { return 1024 * *std::min_element(w.data, w.data + n) >= norm; };
  const ScratchVector<bool> is_zero(n);
  for (Index i = 0; i < n; ++i) {
    is_zero[i] = f.a.matrix(i, i) == T{0} && (!is_symmetric || f.pivots[i] > 0);
    if (is_zero[i]) f.a.matrix(i, i) = epsilon<T> * norm;
  }
  bool differs = true;
  for (int step = 0; step < 2 && differs; ++step) {
    // Starting low leaves the whole range for the growth.
    constexpr R start = least_squarable<T>;
    for (Index i = 0; i < n; ++i) w[i] *= start;
    estimate_response<T>([&](const Matrix<T>& x) { f.solve(as_it_is, x); }, w);
    const R most = greater_or_nan(start, flame::norm<R>(NormKind::largest, whole(w.as_column())));
    for (Index i = 0; i < n; ++i)
      v[i] = std::max(std::max(w[i], v[i] * start) / most, least_safe<T>);
    multiply_sizes();
    differs = std::isfinite(most) && !is_level();
  }
  for (Index i = 0; i < n; ++i) {
    if (is_zero[i]) f.a.matrix(i, i) = 0;
  }
  return differs;
}

AOCL_INSTANTIATE_FUNCTION(estimate_condition);
AOCL_INSTANTIATE_FUNCTION(harmful_growth);
AOCL_INSTANTIATE_FUNCTION(estimate_response);
AOCL_INSTANTIATE_FUNCTION(propose_units);

}  // namespace aocl::flame
