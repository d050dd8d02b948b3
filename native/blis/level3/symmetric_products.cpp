#include "blis/level3/symmetric_products.hpp"

#include "blis/level1/matrix_copy.hpp"
#include "blis/level3/blocked_product.hpp"
#include "core/arithmetic.hpp"
#include "generated/tuned/gram.hpp"

namespace aocl::blis {
namespace {

/// For a triangle of Xᵀ X with a tall X by rows: the depth at which a block of B stays in L2 beside
/// the next, and so needs no packing. It is 0 for any other product.
template <Scalar T>
Index depth_in_place(const BlockSizes& sizes, const Product<T>& product) {
  const Operand<T>& b = product.b;
  if (product.structure.of != Structure::c || b.col_stride != 1 || b.row_stride < b.cols) return 0;
  const Index depth = smaller(sizes.mc * sizes.kc / 2 / b.row_stride, sizes.kc);
  const bool suits = depth >= tuned::gram::least_depth_in_place &&
                     b.rows > tuned::gram::least_blocks_in_place * sizes.kc;
  return suits && !columns_collide<T>(b.row_stride) ? even_part(b.rows, depth, 1) : 0;
}

template <Scalar T>
void multiply_structured(const Product<T>& given) {
  const Settings& now = settings();
  const BlockSizes& sizes = now.blocks_for<T>();
  const Product<T> product = by_columns(given);
  if (const Index depth = depth_in_place(sizes, product); depth > 0)
    return multiply_in_parallel(now, product, plan_with_depth(sizes, depth, false));
  const bool pack_b =
      product.structure.of == Structure::b || repays_packing_b(sizes, product.c.rows, product.b);
  multiply_in_parallel(now, product, plain_plan(sizes, product.a.cols, pack_b));
}

template <Scalar T>
Operand<T> mirror_of(const Operand<T>& a, bool hermitian) {
  return hermitian ? a.adjoint() : a.transposed();
}

/// Rounding leaves traces of an imaginary part. As in the reference, an update that changes nothing
/// leaves even those that came with C.
template <Scalar T>
void make_diagonal_real(T alpha, Index depth, T beta, MatrixView<T> c) {
  if ((alpha == T{0} || depth == 0) && beta == T{1}) return;
  for (Index i = 0; i < c.rows; ++i) c(i, i) = std::real(c(i, i));
}

}  // namespace

template <Scalar T>
void multiply_symmetric(bool left, bool lower, bool hermitian, T alpha, MatrixView<const T> a,
                        MatrixView<const T> b, T beta, MatrixView<T> c) {
  if (c.empty()) return;
  if (alpha == T{0}) return scale_output(beta, c);
  const Structure structure{left ? Structure::a : Structure::b, lower, hermitian};
  multiply_structured<T>({alpha, {left ? a : b}, {left ? b : a}, beta, c, structure});
}

template <Scalar T>
void gemm_triangle(bool lower, T alpha, Operand<T> a, Operand<T> b, T beta, MatrixView<T> c) {
  if (c.empty()) return;
  if (a.cols > 0 && alpha != T{0}) {
    return multiply_structured<T>({alpha, a, b, beta, c, {Structure::c, lower}});
  }
  for (Index j = 0; j < c.cols; ++j) {
    const Range rows = Diagonal{0, lower}.rows_in({j, 1}, c.rows);
    scale_output(beta, c.block(rows.first, j, rows.size, 1));
  }
}

template <Scalar T>
void rank_k_update(bool lower, bool hermitian, T alpha, Operand<T> a, T beta, MatrixView<T> c) {
  gemm_triangle(lower, alpha, a, mirror_of(a, hermitian), beta, c);
  if (hermitian) make_diagonal_real(alpha, a.cols, beta, c);
}

template <Scalar T>
void rank_2k_update(bool lower, bool hermitian, T alpha, Operand<T> a, Operand<T> b, T beta,
                    MatrixView<T> c) {
  // With A and B in one layout, the second product reuses the first's workspace and cannot fail.
  gemm_triangle(lower, alpha, a, mirror_of(b, hermitian), beta, c);
  gemm_triangle(lower, conjugate_if(hermitian, alpha), b, mirror_of(a, hermitian), T{1}, c);
  if (hermitian) make_diagonal_real(alpha, a.cols, beta, c);
}

#define AOCL_INSTANTIATE(T)                                                                       \
  template void multiply_symmetric(bool, bool, bool, T, MatrixView<const T>, MatrixView<const T>, \
                                   T, MatrixView<T>);                                             \
  template void gemm_triangle(bool, T, Operand<T>, Operand<T>, T, MatrixView<T>);                 \
  template void rank_k_update(bool, bool, T, Operand<T>, T, MatrixView<T>);                       \
  template void rank_2k_update(bool, bool, T, Operand<T>, Operand<T>, T, MatrixView<T>);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::blis
