// The drivers that do everything: equilibrate, factor, estimate the condition, solve, and refine.
#pragma once

#include "flame/scratch.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

enum class Preparation : std::uint8_t { already_factored, factor, equilibrate_and_factor };

template <Scalar T>
struct ExpertSystem {
  Preparation preparation;
  /// Both are left scaled, if they get scaled. Factors that are given are those of a scaled A.
  Matrix<T> a;
  Matrix<T> b;
  Matrix<T> factors;
  Matrix<T> x;
  Real<T>* forward_errors;
  Real<T>* backward_errors;
};

/// The scales of A's rows or columns, and whether they have been applied.
template <Scalar T>
struct Scales {
  Vector<Real<T>> values;
  bool applied;
};

template <Scalar T>
struct ExpertResult {
  /// With one, X is not computed.
  Breakdown breakdown;
  Real<T> reciprocal_condition = 0;
  /// The largest element of A over that of U. Far below 1, it makes everything else doubtful.
  Real<T> reciprocal_growth = 1;
};

template <Scalar T>
ExpertResult<T> solve_lu_expertly(const ExpertSystem<T>& system, Op op, Pivot* pivots,
                                  Scales<T>& rows, Scales<T>& cols);
template <Scalar T>
Scratch expert_lu_scratch(Index n, Index cols);

/// `a` and `factors` are lower triangles, or with `transposed` the transposes of upper ones.
template <Scalar T>
ExpertResult<T> solve_cholesky_expertly(const ExpertSystem<T>& system, bool transposed,
                                        Scales<T>& scales);
template <Scalar T>
Scratch expert_cholesky_scratch(Index n, Index cols);

struct MixedResult {
  Breakdown breakdown;
  /// The steps of refinement; or why it went back to double precision: -2 for a number that is too
  /// large for single, -3 for a zero pivot there, -31 for too slow a convergence.
  Index steps;
};

/// X := A⁻¹ B from factors in single precision, refined until the residual is that of a solve in
/// double. If that fails, it is such a solve, and leaves the factors in A.
template <Scalar T>
MixedResult solve_in_mixed_precision(const Matrix<T>& a, Pivot* pivots, ConstMatrix<T> b,
                                     const Matrix<T>& x);

}  // namespace aocl::flame
