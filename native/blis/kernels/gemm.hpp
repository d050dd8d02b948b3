// What the gemm algorithm asks of a target. Here A is the operand that is loaded as vectors, down
// its columns, and B the one whose elements are broadcast.
#pragma once

#include "core/matrix_view.hpp"
#include "core/target.hpp"

namespace aocl::blis {

/// For a block that is one of many in a thin product.
struct Streaming {
  enum Kind : std::uint8_t {
    /// As a tile reads an element of that operand, it prefetches the one `lead` places later.
    prefetch_a,
    prefetch_b,
    /// A tile with too few sums to keep the FMA units busy adds its odd and even terms apart. Its
    /// bits then depend on its size.
    split_sums,
  };
  Kind kind;
  Index lead;
  /// The same for C, unless it is 0.
  Index c_lead;
};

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
  const Streaming* streaming = nullptr;
};

/// The elements (i, j) of a block with j - i = `offset`, and the side of them that counts.
struct Diagonal {
  Index offset;
  bool lower;

  /// The rows, among the first `rows`, that count in at least one of the columns.
  AOCL_INLINE Range rows_in(Range columns, Index rows) const {
    const auto clamped = [&](Index row) { return smaller(larger(row, 0), rows); };
    const Index first = lower ? clamped(columns.first - offset) : 0;
    return {first, (lower ? rows : clamped(columns.end() - offset)) - first};
  }
};

template <Scalar T>
struct GemmKernels {
  Index vector_length;
  /// The part of C that stays in registers.
  Index tile_rows;
  Index tile_cols;
  /// For operands in place, which are in cache already unless the product is `streaming`.
  void (*multiply_small)(const BlockProduct<T>&);
  /// Prefetches as it goes: `next_a`, which has dense columns, or if that is empty B's next panel.
  void (*multiply)(const BlockProduct<T>&, MatrixView<const T> next_a);
  /// Touches only the elements of C on one side of a diagonal, and on it.
  void (*multiply_triangle)(const BlockProduct<T>&, Diagonal);
  /// Copies A into panels of `tile_rows` rows, each stored column by column. The last is padded.
  void (*pack_a)(MatrixView<const T> a, T* panels);
  /// Copies B into panels of `tile_cols` columns, each stored row by row. The last is padded.
  void (*pack_b)(MatrixView<const T> b, T* panels);
};

/// `round_up` without its division, since a vector's length is a power of two.
AOCL_INLINE Index in_whole_vectors(Index size, Index vector_length) {
  return (size + vector_length - 1) & -vector_length;
}

template <Scalar T>
const GemmKernels<T>& gemm_kernels(Target target) {
  return kernels_for<GemmKernels<T>>(target);
}

}  // namespace aocl::blis
