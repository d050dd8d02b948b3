#include "flame/functions/null_split.hpp"

#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/lu/lu.hpp"
#include "flame/support/block_triangular.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {
namespace {

/// False if a pivot is 0.
template <Scalar T>
bool assign_inverse(const Matrix<T>& to, const Matrix<T>& a) {
  const ScratchVector<Pivot> pivots(a.rows);
  assign(to, a);
  if (a.empty()) return true;
  return !factor_lu(to, pivots.data) && !cancelled() && !invert_lu(to, pivots.data);
}

}  // namespace

template <Scalar T>
NullSplit<T>::NullSplit(const Matrix<T>& t, const Vector<Flag>& is_zero, const SchurNoise<T>& noise)
    : zeros(count_chosen(t, is_zero.data)), order(t.rows), r_(t.rows - zeros, zeros) {
  for (Index i = 0, early = 0, late = zeros; i < t.rows; ++i)
    order[is_zero[i] != 0 ? early++ : late++] = i;
  permute(t, order, order);
  is_semisimple = (zeros == 0 || eliminate(t, noise)) && is_rest_regular(t, noise);
}

template <Scalar T>
void NullSplit<T>::restore(const Matrix<T>& m) const {
  const auto [m00, m01, m10, m11] = m.quarters(zeros);
  subtract_product<T>(m11, r_, m01);
  set_product<T>(m.left(zeros), m.from(0, zeros), r_);
  permute(m, order, order, true);
}

/// A change E of T changes T00 - T01 R by [I, -L] E [I; -R], where L = T01 T11⁻¹.
template <Scalar T>
bool NullSplit<T>::eliminate(const Matrix<T>& t, const SchurNoise<T>& noise) const {
  const auto [t00, t01, t10, t11] = t.quarters(zeros);
  const ScratchMatrix<T> inverse(t11.rows, t11.rows);
  const ScratchMatrix<T> left(zeros, t.rows);
  const ScratchMatrix<T> right(t.rows, zeros);
  if (!assign_inverse<T>(inverse, t11)) return false;
  set_product<T>(r_, inverse, t10);
  fill_with_diagonal(whole(left), 0, 1);
  fill_with_diagonal(whole(right), 0, 1);
  set_product<T>(left.from(0, zeros), t01, inverse);
  assign<T>(right.from(zeros, 0), r_);
  permute_rows<T>(left.transposed(), order, true);
  permute_rows<T>(right, order, true);

  subtract_product<T>(t00, t01, r_);
  if (!noise.could_explain(t00, left, right)) return false;
  multiply<T>(t11, 1, r_, t01, 1);
  fill(whole(t.left(zeros)), 0);
  return true;
}

/// A change E changes the product of the other eigenvalues by a share of trace(G E), where G is the
/// function of T that is 1 / x but for 0 at 0.
template <Scalar T>
bool NullSplit<T>::is_rest_regular(const Matrix<T>& t, const SchurNoise<T>& noise) const {
  const ScratchMatrix<T> g(t.rows, t.rows);
  const ScratchMatrix<T> half(zeros, t.rows - zeros);
  const auto [t00, t01, t10, t11] = t.quarters(zeros);
  const auto [g00, g01, g10, g11] = g.quarters(zeros);
  if (!assign_inverse(g11, t11)) return false;
  set_product<T>(half, t01, g11);
  set_product<T>(g01, half, g11);
  restore(g);
  // The diagonal is left out: each eigenvalue has been judged by itself.
  fill(whole(diagonal<T>(g).as_column()), 0);
  return !(noise.of_trace(g) >= 0.5);
}

#define AOCL_INSTANTIATE(T) template class NullSplit<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
