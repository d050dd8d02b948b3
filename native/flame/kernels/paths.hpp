// A sweep of a QR iteration multiplies a matrix from the right by a path: small transformations,
// each one column on from the last. Columns are carried along in registers, so each is loaded and
// stored once, and the work runs at the speed of a matrix product.
#pragma once

#include "core/settings/settings.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

/// (x, y) := (c x + s y, c y - conj(s) x)
template <Scalar T>
struct RotationStep {
  Real<T> c;
  T s;
};

/// A reflector: (x₀, x₁, x₂) += (x₀ + v₁ x₁ + v₂ x₂) (t₀, t₁, t₂)
template <Scalar T>
struct ReflectorStep {
  T v1, v2;
  T t0, t1, t2;
};

/// Their matrices have dense columns.
template <Scalar T>
struct PathKernels {
  /// There is a step for each column but the last.
  void (*rotate)(const Matrix<T>&, const RotationStep<T>* steps);
  /// The same for each row but the last. The rows may run backwards.
  void (*rotate_rows)(const Matrix<T>&, const RotationStep<T>* steps);
  /// The last step may lack its third column.
  void (*reflect)(const Matrix<T>&, const ReflectorStep<T>* steps, Index count);
};

template <Scalar T>
const PathKernels<T>& path_kernels() {
  return kernels_for<PathKernels<T>>(settings().target);
}

}  // namespace aocl::flame
