// X := alpha X A⁻¹ or alpha X A for a triangle small enough to stay in L2. X goes through the
// fused kernel one panel at a time, which is packed unless it has dense columns of whole vectors.
// A is read where it lies.
#pragma once

#include <algorithm>

#include "blis/kernels/triangle.hpp"
#include "blis/level1/matrix_copy.hpp"
#include "blis/level3/blocked_product.hpp"
#include "blis/level3/triangular_products.hpp"
#include "core/arithmetic.hpp"
#include "core/threads/cancellation.hpp"
#include "generated/target_descriptors.hpp"

namespace aocl::blis {

template <Scalar T>
class TriangularBlock {
 public:
  TriangularBlock(Target target, bool solve, Index max_size)
      : target_(target),
        gemm_(gemm_kernels<T>(target)),
        solve_(solve),
        panel_size_(whole_lines<T>(gemm_.tile_rows * (max_size + 2 * gemm_.tile_cols))),
        diagonal_size_(whole_lines<T>(max_size)) {}

  Index scratch_size() const { return panel_size_ + diagonal_size_; }

  /// A bound on that on any target. A slab is at most a tile wider than `kc`.
  static Index most_scratch(const BlockSizes& sizes) {
    const Index side = sizes.kc + 3 * most_tile_cols;
    return side * (most_tile_rows + 2);
  }

  void run(T alpha, const Triangle<T>& a, MatrixView<T> x, T* scratch) const {
    const Index n = x.cols;
    T* diagonal = scratch + panel_size_;
    const Operand<T> u = as_upper(a);
    if (!prepare_diagonal(u, a.unit, diagonal)) return substitute(alpha, a, x);
    const auto& kernels = kernels_for<TriangleKernels<T>>(target_);
    const auto apply = [&](const MatrixView<T>& panel) {
      (solve_ ? kernels.solve
              : kernels.multiply)({a.lower ? panel.mirrored() : panel, u, diagonal, alpha});
    };
    const Index height = gemm_.tile_rows;
    // A triangle that is narrower than a tile reads a whole one, to either side.
    const Index margin = height * gemm_.tile_cols;
    T* memory = scratch + margin;
    if (n < gemm_.tile_cols) std::fill_n(a.lower ? scratch : memory + height * n, margin, T{0});
    const bool needs_packing = x.row_stride != 1 || n < gemm_.tile_cols;
    for (Index i = 0; i < x.rows && !cancelled(); i += height) {
      const auto rows = x.block(i, 0, height, n);
      if (needs_packing || rows.rows % gemm_.vector_length != 0) {
        const auto panel = column_major(memory, rows.rows, n, height);
        gemm_.pack_a(rows, memory);
        apply(panel);
        copy_on_this_thread<T>(target_, T{1}, {panel}, rows);
      } else {
        apply(rows);
      }
    }
  }

 private:
  /// A lower triangle with its rows and columns in reverse order is an upper one.
  static Operand<T> as_upper(const Triangle<T>& a) {
    return a.lower ? a.reversed().matrix : a.matrix;
  }

  /// Returns false if a solve needs a reciprocal that would not be accurate.
  bool prepare_diagonal(const Operand<T>& u, bool unit, T* diagonal) const {
    for (Index j = 0; j < u.cols; ++j) {
      const T entry = unit ? T{1} : conjugate_if(u.conjugated, u(j, j));
      if (solve_ && !has_safe_reciprocal(entry)) return false;
      diagonal[j] = solve_ && !unit ? reciprocal(entry) : entry;
    }
    return true;
  }

  /// The kernel multiplies by reciprocals. For a diagonal too large or small for that, this
  /// divides.
  static void substitute(T alpha, const Triangle<T>& a, MatrixView<T> x) {
    const MatrixView<const T> u = as_upper(a);
    if (a.lower) x = x.mirrored();
    for (Index i = 0; i < x.rows && !cancelled(); ++i) {
      for (Index j = 0; j < x.cols; ++j) {
        T rest = alpha == T{1} ? x(i, j) : times(alpha, x(i, j));
        for (Index l = 0; l < j; ++l)
          rest -= times(x(i, l), conjugate_if(a.matrix.conjugated, u(l, j)));
        x(i, j) = rest / conjugate_if(a.matrix.conjugated, u(j, j));
      }
    }
  }

  Target target_;
  const GemmKernels<T>& gemm_;
  bool solve_;
  Index panel_size_;
  Index diagonal_size_;
};

}  // namespace aocl::blis
