// LU of a square matrix in good units, so that neither the pivots nor the verdict on its condition
// depend on the units that it came in.
#pragma once

#include "scalapack/accuracy/lines.hpp"
#include "scalapack/factor/factor.hpp"

namespace aocl::scalapack {

template <Scalar T>
struct ScaledLu {
  /// A itself. It may be empty if A is balanced, which is then factored only as it is.
  DistributedMatrix<T> original;
  /// Those of A when it is scaled by `units`.
  DistributedMatrix<T> factors;
  std::span<Pivot> pivots;
  Scaling units;
};

struct LuChoices {
  /// `norm_if_balanced` of A.
  double norm;
  /// Without this, a balanced matrix gets no estimate, and its result is 1.
  bool wants_condition;
  FunctionRef<void(double)> report;
};

/// `factors` start as a copy of A. Returns the reciprocal condition number of what was factored.
template <Scalar T>
double factor_scaled_lu(ScaledLu<T>& lu, const LuChoices& choices);

/// B := A⁻¹ B
template <Scalar T>
void solve_scaled_lu(const ScaledLu<T>& lu, const DistributedMatrix<T>& b);

}  // namespace aocl::scalapack
