// What the plain names of distributed matrices judge them with.
#include <cstdio>

#include "array/scan.hpp"
#include "generated/operations/scalapack_accuracy.hpp"
#include "node/scalapack/matrices.hpp"
#include "scalapack/accuracy/condition.hpp"
#include "scalapack/accuracy/fit.hpp"
#include "scalapack/accuracy/scaled_lu.hpp"
#include "scalapack/accuracy/structure.hpp"

namespace aocl::node {
namespace {

template <class Result>
Result found_at(const scalapack::Position& position) {
  return position ? Result{true, position->first, position->second} : Result{};
}

/// A line that overwrites itself on a terminal, and is gone at the end.
void show_progress(double share) {
  share < 1 ? std::fprintf(stderr, "\r%3.0f%%", 100 * share) : std::fprintf(stderr, "\r    \r");
}

template <Scalar T>
scalapack::ScaledLu<T> scaled_lu_of(const auto& call) {
  const auto factors = placed_square<T>(call.factors, call.factors_placement);
  const auto original = placed_with(factors, call.original, call.original_placement);
  const Index n = factors.rows.size;
  require(has_shape(original, n, n) || original.empty());
  const std::int32_t* exponents = first_elements<std::int32_t>(call.exponents, 2 * n).data();
  return {original,
          factors,
          first_elements<flame::Pivot>(call.pivots, n),
          {{exponents, exponents + n}, {exponents + n, exponents + 2 * n}}};
}

}  // namespace

template <Scalar T>
DistributedIsFinite::Result run(const DistributedIsFinite& call) {
  const auto a = placed<T>(call.a, call.a_placement);
  double ranks_with_others = array::all_finite(array::view_of(a.local)) ? 0 : 1;
  a.grid->all.sum(std::span(&ranks_with_others, 1));
  return {ranks_with_others == 0};
}

template <Scalar T>
DistributedFirstZero::Result run(const DistributedFirstZero& call) {
  return {info_for(first_zero_on_diagonal(placed<T>(call.a, call.a_placement)))};
}

template <Scalar T>
DistributedAboveDiagonal::Result run(const DistributedAboveDiagonal& call) {
  const auto a = placed_square<T>(call.a, call.a_placement);
  return found_at<DistributedAboveDiagonal::Result>(find_above_diagonal(a));
}

template <Scalar T>
DistributedAsymmetry::Result run(const DistributedAsymmetry& call) {
  const auto a = placed_square<T>(call.a, call.a_placement);
  return found_at<DistributedAsymmetry::Result>(find_asymmetry(a, call.diagonal_alone));
}

template <Scalar T>
DistributedNormIfBalanced::Result run(const DistributedNormIfBalanced& call) {
  return {norm_if_balanced(placed_square<T>(call.a, call.a_placement))};
}

template <Scalar T>
DistributedCheckedCholesky::Result run(const DistributedCheckedCholesky& call) {
  const auto [breakdown, rcond] =
      factor_cholesky_with_condition(placed_square<T>(call.a, call.a_placement));
  return {info_for(breakdown), rcond};
}

template <Scalar T>
DistributedTriangularCondition::Result run(const DistributedTriangularCondition& call) {
  const auto a = placed_square<T>(call.a, call.a_placement);
  const auto x = placed_with(a, call.x, call.x_placement);
  require(x.rows.size == a.rows.size);
  return {scalapack::triangular_condition<T>({a, call.lower}, x)};
}

template <Scalar T>
DistributedScaledLu::Result run(const DistributedScaledLu& call) {
  auto lu = scaled_lu_of<T>(call);
  const Index n = lu.factors.rows.size;
  require(has_shape(lu.original, n, n) || call.norm > 0);
  const auto report = [&](double share) {
    if (call.shows_progress && lu.factors.grid->all.me == 0) show_progress(share);
  };
  const double rcond = factor_scaled_lu(lu, {call.norm, call.wants_condition, report});
  std::int32_t* exponents = first_elements<std::int32_t>(call.exponents, 2 * n).data();
  std::ranges::copy(lu.units.rows, exponents);
  std::ranges::copy(lu.units.cols, exponents + n);
  return {rcond, !lu.units.changes_nothing()};
}

template <Scalar T>
void run(const DistributedSolveScaledLu& call) {
  auto lu = scaled_lu_of<T>(call);
  const auto b = placed_with(lu.factors, call.b, call.b_placement);
  const Index n = lu.factors.rows.size;
  require(b.rows.size == n && (has_shape(lu.original, n, n) || lu.units.changes_nothing()));
  lu.pivots = given_pivots(call.pivots, n, n);
  solve_scaled_lu(lu, b);
}

template <Scalar T>
DistributedFit::Result run(const DistributedFit& call) {
  const auto a = placed<T>(call.a, call.a_placement);
  const auto b = placed_with(a, call.b, call.b_placement);
  require(b.rows.size == larger(a.rows.size, a.cols.size));
  return {fit(a, b)};
}

}  // namespace aocl::node
