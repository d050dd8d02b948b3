#include "scalapack/accuracy/condition.hpp"

#include "flame/accuracy/condition.hpp"
#include "scalapack/factor/factor.hpp"

namespace aocl::scalapack {
namespace {

template <Scalar T>
void weigh(const Matrix<T>& x, const Weights& weights) {
  for (Index i = 0; i < std::ssize(weights); ++i) x(i, 0) *= static_cast<Real<T>>(weights[i]);
}

}  // namespace

template <Scalar T>
void map_whole(const Spread<T>& like, SpreadMap<T> map, const Matrix<T>& x, bool adjoint) {
  const Temporary<T> columns(like.rows, like.cols.fresh(x.cols, like.cols.block), like.grid);
  keep_own<T>(x, columns);
  map(columns, adjoint);
  flame::assign(x, replicated<T>(columns));
}

/// Rank 0 leads and the others follow. Ranks with different kernels round differently, and would
/// part ways if each made its own choices.
template <Scalar T>
double estimate_norm(const Spread<T>& like, SpreadMap<T> map, const Weights& left,
                     const Weights& right) {
  enum Order : std::uint8_t { apply, apply_adjoint, stop };
  const Group& group = like.grid->all;
  const Dense<T> x(like.rows.size, 1);
  const auto follow = [&](Order order) {
    group.broadcast(std::span(&order, 1), 0);
    if (order == stop) return false;
    group.broadcast(x.elements(), 0);
    weigh<T>(x, order == apply ? right : left);
    map_whole<T>(like, map, x, order == apply_adjoint);
    weigh<T>(x, order == apply ? left : right);
    return true;
  };
  double estimate = 0;
  if (group.me == 0) {
    estimate = flame::estimate_norm<T>(x.rows, [&](const Matrix<T>& given, bool adjoint) {
      flame::assign(x, given);
      follow(adjoint ? apply_adjoint : apply);
      flame::assign(given, x);
    });
  }
  while (follow(stop)) {}
  group.broadcast(std::span(&estimate, 1), 0);
  return estimate;
}

template <Scalar T>
bool is_balanced(const Spread<T>& a) {
  if (a.empty()) return true;
  const auto has_even_rows = [](const Spread<T>& m) {
    const auto [least, most] =
        std::ranges::minmax(largest_in_rows(m, [](T x, Index, Index) { return magnitude(x); }));
    constexpr double tiny = flame::least_squarable<T>;
    return most < 256 * least && least > tiny && most < 1 / tiny;
  };
  return has_even_rows(a) && has_even_rows(a.transposed());
}

template <Scalar T>
std::pair<Breakdown, double> factor_cholesky_with_condition(const Spread<T>& a) {
  if (a.empty()) return {std::nullopt, 1};
  const Weights units = roots_of_diagonal(a);
  Weights reciprocals;
  for (const double unit : units) reciprocals.push_back(1 / unit);
  const auto scaled = [&](T x, Index i, Index j) {
    return modulus(x) * reciprocals[i] * reciprocals[j];
  };
  Weights sums = sum_rows(a, scaled);
  std::ranges::transform(sums, sum_rows(a.transposed(), scaled), sums.begin(), std::plus{});
  if (const Breakdown breakdown = factor_cholesky(a)) return {breakdown, 0};

  const Aligned<T> factor = squared(a);
  const SpreadTriangle<T> l{factor, true};
  const auto solve = [&](const Spread<T>& x, bool /*adjoint*/) {
    solve_left(l, x);
    solve_left(l.as(flame::as_adjoint), x);
  };
  // Each sum has its one on the diagonal twice.
  return {std::nullopt,
          1 / ((std::ranges::max(sums) - 1) * estimate_norm<T>(factor, solve, units, units))};
}

/// The error in a column x is at most about eps |A⁻¹| |A| |x|.
template <Scalar T>
double triangular_condition(const SpreadTriangle<T>& a, const Spread<T>& x) {
  if (x.empty() || !is_balanced(a.matrix)) return 1;
  const Weights sizes =
      largest_in_rows(x.transposed(), [](T e, Index, Index) { return magnitude(e); });
  const Weights profile = largest_in_rows(
      x, [&](T e, Index /*i*/, Index k) { return sizes[k] > 0 ? magnitude(e) / sizes[k] : 0; });
  const Weights terms =
      sum_rows(a.matrix, [&](T e, Index /*i*/, Index j) { return magnitude(e) * profile[j]; });
  const Aligned<T> matrix = squared(a.matrix);
  const auto solve_adjoint = [&](const Spread<T>& y, bool adjoint) {
    solve_left(SpreadTriangle<T>{matrix, a.lower}.as(Op{}.adjoint_if(!adjoint)), y);
  };
  return 1 / std::max(estimate_norm<T>(matrix, solve_adjoint, terms), 1.0);
}

AOCL_INSTANTIATE_FUNCTION(map_whole);
AOCL_INSTANTIATE_FUNCTION(estimate_norm);
AOCL_INSTANTIATE_FUNCTION(is_balanced);
AOCL_INSTANTIATE_FUNCTION(factor_cholesky_with_condition);
AOCL_INSTANTIATE_FUNCTION(triangular_condition);

}  // namespace aocl::scalapack
