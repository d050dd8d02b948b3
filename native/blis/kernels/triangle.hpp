// The kernels of trsm and trmm. They work in place on a panel X, no taller than gemm's tile,
// against an upper triangular U. A lower triangle is the same thing with negative strides.
#pragma once

#include "core/matrix_view.hpp"
#include "core/target.hpp"

namespace aocl::blis {

/// U goes in tiles of `tile_cols` columns, of which only the first may be narrower.
template <Scalar T>
struct PanelAndTriangle {
  /// Its columns are dense. There is room for whole vectors of rows, and for a whole tile of
  /// columns.
  MatrixView<T> x;
  /// Only what lies above its diagonal is read.
  Operand<T> u;
  /// That of U, already conjugated. For a solve, its reciprocals.
  const T* diagonal;
  T alpha;
};

template <Scalar T>
struct TriangleKernels {
  /// X := alpha X U⁻¹
  void (*solve)(const PanelAndTriangle<T>&);
  /// X := alpha X U
  void (*multiply)(const PanelAndTriangle<T>&);
};

}  // namespace aocl::blis
