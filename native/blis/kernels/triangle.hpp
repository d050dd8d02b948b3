// The kernels of trsm and trmm. They work on one packed panel X of gemm's A, in place, against an
// upper triangular U. A lower triangle is the same thing walked backwards.
#pragma once

#include "core/scalar.hpp"
#include "core/target.hpp"

namespace aocl::blis {

/// With w = `tile_cols`, the packed triangle has for each w columns of U, in order:
///
///  - their w x w diagonal block, row by row, already conjugated. For a solve it holds the
///    reciprocals of the diagonal and the negatives of the rest.
///  - the rows above that block, as gemm packs a panel of B. Backwards, they are in reverse order,
///    and so are their columns.
template <Scalar T>
struct PanelAndTriangle {
  Index rows;
  Index n;
  /// The column of X that comes first. There is room for whole tiles after the last.
  T* x;
  const T* triangle;
  bool backwards;
  bool conjugate;
  T alpha;
};

/// Where the diagonal block for the columns from `first` on starts.
AOCL_INLINE constexpr Index packed_triangle_offset(Index first, Index tile_cols) {
  return first * (first + tile_cols) / 2;
}

template <Scalar T>
struct TriangleKernels {
  /// X := alpha X U⁻¹
  void (*solve)(const PanelAndTriangle<T>&);
  /// X := alpha X U
  void (*multiply)(const PanelAndTriangle<T>&);
};

}  // namespace aocl::blis
