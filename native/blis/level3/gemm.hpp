// C := alpha A B + beta C
#pragma once

#include "blis/level3/gemm_path.hpp"
#include "blis/level3/product.hpp"

namespace aocl::blis {
namespace detail {

/// Follows any path, for a product that is `by_columns` already.
template <Scalar T>
void gemm_general(const Settings& now, GemmPath path, const Product<T>& product);

/// `block` has A in place, and its rows are so far apart. It is changed.
template <Scalar T>
void multiply_packed_on_stack(const GemmKernels<T>& kernels, BlockProduct<T>& block,
                              Index a_row_stride);

/// Small products go straight to a kernel. Even a copy of their description would show.
template <Scalar T>
AOCL_INLINE void gemm_by_columns(Caller caller, T alpha, const Operand<T>& a, const Operand<T>& b,
                                 T beta, MatrixView<T> c) {
  const Settings& now = settings();
  const GemmPath path = path_of(now, caller, alpha, a, b, c);
  if (path != GemmPath::direct && path != GemmPath::packed_on_stack)
    return gemm_general<T>(now, path, {alpha, a, b, beta, c});
  const GemmKernels<T>& kernels = gemm_kernels<T>(now.target);
  auto block = in_place(kernels, alpha, a, b, beta, c);
  path == GemmPath::direct ? kernels.multiply_small(block)
                           : multiply_packed_on_stack(kernels, block, a.row_stride);
}

}  // namespace detail

/// Shapes must agree, and C must overlap neither A, B nor itself. If beta is 0, C is not read; if
/// alpha is 0, A and B are not. If scratch memory runs out, throws before C is touched.
template <Scalar T>
AOCL_INLINE void gemm(T alpha, const Operand<T>& a, const Operand<T>& b, T beta, MatrixView<T> c,
                      Caller caller = Caller::library) {
  const bool by_rows = c.is_row_major();
  detail::gemm_by_columns(caller, alpha, by_rows ? b.transposed() : a, by_rows ? a.transposed() : b,
                          beta, by_rows ? c.transposed() : c);
}

/// A user's `gemm`, by the method and on the threads that the settings ask for.
template <Scalar T>
AOCL_INLINE void gemm_as_chosen(T alpha, const Operand<T>& a, const Operand<T>& b, T beta,
                                MatrixView<T> c) {
  gemm(alpha, a, b, beta, c, Caller::user);
}

/// Runs a product whose path is `direct`, or `direct_on_threads`, on threads. Returns false if no
/// helper would come.
template <Scalar T>
bool try_sharing_small(const Settings& now, const Product<T>& product);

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
