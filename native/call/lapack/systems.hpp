// LAPACK's conventions for linear systems, in the terms of our algorithms.
#pragma once

#include "call/blis.hpp"
#include "call/checks/pivots.hpp"
#include "flame/flame.hpp"

namespace aocl::call {

/// Runs an algorithm, and turns whatever it returns into `info`.
template <class Algorithm>
AOCL_INLINE Index info_of(const Algorithm& algorithm) {
  using Result = decltype(algorithm());
  if constexpr (std::is_void_v<Result>) {
    algorithm();
    return 0;
  } else if constexpr (std::is_same_v<Result, flame::Breakdown>) {
    return algorithm().value_or(-1) + 1;
  } else {
    return algorithm();
  }
}

/// A driver solves unless its factorization broke down.
template <class Solve>
AOCL_INLINE flame::Breakdown unless(flame::Breakdown breakdown, const Solve& solve) {
  if (!breakdown) solve();
  return breakdown;
}

inline flame::Op op_of(Transpose trans) {
  return {transposes(trans), trans == Transpose::conjugate_transpose};
}

inline flame::NormKind kind_of(MatrixNorm norm) {
  using enum flame::NormKind;
  return norm == MatrixNorm::max        ? largest
         : norm == MatrixNorm::one      ? one
         : norm == MatrixNorm::infinity ? infinity
                                        : frobenius;
}

inline flame::NormKind kind_of(ConditionNorm norm) {
  return norm == ConditionNorm::one ? flame::NormKind::one : flame::NormKind::infinity;
}

inline flame::Form form_of(Direction direction, VectorStorage storage) {
  return {storage == VectorStorage::rows, direction == Direction::backward};
}

inline flame::Preparation preparation_of(Fact fact) {
  using enum flame::Preparation;
  return fact == Fact::factored       ? already_factored
         : fact == Fact::not_factored ? factor
                                      : equilibrate_and_factor;
}

template <template <class> class View, class T>
AOCL_INLINE View<T> as_lower(const Checked<View<T>, T>& a, Uplo uplo) {
  return uplo == Uplo::lower ? View<T>(a) : a.transposed();
}

template <class T, class Option>
flame::Banded<T> part_of(const MatrixView<T>& a, Option part) {
  return {a, part == Option::upper ? 0 : a.rows, part == Option::lower ? 0 : a.cols};
}

/// L, which for an upper triangle is Uᴴ.
template <Scalar T>
flame::Triangle<T> cholesky_factor(MatrixView<const T> a, Uplo uplo) {
  return uplo == Uplo::lower ? flame::lower(a) : flame::upper(a).adjoint();
}

/// Calls `apply_left(op, c)`, for the right side on the transposes.
template <Scalar T, class Apply>
void from_side(Side side, flame::Op op, const MatrixView<T>& c, const Apply& apply_left) {
  side == Side::left ? apply_left(op, c) : apply_left(op.transposed(), c.transposed());
}

template <Scalar T>
flame::Breakdown equilibration(MatrixView<const T> a, VectorView<Real<T>> r, VectorView<Real<T>> c,
                               Real<T>& row_ratio, Real<T>& column_ratio, Real<T>& largest) {
  const auto found = flame::find_scales<T>(a, r, c);
  std::tie(row_ratio, column_ratio, largest) =
      std::tie(found.row_ratio, found.column_ratio, found.largest);
  return found.zero;
}

inline bool scales_rows(Equed equed) { return equed == Equed::rows || equed == Equed::both; }
inline bool scales_columns(Equed equed) { return equed == Equed::columns || equed == Equed::both; }

template <Scalar T>
Index expert_info(const flame::ExpertResult<T>& result, Index n, Real<T>& rcond) {
  rcond = result.reciprocal_condition;
  if (result.breakdown) return *result.breakdown + 1;
  return rcond >= flame::unit_roundoff<T> ? 0 : n + 1;
}

template <Scalar T>
Index expert_lu(const flame::ExpertSystem<T>& system, flame::Op op, Pivot* pivots, Equed given,
                Index& equed, VectorView<Real<T>> r, VectorView<Real<T>> c, Real<T>& rcond,
                Real<T>& growth) {
  flame::Scales<T> rows{r, scales_rows(given)};
  flame::Scales<T> cols{c, scales_columns(given)};
  const auto result = flame::solve_lu_expertly(system, op, pivots, rows, cols);
  const Equed of_rows = cols.applied ? Equed::both : Equed::rows;
  equed = static_cast<Index>(rows.applied ? of_rows : cols.applied ? Equed::columns : Equed::none);
  growth = result.reciprocal_growth;
  return expert_info(result, r.size, rcond);
}

template <Scalar T>
Index expert_cholesky(const flame::ExpertSystem<T>& system, Uplo uplo, SymmetricEqued given,
                      Index& equed, VectorView<Real<T>> s, Real<T>& rcond) {
  flame::Scales<T> scales{s, given == SymmetricEqued::both};
  const auto result = flame::solve_cholesky_expertly(system, uplo == Uplo::upper, scales);
  equed = static_cast<Index>(scales.applied ? SymmetricEqued::both : SymmetricEqued::none);
  return expert_info(result, s.size, rcond);
}

template <Scalar T>
flame::Breakdown mixed_precision(const MatrixView<T>& a, Pivot* pivots, MatrixView<const T> b,
                                 const MatrixView<T>& x, Index& steps) {
  const flame::MixedResult result = flame::solve_in_mixed_precision<T>(a, pivots, b, x);
  steps = result.steps;
  return result.breakdown;
}

/// Beta and tau depend only on the length of x.
template <Scalar T>
T reflector(T& alpha, const VectorView<T>& x, bool writes_vector) {
  if (writes_vector) return flame::make_reflector<T>(alpha, x);
  T length = blis::norm<T>(x);
  return flame::make_reflector<T>(alpha, {&length, 1, 1});
}

template <Scalar T>
void rotation(T f, T g, Real<T>& c, T& s, T& r) {
  const flame::Rotation<T> found = flame::rotation_for(f, g);
  std::tie(c, s, r) = std::tie(found.c, found.s, found.r);
}

template <std::floating_point R>
R machine_parameter(MachineParameter which) {
  using Limits = std::numeric_limits<R>;
  switch (which) {
    using enum MachineParameter;
    case epsilon: return flame::unit_roundoff<R>;
    case base: return Limits::radix;
    case precision: return Limits::epsilon();
    case digits: return Limits::digits;
    case rounding: return 1;
    case min_exponent: return Limits::min_exponent;
    case max_exponent: return Limits::max_exponent;
    case overflow_threshold: return Limits::max();
    default: return Limits::min();
  }
}

}  // namespace aocl::call
