// C := alpha A B + beta C
#pragma once

#include "blis/level3/gemm_path.hpp"
#include "blis/level3/product.hpp"

namespace aocl::blis {
namespace detail {

/// Follows any path.
template <Scalar T>
void gemm_general(const Settings& now, Caller caller, T alpha, Operand<T> a, Operand<T> b, T beta,
                  MatrixView<T> c);

template <Scalar T>
void multiply_packed_on_stack(const GemmKernels<T>& kernels, const Product<T>& product);

/// The commonest small products go straight to a kernel, with no call in between.
template <Scalar T>
AOCL_INLINE bool try_direct(const Settings& now, Caller caller, T alpha, const Operand<T>& a,
                            const Operand<T>& b, T beta, MatrixView<T> c) {
  if (path_of(now, caller, alpha, a, c) != GemmPath::direct) return false;
  const GemmKernels<T>& kernels = gemm_kernels<T>(now.target);
  kernels.multiply_small(in_place(kernels, alpha, a, b, beta, c));
  return true;
}

}  // namespace detail

/// Shapes must agree, and C must overlap neither A, B nor itself. If beta is 0, C is not read; if
/// alpha is 0, A and B are not. If scratch memory runs out, throws before C is touched.
template <Scalar T>
AOCL_INLINE void gemm(T alpha, const Operand<T>& a, const Operand<T>& b, T beta, MatrixView<T> c,
                      Caller caller = Caller::library) {
  const Settings& now = settings();
  const bool is_done = c.is_row_major() ? detail::try_direct(now, caller, alpha, b.transposed(),
                                                             a.transposed(), beta, c.transposed())
                                        : detail::try_direct(now, caller, alpha, a, b, beta, c);
  if (!is_done) detail::gemm_general(now, caller, alpha, a, b, beta, c);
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
