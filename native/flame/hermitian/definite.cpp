// Both reductions cut the matrix in two. The block under the diagonal takes half of a product
// before the rank-2k update and half after, which makes that update the whole change to the other
// diagonal block.
#include "blis/level3/symmetric_products.hpp"
#include "flame/blas.hpp"
#include "flame/hermitian/hermitian.hpp"
#include "generated/tuned/hermitian.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
void reduce_leaf(bool inverts, const Matrix<T>& a, const Triangle<T>& l) {
  const ScratchMatrix<T> full(a.rows, a.rows);
  copy_part<T>(lower_part(a), full);
  make_diagonal_real(full);
  mirror_lower(full, true);
  inverts ? solve_left(l, full) : multiply_left(l.adjoint(), full);
  inverts ? solve_right(full, l.adjoint()) : multiply_right(full, l);
  make_diagonal_real(full);
  copy_part<T>(lower_part(full), a);
}

}  // namespace

template <Scalar T>
void reduce_definite(DefinitePencil kind, const Matrix<T>& a, ConstMatrix<T> l) {
  const bool inverts = kind == DefinitePencil::a_x_is_b_x;
  if (a.rows <= leaf_size(tuned::hermitian::pencil_leaf)) return reduce_leaf(inverts, a, lower(l));
  // The symmetric products are extra work, so the block that they take is kept small.
  const Index small = smaller(half_of(a.rows), panel_width(tuned::hermitian::pencil_panel));
  const auto [a00, a01, a10, a11] = a.quarters(inverts ? small : a.rows - small);
  const auto [l00, l01, l10, l11] = l.quarters(a00.rows);
  const T half = Real<T>{0.5F};
  reduce_definite(kind, a00, l00);
  if (inverts) {
    solve_right(a10, lower(l00).adjoint());
    blis::multiply_symmetric<T>(false, true, true, -half, a00, l10, 1, a10);
    blis::rank_2k_update<T>(true, true, -1, {a10}, {l10}, 1, a11);
    blis::multiply_symmetric<T>(false, true, true, -half, a00, l10, 1, a10);
    solve_left(lower(l11), a10);
  } else {
    multiply_right(a10, lower(l00));
    blis::multiply_symmetric<T>(true, true, true, half, a11, l10, 1, a10);
    blis::rank_2k_update<T>(true, true, 1, adjoint(a10), adjoint(l10), 1, a00);
    blis::multiply_symmetric<T>(true, true, true, half, a11, l10, 1, a10);
    multiply_left(lower(l11).adjoint(), a10);
  }
  reduce_definite(kind, a11, l11);
}

template <Scalar T>
Scratch definite_scratch(Index n) {
  const Index leaf = smaller(n, tuned::hermitian::pencil_leaf);
  return matrix_scratch<T>(leaf, leaf) + blas_scratch(n, n);
}

template <Scalar T>
void restore_definite(DefinitePencil kind, const Triangle<T>& l, const Matrix<T>& z) {
  kind == DefinitePencil::b_a_x ? multiply_left(l, z) : solve_left(l.adjoint(), z);
}

AOCL_INSTANTIATE_FUNCTION(reduce_definite);
AOCL_INSTANTIATE_FUNCTION(definite_scratch);
AOCL_INSTANTIATE_FUNCTION(restore_definite);

}  // namespace aocl::flame
