// Solving with checked factors, whether they lie in memory or are read a block at a time.
#pragma once

#include "core/function_ref.hpp"
#include "flame/checked/checked.hpp"

namespace aocl::flame {

/// B := op(F)⁻¹ B, for a matrix F that has been factored.
template <Scalar T>
using Substitution = FunctionRef<void(Op, const Matrix<T>&)>;

/// Gets a block of a matrix, and the place of its first element.
template <Scalar T>
using BlockUse = FunctionRef<void(const Banded<const T>&, Place)>;

/// R A C, with the exponents of R and C.
template <Scalar T>
struct ScaledBlocks {
  /// Goes through all of it, in blocks that suit so many right-hand sides.
  FunctionRef<void(Index sides, BlockUse<T>)> for_each;
  const Exponent* rows;
  const Exponent* cols;
};

template <Scalar T>
struct Solver {
  Structure structure;
  const Report& report;
  /// With the factors of R A C if there is that, and otherwise with those of A.
  Substitution<T> substitute;
  std::optional<ScaledBlocks<T>> scaled;

  /// X := op(A)⁻¹ B. X is apart from B.
  Finding solve(Op op, ConstMatrix<T> b, const Matrix<T>& x) const;
};

/// Returns `use(solver)`.
template <Scalar T>
auto with_solver(const Checked<T>& system, const auto& use) {
  const bool is_scaled = system.report.is_scaled != 0;
  const Factored<T>& factors = is_scaled ? system.scaled.factors : system.plain;
  const auto substitute = [&](Op op, const Matrix<T>& b) { factors.solve(op, b); };
  const auto as_one_block = [&](Index /*sides*/, BlockUse<T> use_block) {
    const Matrix<T>& a = system.scaled.matrix;
    const Banded<T> shape = factors.is_symmetric() ? whole(a) : factors.given();
    use_block({a, shape.below, shape.above}, {0, 0});
  };
  Solver<T> solver{system.plain.structure, system.report, substitute, std::nullopt};
  if (is_scaled)
    solver.scaled = ScaledBlocks<T>{as_one_block, system.scaled.rows, system.scaled.cols};
  return use(solver);
}

}  // namespace aocl::flame
