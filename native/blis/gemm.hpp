// C := alpha A B + beta C
#pragma once

#include "blis/kernels/gemm.hpp"
#include "core/matrix_view.hpp"
#include "core/settings.hpp"

namespace aocl::blis {
namespace detail {

/// The kernels' description of a product whose operands are read where they lie.
template <Scalar T>
AOCL_INLINE BlockProduct<T> in_place(const GemmKernels<T>& kernels, T alpha, const Operand<T>& a,
                                     const Operand<T>& b, T beta, MatrixView<T> c) {
  return {.m = c.rows,
          .n = c.cols,
          .k = a.cols,
          .a = a.data,
          .a_col_stride = a.col_stride,
          .a_panel_stride = kernels.tile_rows,
          .b = b.data,
          .b_row_stride = b.row_stride,
          .b_col_stride = b.col_stride,
          .b_panel_stride = kernels.tile_cols * b.col_stride,
          .c = c.data,
          .c_col_stride = c.col_stride,
          .alpha = {std::real(alpha), std::imag(alpha)},
          .beta = {std::real(beta), std::imag(beta)},
          .conjugate_a = a.conjugated,
          .conjugate_b = b.conjugated};
}

/// Whether a product is over too soon for blocking, prefetching or threads to pay.
template <Scalar T>
AOCL_INLINE bool is_small(Index m, Index n, Index k, const BlockSizes& blocks) {
  constexpr Index side = 112;
  constexpr Index volume = 4'200'000 / (bytes_of<T> * parts<T>);
  const auto within = [](Index size, Index limit) { return size > 0 && size <= limit; };
  return within(m, smaller(side, blocks.mc)) && within(n, smaller(side, blocks.nc)) &&
         within(k, smaller(side, blocks.kc)) && m * n * k <= volume;
}

template <Scalar T>
void gemm_general(const Settings& now, T alpha, Operand<T> a, Operand<T> b, T beta,
                  MatrixView<T> c);

/// The commonest small products go straight to a kernel, with no call in between.
template <Scalar T>
AOCL_INLINE void gemm_by_columns(T alpha, const Operand<T>& a, const Operand<T>& b, T beta,
                                 MatrixView<T> c) {
  const Settings& now = settings();
  if (is_small<T>(c.rows, c.cols, a.cols, now.blocks_for<T>()) && a.has_dense_columns() &&
      c.has_dense_columns() && alpha != T{0}) {
    const GemmKernels<T>& kernels = gemm_kernels<T>(now.target);
    return kernels.multiply_small(in_place(kernels, alpha, a, b, beta, c));
  }
  gemm_general(now, alpha, a, b, beta, c);
}

}  // namespace detail

/// Shapes must agree, and C must overlap neither A, B nor itself. If beta is 0, C is not read; if
/// alpha is 0, A and B are not. If scratch memory runs out, throws before C is touched.
template <Scalar T>
AOCL_INLINE void gemm(T alpha, const Operand<T>& a, const Operand<T>& b, T beta, MatrixView<T> c) {
  // Kernels run their vectors down the columns of C, so a row-major C is computed as Cᵀ = Bᵀ Aᵀ.
  if (c.col_stride == 1 && (c.row_stride != 1 || c.rows == 1)) {
    detail::gemm_by_columns(alpha, b.transposed(), a.transposed(), beta, c.transposed());
  } else {
    detail::gemm_by_columns(alpha, a, b, beta, c);
  }
}

}  // namespace aocl::blis
