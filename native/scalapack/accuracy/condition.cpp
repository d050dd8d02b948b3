#include "scalapack/accuracy/condition.hpp"

#include "flame/accuracy/condition.hpp"
#include "flame/accuracy/limits.hpp"
#include "scalapack/accuracy/sizes.hpp"
#include "scalapack/factor/factor.hpp"

namespace aocl::scalapack {
namespace {

template <Scalar T>
void weigh(const Matrix<T>& x, const Weights& weights) {
  for (Index i = 0; i < std::ssize(weights); ++i) x(i, 0) *= static_cast<Real<T>>(weights[i]);
}

}  // namespace

template <Scalar T>
void map_whole(const DistributedMatrix<T>& like, DistributedMap<T> map, const Matrix<T>& x,
               bool adjoint) {
  const Temporary<T> columns(like.rows, like.cols.fresh(x.cols, like.cols.block), like.grid);
  keep_own<T>(x, columns);
  map(columns, adjoint);
  flame::assign(x, replicated<T>(columns));
}

/// Rank 0 leads and the others follow. Ranks with different kernels round differently, and would
/// part ways if each made its own choices.
template <Scalar T>
double estimate_norm(const DistributedMatrix<T>& like, DistributedMap<T> map, const Weights& left,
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

/// Near a singular matrix the inverse is close to rank one. One solve shows that, but for a chance
/// of about 1e-8, and a second one then finds its norm.
template <Scalar T>
double estimate_condition(const DistributedMatrix<T>& like, DistributedMap<T> map, double norm,
                          const Weights& weights) {
  constexpr double singular = flame::singular_condition<T>;
  const Dense<T> x(like.rows.size, 1);
  const auto solve = [&](bool adjoint) {
    weigh<T>(x, weights);
    map_whole<T>(like, map, x, adjoint);
    weigh<T>(x, weights);
  };
  Probes probes;
  for (T& each : x.elements()) each = static_cast<Real<T>>(probes.next());
  solve(false);
  double rough = 0;
  for (const T each : x.elements()) rough += norm * modulus(each);
  if (!std::isfinite(rough)) return std::numeric_limits<double>::infinity();
  if (rough < singular * 0x1p-26) return rough;

  for (T& each : x.elements())
    each = abs1(each) > flame::least_normal<T> ? each / modulus(each) : T{1};
  solve(true);
  double closer = 0;
  for (const T each : x.elements()) closer = flame::greater_or_nan(closer, norm * modulus(each));
  if (closer < singular / 16) return closer;
  return std::max(norm * estimate_norm<T>(like, map, weights, weights), closer);
}

template <Scalar T>
double norm_if_balanced(const DistributedMatrix<T>& a) {
  if (a.empty()) return 0;
  const DistributedSizes<T> sizes(a);
  const auto [least_in_rows, most] = std::ranges::minmax(sizes.row_largest());
  const double least = std::min(least_in_rows, std::ranges::min(sizes.col_largest()));
  double norm = 0;
  for (const double sum : sizes.col_sums()) norm = flame::greater_or_nan(norm, sum);
  constexpr double tiny = flame::least_squarable<T>;
  const bool is_balanced =
      most <= flame::balanced_spread * least && most >= tiny && most <= 1 / tiny;
  return is_balanced && std::isfinite(norm) ? norm : 0;
}

template <Scalar T>
std::pair<Breakdown, double> factor_cholesky_with_condition(const DistributedMatrix<T>& a) {
  if (a.empty()) return {std::nullopt, 1};
  const Weights units = roots_of_diagonal(a);
  Weights reciprocals;
  for (const double unit : units) reciprocals.push_back(1 / unit);
  Weights sums;
  {
    const DistributedSizes<T> sizes(a, reciprocals, reciprocals);
    sums = sizes.row_sums();
    std::ranges::transform(sums, sizes.col_sums(), sums.begin(), std::plus{});
  }
  if (const Breakdown breakdown = factor_cholesky(a)) return {breakdown, 0};

  const Aligned<T> factor = squared(a);
  const DistributedTriangle<T> l{factor, true};
  const auto solve = [&](const DistributedMatrix<T>& x, bool /*adjoint*/) {
    solve_left(l, x);
    solve_left(l.as(flame::as_adjoint), x);
  };
  // Each sum has its one on the diagonal twice.
  return {std::nullopt,
          1 / estimate_condition<T>(factor, solve, std::ranges::max(sums) - 1, units)};
}

/// The error in a column x is at most about eps |A⁻¹| |A| |x|.
template <Scalar T>
double triangular_condition(const DistributedTriangle<T>& a, const DistributedMatrix<T>& x) {
  if (x.empty() || norm_if_balanced(a.matrix) == 0) return 1;
  const Weights sizes =
      largest_in_rows(x.transposed(), [](T e, Index, Index) { return magnitude(e); });
  const Weights profile = largest_in_rows(
      x, [&](T e, Index /*i*/, Index k) { return sizes[k] > 0 ? magnitude(e) / sizes[k] : 0; });
  const Weights terms = DistributedSizes<T>(a.matrix, {}, profile).row_sums();
  const Aligned<T> matrix = squared(a.matrix);
  const auto solve_adjoint = [&](const DistributedMatrix<T>& y, bool adjoint) {
    solve_left(DistributedTriangle<T>{matrix, a.lower}.as(Op{}.adjoint_if(!adjoint)), y);
  };
  return 1 / std::max(estimate_norm<T>(matrix, solve_adjoint, terms), 1.0);
}

AOCL_INSTANTIATE_FUNCTION(map_whole);
AOCL_INSTANTIATE_FUNCTION(estimate_norm);
AOCL_INSTANTIATE_FUNCTION(estimate_condition);
AOCL_INSTANTIATE_FUNCTION(norm_if_balanced);
AOCL_INSTANTIATE_FUNCTION(factor_cholesky_with_condition);
AOCL_INSTANTIATE_FUNCTION(triangular_condition);

}  // namespace aocl::scalapack
