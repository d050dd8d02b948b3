// The matrix-vector kernel for a band of a few diagonals. Its vectors are dense.
#pragma once

#include "core/matrix_view.hpp"
#include "core/target.hpp"

namespace aocl::blis {

/// Whole vectors on any target.
inline constexpr Index diagonal_kernel_rows = 16;

/// y_i += alpha times the sum over d of diagonals(i, d) x_(i + d), perhaps with their conjugates.
template <Scalar T>
struct DiagonalProduct {
  /// Its rows are a multiple of `diagonal_kernel_rows`.
  MatrixView<const T> diagonals;
  bool conjugate;
  T alpha;
  const T* x;
  T* y;
};

template <Scalar T>
struct DiagonalKernels {
  void (*add)(const DiagonalProduct<T>&);
};

}  // namespace aocl::blis
