// What the gemm algorithm asks of a target. Here A is the operand that is loaded as vectors, down
// its columns, and B the one whose elements are broadcast.
#pragma once

#include "core/matrix_view.hpp"
#include "core/target.hpp"

namespace aocl::blis {

/// C := alpha A B + beta C for a block that fits in cache. A and C have dense columns, and C is not
/// read if beta is 0.
///
/// A is a sequence of panels of `tile_rows` rows, and B of panels of `tile_cols` columns. Packing
/// moves the panels apart, so a packed operand differs from one in place only by its strides.
template <Scalar T>
struct BlockProduct {
  Index m;
  Index n;
  Index k;
  const T* a;
  Index a_col_stride;
  Index a_panel_stride;
  const T* b;
  Index b_row_stride;
  Index b_col_stride;
  Index b_panel_stride;
  T* c;
  Index c_col_stride;
  Real<T> alpha[2];  // real and imaginary part
  Real<T> beta[2];
  bool conjugate_a;
  bool conjugate_b;
};

template <Scalar T>
struct GemmKernels {
  Index vector_length;
  /// The part of C that stays in registers.
  Index tile_rows;
  Index tile_cols;
  /// For a product that is small enough to be in cache already. Both operands must be in place.
  void (*multiply_small)(const BlockProduct<T>&);
  /// Prefetches as it goes: `next_a`, which has dense columns, or if that is empty B's next panel.
  void (*multiply)(const BlockProduct<T>&, MatrixView<const T> next_a);
  /// Copies A into panels of `tile_rows` rows, each stored column by column. The last is padded.
  void (*pack_a)(MatrixView<const T> a, T* panels);
  /// Copies B into panels of `tile_cols` columns, each stored row by row. The last is padded.
  void (*pack_b)(MatrixView<const T> b, T* panels);
};

/// Defined by kernels/gemm.cpp, once for each target.
template <Target target, Scalar T>
struct GemmKernelsOf {
  static const GemmKernels<T> table;
};

template <Scalar T>
const GemmKernels<T>& gemm_kernels(Target target) {
  // NOLINTNEXTLINE(clang-diagnostic-undefined-var-template)
  return *with_target(target, []<Target chosen>() { return &GemmKernelsOf<chosen, T>::table; });
}

}  // namespace aocl::blis
