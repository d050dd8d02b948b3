// X := alpha X A⁻¹ or alpha X A for a triangle small enough to stay in L2: pack it, then take X
// through the fused kernel one panel at a time.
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
        triangle_size_(whole_lines<T>(
            packed_triangle_offset(round_up(max_size, gemm_.tile_cols), gemm_.tile_cols))) {}

  Index scratch_size() const {
    return panel_size_ + triangle_size_;
  }  /// A bound on that on any target. A slab is at most a tile wider than `kc`.
  static Index most_scratch(const BlockSizes& sizes) {
    const Index side = sizes.kc + 3 * most_tile_cols;
    return side * (most_tile_rows + side / 2 + 1);
  }

  void run(T alpha, const Triangle<T>& a, MatrixView<T> x, T* scratch) const {
    if (solve_ && !has_safe_reciprocals(a)) return substitute(alpha, a, x);
    const auto& kernels = kernels_for<TriangleKernels<T>>(target_);
    const Index height = gemm_.tile_rows;
    const Index margin = height * gemm_.tile_cols;
    T* panel = scratch + margin;
    T* triangle = scratch + panel_size_;
    pack(a, triangle);
    std::fill_n(a.lower ? scratch : panel + height * x.cols, margin, T{0});
    for (Index i = 0; i < x.rows && !cancelled(); i += height) {
      const auto rows = x.block(i, 0, height, x.cols);
      gemm_.pack_a(rows, panel);
      T* first = a.lower ? panel + height * (x.cols - 1) : panel;
      (solve_ ? kernels.solve : kernels.multiply)(
          {rows.rows, x.cols, first, triangle, a.lower, a.matrix.conjugated, alpha});
      copy_on_this_thread<T>(target_, T{1},
                             {column_major<const T>(panel, rows.rows, rows.cols, height)}, rows);
    }
  }

 private:
  /// A lower triangle with its rows and columns in reverse order is an upper one.
  static MatrixView<const T> as_upper(const Triangle<T>& a) {
    return a.lower ? a.matrix.reversed() : MatrixView<const T>(a.matrix);
  }

  /// See PanelAndTriangle for the layout.
  void pack(const Triangle<T>& a, T* packed) const {
    const MatrixView<const T> u = as_upper(a);
    const Index n = u.rows;
    const Index width = gemm_.tile_cols;
    for (Index first = 0; first < n; first += width) {
      const Index cols = smaller(width, n - first);
      T* block = packed + packed_triangle_offset(first, width);
      std::fill_n(block, width * width, T{0});
      for (Index j = 0; j < cols; ++j) {
        const auto entry = [&](Index i) {
          return conjugate_if(a.matrix.conjugated, u(first + i, first + j));
        };
        for (Index i = 0; i < j; ++i) block[i * width + j] = solve_ ? -entry(i) : entry(i);
        block[j * width + j] = a.unit ? T{1} : solve_ ? reciprocal(entry(j)) : entry(j);
      }
      if (first == 0) continue;
      const auto above = a.lower ? a.matrix.block(n - first, n - first - cols, first, cols)
                                 : a.matrix.block(0, first, first, cols);
      gemm_.pack_b(above, block + width * width);
    }
  }

  static bool has_safe_reciprocals(const Triangle<T>& a) {
    for (Index i = 0; i < a.matrix.rows && !a.unit; ++i) {
      if (!has_safe_reciprocal(a.matrix(i, i))) return false;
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
  Index triangle_size_;
};

}  // namespace aocl::blis
