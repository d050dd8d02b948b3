// The distributed plain names for square systems.
#include "scalapack/checked/systems.hpp"

#include <cstdio>
#include <numeric>

#include "generated/operations/scalapack_systems.hpp"
#include "node/scalapack/matrices.hpp"
#include "node/scalapack/verdict.hpp"
#include "scalapack/products/triangles.hpp"

namespace aocl::node {
namespace {

/// A line that overwrites itself on a terminal, and is gone at the end.
void show_progress(double share) {
  share < 1 ? std::fprintf(stderr, "\r%3.0f%%", 100 * share) : std::fprintf(stderr, "\r    \r");
}

scalapack::Scaling own_units(Index n) { return {scalapack::Exponents(n), scalapack::Exponents(n)}; }

void write_permutation(std::span<const flame::Pivot> pivots, std::span<std::int32_t> perm) {
  std::iota(perm.begin(), perm.end(), 0);
  for (std::size_t k = 0; k < pivots.size(); ++k) std::swap(perm[k], perm[pivots[k] - 1]);
}

template <Scalar T>
void solve_by_lu(const DistributedSolve& call, const scalapack::DistributedMatrix<T>& a,
                 const scalapack::DistributedMatrix<T>& factors,
                 const scalapack::DistributedMatrix<T>& x) {
  std::vector<flame::Pivot> pivots(a.rows.size);
  std::optional<scalapack::Temporary<T>> kept;
  scalapack::ScaledLu<T> lu{a, factors, pivots, own_units(a.rows.size)};
  const double rcond =
      factor_general(lu, call.is_in_place ? &kept : nullptr, call.checks, [&](double share) {
        if (call.shows_progress && a.grid->all.me == 0) show_progress(share);
      });
  const auto if_singular =
      lu.original.empty() ? scalapack::Finding::singular_in_place : scalapack::Finding::singular;
  solve_general(lu, rcond, call.checks ? std::optional(if_singular) : std::nullopt, x);
}

}  // namespace

template <Scalar T>
DistributedSolve::Result run(const DistributedSolve& call) {
  using enum scalapack::Assumption;
  const auto a = placed_square<T>(call.a, call.a_placement);
  const auto factors = placed_like(a, call.factors, call.factors_placement);
  const auto x = placed_with(a, call.x, call.x_placement);
  require(x.rows.size == a.rows.size);
  return verdict_of(call, [&](auto& /*result*/) {
    if (call.assume == general) {
      call.inverts ? set_identity(x) : require_finite(x, scalapack::Finding::b_not_finite);
      return solve_by_lu(call, a, factors, x);
    }
    const bool is_definite = call.assume == positive_definite;
    const bool lower = is_definite ? (call.is_named ? call.lower : reads_lower_triangle(a))
                                   : call.assume == lower_triangular;
    if (!is_definite && !call.is_named) require_triangular(a, lower);
    keep_triangle(factors, lower);
    require_finite(factors, scalapack::Finding::a_not_finite);
    require_finite(x, scalapack::Finding::b_not_finite);
    if (!is_definite) return scalapack::solve_triangular<T>({factors, lower}, call.checks, x);
    scalapack::require_clearly_definite<T>(
        factor_definite(lower ? factors : factors.transposed(), call.checks));
    scalapack::solve_definite<T>({factors, lower}, x);
  });
}

template <Scalar T>
DistributedScaledLu::Result run(const DistributedScaledLu& call) {
  const auto a = placed_square<T>(call.a, call.a_placement);
  const Index n = a.rows.size;
  const auto exponents = first_elements<std::int32_t>(call.exponents, 2 * n);
  const auto perm = first_elements<std::int32_t>(call.perm, n);
  scalapack::ScaledLu<T> lu{a, placed_like(a, call.factors, call.factors_placement),
                            first_elements<flame::Pivot>(call.pivots, n), own_units(n)};
  return verdict_of(call, [&](auto& result) {
    result.rcond = scalapack::factor_general<T>(lu, nullptr, true, [](double /*share*/) {});
    result.is_scaled = !lu.units.changes_nothing();
    std::ranges::copy(lu.units.rows, exponents.begin());
    std::ranges::copy(lu.units.cols, exponents.begin() + n);
    if (result.is_scaled) return;
    require_finite(lu.factors, scalapack::Finding::overflow);
    write_permutation(lu.pivots, perm);
  });
}

template <Scalar T>
DistributedUnscaledLu::Result run(const DistributedUnscaledLu& call) {
  const auto factors = placed<T>(call.factors, call.factors_placement);
  const auto perm = first_elements<std::int32_t>(call.perm, factors.rows.size);
  return verdict_of(call, [&](auto& /*result*/) {
    require_finite(factors, scalapack::Finding::a_not_finite);
    std::vector<flame::Pivot> pivots(factors.steps());
    scalapack::factor_lu(factors, pivots, [](double /*share*/) {});
    require_finite(factors, scalapack::Finding::overflow);
    write_permutation(pivots, perm);
  });
}

template <Scalar T>
DistributedSolveScaledLu::Result run(const DistributedSolveScaledLu& call) {
  const auto factors = placed_square<T>(call.factors, call.factors_placement);
  const auto x = placed_with(factors, call.x, call.x_placement);
  const Index n = factors.rows.size;
  const std::int32_t* exponents = first_elements<std::int32_t>(call.exponents, 2 * n).data();
  const scalapack::ScaledLu<T> lu{placed_with(factors, call.a, call.a_placement),
                                  factors,
                                  given_pivots(call.pivots, n, n),
                                  {{exponents, exponents + n}, {exponents + n, exponents + 2 * n}}};
  require(x.rows.size == n && (has_shape(lu.original, n, n) || lu.units.changes_nothing()));
  return verdict_of(call, [&](auto& /*result*/) {
    require_finite(x, scalapack::Finding::b_not_finite);
    solve_general(lu, call.rcond,
                  call.checks ? std::optional(scalapack::Finding::singular) : std::nullopt, x);
  });
}

template <Scalar T>
DistributedCheckedCholesky::Result run(const DistributedCheckedCholesky& call) {
  const auto a = placed_square<T>(call.a, call.a_placement);
  const auto l = placed_like(a, call.l, call.l_placement);
  return verdict_of(call, [&](auto& result) {
    const bool lower = call.is_named ? call.lower : reads_lower_triangle(a);
    redistribute(a.as(flame::Op{}.adjoint_if(!lower)), l);
    keep_triangle(l, true);
    require_finite(l, scalapack::Finding::a_not_finite);
    result.rcond = factor_definite(l, true);
    if (call.checks) scalapack::require_clearly_definite<T>(result.rcond);
  });
}

template <Scalar T>
DistributedSolveCholesky::Result run(const DistributedSolveCholesky& call) {
  const auto l = placed_square<T>(call.l, call.l_placement);
  const auto x = placed_with(l, call.x, call.x_placement);
  require(x.rows.size == l.rows.size);
  return verdict_of(call, [&](auto& /*result*/) {
    require_finite(x, scalapack::Finding::b_not_finite);
    if (call.checks) scalapack::require_clearly_definite<T>(call.rcond);
    scalapack::solve_definite<T>({l, true}, x);
  });
}

}  // namespace aocl::node
