// The rounding errors of QR grow with the length of the columns, until they hide that some are
// dependent. So a long matrix is cut into bands of rows, each band gives way to its R, and the
// stack of those is fitted in turn.
#include "scalapack/accuracy/fit.hpp"

#include "flame/accuracy/limits.hpp"
#include "flame/least_squares/fit.hpp"
#include "generated/tuned/distributed.hpp"
#include "scalapack/accuracy/condition.hpp"
#include "scalapack/accuracy/sizes.hpp"
#include "scalapack/checked/checks.hpp"

namespace aocl::scalapack {
namespace {

template <Scalar T>
void clear_below_diagonal(const DistributedMatrix<T>& a) {
  for_each_element(a, [](T& x, Index i, Index j, Index /*place*/) { x = i > j ? T{0} : x; });
}

/// By inverse iteration on R D⁻¹, where D holds the lengths of R's columns.
template <Scalar T>
double least_singular_value(const DistributedMatrix<T>& top) {
  using R = Real<T>;
  const Index n = top.cols.size;
  const Weights squares =
      sum_rows(top.transposed(), [](T x, Index j, Index i) { return i > j ? 0 : abs2(x); });
  const Aligned<T> r = squared(top);
  const auto solve = [&](const DistributedMatrix<T>& y, bool adjoint) {
    solve_left(DistributedTriangle<T>{r, false}.as(Op{}.adjoint_if(adjoint)), y);
  };
  const Dense<T> x(n, 1);
  const auto weigh = [&] {
    for (Index j = 0; j < n; ++j) x(j, 0) *= static_cast<R>(std::sqrt(squares[j]));
  };
  Probes probes;
  for (T& each : x.elements()) each = static_cast<R>(probes.next());
  double growth = 0;
  for (const bool adjoint : {false, true, false, true}) {
    if (adjoint) weigh();
    map_whole<T>(r, solve, x, adjoint);
    if (!adjoint) weigh();
    double sum = 0;
    for (const T each : x.elements()) sum += abs2(Complex128(each));
    growth = std::sqrt(sum);
    if (!std::isfinite(growth)) return std::numeric_limits<double>::min();
    for (T& each : x.elements()) each /= static_cast<R>(growth);
  }
  return 1 / growth;
}

/// Solves A X = B for a tall A, or with `adjoint` Aᴴ X = B.
template <Scalar T>
double fit_by_bands(const DistributedMatrix<T>& a, bool adjoint, const DistributedMatrix<T>& b) {
  const auto [m, n] = std::pair{a.rows.size, a.cols.size};
  const Index block = smaller(smaller(a.rows.block, a.cols.block), widest_block);
  using namespace tuned::distributed;
  const Index height = round_up(larger(band_rows * a.rows.group->size, band_aspect * n), block);
  const Index count = m / height;
  if (count < 2)
    return solve_least_squares(a, adjoint, b) ? 0 : least_singular_value(a.some_rows({0, n}));

  const Temporary<T> stack(a.rows.fresh(count * n, block), a.cols.fresh(n, block), a.grid);
  const Temporary<T> stacked_b(b.rows.fresh(count * n, block), b.cols, b.grid);
  const Dense<T> taus(n, count);
  const auto band = [&](const DistributedMatrix<T>& whole, Index k) {
    return whole.some_rows({k * height, k + 1 < count ? height : m - k * height});
  };
  const auto top_of = [&](const DistributedMatrix<T>& whole, Index k) {
    return whole.some_rows({k * height, n});
  };
  for (Index k = 0; k < count; ++k) {
    factor_qr(band(a, k), column<T>(taus, k));
    redistribute(top_of(a, k), stack.some_rows({k * n, n}));
    clear_below_diagonal(stack.some_rows({k * n, n}));
    if (!adjoint)
      apply_reflectors<T>(band(a, k), column<T>(taus, k), flame::as_adjoint, band(b, k));
    if (!adjoint || k == 0) redistribute(top_of(b, k), stacked_b.some_rows({k * n, n}));
  }
  const double least = fit_by_bands<T>(stack, adjoint, stacked_b);
  scale(b.local, 0);
  for (Index k = 0; k < (adjoint ? count : 1); ++k) {
    redistribute(stacked_b.some_rows({k * n, n}), top_of(b, k));
    if (adjoint) apply_reflectors<T>(band(a, k), column<T>(taus, k), {}, band(b, k));
  }
  return least;
}

/// Whether the rows differ much in size once the columns have these exponents.
template <Scalar T>
bool has_heavy_rows(const DistributedMatrix<T>& a, const Exponents& units) {
  Weights weights;
  for (const int exponent : units) weights.push_back(shifted(1, exponent));
  Weights sizes = DistributedSizes<T>(a, {}, weights).row_largest();
  std::erase(sizes, 0.0);
  return !sizes.empty() &&
         std::ranges::min(sizes) * flame::balanced_spread < std::ranges::max(sizes);
}

/// Heavy rows need pivoting of rows and of columns, which only flame has, so rank 0 gathers the
/// problem. Says whether the rank is full, and only then changes `both`.
template <Scalar T>
bool fit_on_one_rank(const DistributedMatrix<T>& a, const DistributedMatrix<T>& b,
                     const DistributedMatrix<T>& both) {
  const Group& all = a.grid->all;
  const auto one_block = [](const Axis& axis) {
    return axis.fresh(axis.size, larger(axis.size, 1));
  };
  std::optional<Temporary<T>> whole;
  std::optional<Temporary<T>> sides;
  on_each_rank(all, [&] {
    whole.emplace(one_block(a.rows), one_block(a.cols), a.grid);
    sides.emplace(one_block(both.rows), one_block(both.cols), a.grid);
  });
  redistribute<T>(a, *whole);
  redistribute(b, sides->some_rows({0, a.rows.size}));
  Index rank = 0;
  on_each_rank(all, [&] {
    if (all.me != 0) return;
    const Dense<T> work(a.rows.size, a.cols.size);
    const flame::Fit<T> found(whole->local, work);
    rank = found.rank();
    found.solve(sides->local);
  });
  all.broadcast(std::span(&rank, 1), 0);
  if (rank < a.steps()) return false;
  redistribute(sides->some_rows({0, a.cols.size}), both.some_rows({0, a.cols.size}));
  return true;
}

}  // namespace

template <Scalar T>
double fit(const DistributedMatrix<T>& a, const DistributedMatrix<T>* copy,
           const DistributedMatrix<T>& b, const DistributedMatrix<T>& both) {
  if (a.empty()) {
    scale(both.local, 0);
    return std::numeric_limits<double>::infinity();
  }
  const bool is_wide = a.rows.size < a.cols.size;
  const auto as_tall = [&](const DistributedMatrix<T>& m) { return is_wide ? m.transposed() : m; };
  const DistributedMatrix<T> tall = as_tall(a);
  // Householder's QR rounds alike in any units, so columns need scaling only to stay in range.
  Exponents natural;
  for (const double largest : DistributedSizes<T>(tall).col_largest())
    natural.push_back(-exponent_of(largest));
  const bool fits_one_rank =
      tall.rows.size * (tall.cols.size + b.cols.size) <= most_replicated_elements;
  std::optional<Temporary<T>> kept;
  if (copy == nullptr && fits_one_rank && has_heavy_rows(tall, natural)) copy_late(a, kept);

  if (is_wide) flame::conjugate_in_place(a.local);
  const bool is_in_range =
      std::ranges::all_of(natural, [](int exponent) { return std::abs(exponent) <= 10; });
  const Exponents units = is_in_range ? Exponents{} : natural;
  Scaling{{}, units}.apply(tall);
  redistribute(b, both.some_rows({0, a.rows.size}));
  double least = 0;
  solve_in_units(both.some_rows({0, a.rows.size}), is_wide ? units : Exponents{},
                 both.some_rows({0, a.cols.size}), is_wide ? Exponents{} : units,
                 [&] { least = fit_by_bands(tall, is_wide, both); });
  if (fits_one_rank && least * flame::balanced_spread < 1 &&
      (copy != nullptr ? has_heavy_rows(as_tall(*copy), natural) : kept.has_value()) &&
      fit_on_one_rank<T>(kept ? *kept : *copy, b, both))
    return std::numeric_limits<double>::infinity();
  return least / flame::rank_cutoff<T>(a.steps());
}

AOCL_INSTANTIATE_FUNCTION(fit);

}  // namespace aocl::scalapack
