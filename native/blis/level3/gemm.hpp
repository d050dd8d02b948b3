// C := alpha A B + beta C
#pragma once

#include "blis/level3/product.hpp"
#include "core/matrix_view.hpp"
#include "core/memory/cache_sets.hpp"
#include "core/settings/settings.hpp"

namespace aocl::blis {
namespace detail {

/// Whether a product is over too soon for blocking or prefetching to pay.
template <Scalar T>
AOCL_INLINE bool is_small(Index m, Index n, Index k, const BlockSizes& blocks) {
  constexpr Index side = 112;
  constexpr Index volume = 4'200'000 / (bytes_of<T> * parts<T>);
  const auto within = [](Index size, Index limit) { return size > 0 && size <= limit; };
  return within(m, smaller(side, blocks.mc)) && within(n, smaller(side, blocks.nc)) &&
         within(k, smaller(side, blocks.kc)) && m * n * k <= volume;
}

/// Whether `multiply_small` should take a product as it lies. Colliding columns of A tell only
/// once several tiles read them.
template <Scalar T>
AOCL_INLINE bool is_direct(const Settings& now, const Operand<T>& a, const MatrixView<T>& c) {
  return is_small<T>(c.rows, c.cols, a.cols, now.blocks_for<T>()) && a.has_dense_columns() &&
         c.has_dense_columns() &&
         (!columns_collide<T>(a.col_stride) || smaller(a.cols, c.cols) <= 16);
}

template <Scalar T>
void gemm_general(const Settings& now, T alpha, Operand<T> a, Operand<T> b, T beta,
                  MatrixView<T> c);

/// The commonest small products go straight to a kernel, with no call in between.
template <Scalar T>
AOCL_INLINE void gemm_by_columns(T alpha, const Operand<T>& a, const Operand<T>& b, T beta,
                                 MatrixView<T> c) {
  const Settings& now = settings();
  if (is_direct(now, a, c) && alpha != T{0}) {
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
  if (c.is_row_major()) {
    detail::gemm_by_columns(alpha, b.transposed(), a.transposed(), beta, c.transposed());
  } else {
    detail::gemm_by_columns(alpha, a, b, beta, c);
  }
}

/// Runs one of the largest small products on threads, if any will come. It has the bits of `gemm`,
/// which leaves them whole, since our own algorithms have coarser work to share. Alpha is not 0.
template <Scalar T>
bool try_sharing_small(const Product<T>& given);

/// How far apart the matrices of a batch lie.
struct BatchStrides {
  Index a;
  Index b;
  Index c;
};

/// `count` products of one shape, of which a, b and c are the first. No two C may overlap.
template <Scalar T>
void gemm_batch(T alpha, Operand<T> a, Operand<T> b, T beta, MatrixView<T> c, Index count,
                BatchStrides strides);

}  // namespace aocl::blis
