// Crout's method, by blocks, in a copy with dense rows. With part 0 finished, a step finds the
// columns and then the rows of part 1:
//
//   [L11; L21] U11 = P ([A11; A21] - [L10; L20] U01)    and    U12 = L11⁻¹ (A12 - L10 U02)
//
// So the products are deep and need no packing, and swaps and solves take whole vectors. Only the
// search for pivots wants dense columns, and gets them one block at a time.
#include "flame/lu/crout.hpp"

#include <algorithm>

#include "blis/level3/product.hpp"
#include "flame/blas.hpp"
#include "flame/kernels/crout.hpp"
#include "generated/tuned/lu.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
Index crout_limit(Index of_reals) {
  return of_reals / tuned::lu::crout_divisor(bytes_of<T> * parts<T>);
}

template <Scalar T>
Index most_crout_rows() {
  return crout_limit<T>(tuned::lu::most_crout(settings().target));
}

/// C -= A B, where C and B have dense rows.
template <Scalar T>
void subtract_in_cache(const blis::GemmKernels<T>& kernels, const Matrix<T>& c, const Matrix<T>& a,
                       const Matrix<T>& b) {
  if (a.cols == 0) return;
  kernels.multiply_small(
      blis::in_place<T>(kernels, -1, {b.transposed()}, {a.transposed()}, 1, c.transposed()));
}

}  // namespace

template <Scalar T>
bool suits_crout(Index rows, Index cols) {
  return cols >= tuned::lu::least_crout && cols <= rows &&
         rows <= tuned::lu::most_crout_aspect * cols && rows <= most_crout_rows<T>() &&
         !settings().panel_width;
}

template <Scalar T>
Index crout_tail(Index rows, Index cols, Index unit) {
  const Index most = crout_limit<T>(tuned::lu::crout_tail(settings().target));
  const Index before = round_up(larger(cols - most, 1), unit);
  return suits_crout<T>(rows - before, cols - before) ? cols - before : 0;
}

template <Scalar T>
Breakdown factor_by_crout(const Matrix<T>& a, Pivot* pivots) {
  const Target target = settings().target;
  const auto& products = blis::gemm_kernels<T>(target);
  const auto [block, factor, solve] = kernels_for<CroutKernels<T>>(target);
  const Index m = round_up(a.rows, block);
  const Index n = round_up(a.cols, block);
  const ScratchMatrix<T> transposed(n, m);
  const ScratchMatrix<T> dense(m, block);
  const Matrix<T> w = transposed.transposed();
  for (Index i = 0; i < a.rows && n > a.cols; ++i) std::fill_n(&w(i, a.cols), n - a.cols, T{0});
  for (Index i = a.rows; i < m; ++i) std::fill_n(&w(i, 0), n, T{0});
  assign(w.block(0, 0, a.rows, a.cols), a);

  Breakdown first_zero;
  for (Index j = 0; j < n; j += block) {
    const Index below = a.rows - j;
    subtract_in_cache(products, w.block(j, j, below, block), w.block(j, 0, below, j),
                      w.block(0, j, j, block));
    const Index zero = factor(w, {j, smaller(block, a.cols - j)}, pivots, dense);
    if (zero >= 0 && !first_zero) first_zero = zero;

    const Index end = j + block;
    if (end == n) break;
    subtract_in_cache(products, w.block(j, end, block, n), w.block(j, 0, block, j),
                      w.block(0, end, j, n));
    solve(w.block(j, j, block, n));
  }
  assign(a, w.block(0, 0, a.rows, a.cols));
  return first_zero;
}

template <Scalar T>
Scratch crout_scratch(Index rows, Index cols) {
  const Index n = smaller(smaller(rows, cols), most_crout_rows<T>());
  if (n < tuned::lu::least_crout) return {};
  const Index m = smaller(smaller(rows, tuned::lu::most_crout_aspect * n), most_crout_rows<T>());
  constexpr Index block = CroutKernels<T>::most_block;
  return matrix_scratch<T>(n + block, m + block) + matrix_scratch<T>(m + block, block);
}

AOCL_INSTANTIATE_FUNCTION(suits_crout);
AOCL_INSTANTIATE_FUNCTION(crout_tail);
AOCL_INSTANTIATE_FUNCTION(factor_by_crout);
AOCL_INSTANTIATE_FUNCTION(crout_scratch);

}  // namespace aocl::flame
