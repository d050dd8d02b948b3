// In the Schur vectors V of a trailing window, the one element that ties the window to the rest
// becomes a spike: that element times the first row of V. Eigenvalues whose part of the spike is
// negligible have converged, long before anything on the subdiagonal is small. The others are moved
// up, and their part of the window is then made Hessenberg again.
#include "flame/schur/deflation.hpp"

#include <algorithm>

#include "flame/householder/reflectors.hpp"
#include "flame/schur/reorder.hpp"
#include "flame/schur/schur.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/row_strips.hpp"
#include "generated/tuned/schur.hpp"

namespace aocl::flame {

template <Scalar T>
Index sort_by_convergence(const Matrix<T>& t, const Matrix<T>& v, Real<T> tie, Real<T> tiny,
                          FunctionRef<bool(Range upper_block, Index below)> exchange) {
  using R = Real<T>;
  Index kept = t.rows;
  for (Index placed = 0; placed < kept;) {
    const Range block = block_before(t, kept);
    const Index last = block.end() - 1;
    R size = abs1(t(last, last));
    if (block.size == 2)
      size += std::sqrt(abs1(t(last, last - 1))) * std::sqrt(abs1(t(last - 1, last)));
    const R spike = tie * std::max(abs1(v(0, block.first)), abs1(v(0, last)));
    if (block.first >= placed &&
        spike <= std::max(tiny, 2 * unit_roundoff<T> * (size == 0 ? tie : size))) {
      kept = block.first;
      continue;
    }
    // The iteration has left the likeliest at the end, and the rest do not repay their exchanges.
    if (placed == 0)
      placed = block_before(t, larger(kept - larger(t.rows / tuned::schur::tried_one_in, 3), 0) + 1)
                   .first;
    placed =
        block.first <= placed ? kept : move_block(t, block, placed, exchange).first + block.size;
  }
  return kept;
}

template <Scalar T>
Deflation deflate_early(const SchurWork<T>& work, Range block, Index size, Complex<T>* shifts,
                        StepBudget& budget) {
  const Matrix<T>& h = work.h;
  const Range window{block.end() - size, size};
  const T tie = size < block.size ? h(window.first, window.first - 1) : T{0};
  // The spike is the column before T.
  const ScratchMatrix<T> bordered(size + 1, size + 1);
  const ScratchMatrix<T> v(size, size);
  const ScratchVector<T> tau(size);
  const Matrix<T> t = bordered.from(1, 1);
  fill(whole(bordered), 0);
  copy_part<T>({square_at(h, window), 1, size}, t);
  fill_with_diagonal(whole(v), 0, 1);
  // Windows within windows that are hardly smaller would multiply the work at each level.
  const auto iterate = 2 * size <= h.rows ? iterate_qr<T> : iterate_with_one_bulge<T>;
  if (iterate({t, v, true}, {0, size}, budget) != 0) return {0, 0};
  const Index kept =
      sort_by_convergence<T>(t, v, abs1(tie), least_safe<T>, [&](Range upper_block, Index below) {
        return exchange_blocks<T>({t, v, true}, upper_block, below);
      });

  read_eigenvalues<T>(square_at(t, {0, kept}), Spectrum<Real<T>>::of({shifts, kept, 1}));
  if (kept == size) return {0, kept};

  for (Index i = 0; i < kept; ++i) bordered(i + 1, 0) = times(tie, conjugate(v(0, i)));
  reduce_to_hessenberg<T>(bordered, {0, kept + 1}, tau);
  apply_reflectors_right<T>(v.left(kept), {bordered.block(1, 0, kept, kept), tau.head(kept)},
                            as_it_is);
  copy_part<T>({t, 1, size}, square_at(h, window));
  if (size < block.size) h(window.first, window.first - 1) = bordered(1, 0);

  // The block's own rows go by themselves, so that the eigenvalues do not depend on what else is
  // wanted.
  const Range reach = work.reach_of(block);
  multiply_in_place(h.block(block.first, window.first, window.first - block.first, size), v);
  multiply_in_place(h.block(reach.first, window.first, block.first - reach.first, size), v);
  multiply_in_place(
      h.block(window.first, block.end(), size, reach.end() - block.end()).transposed(),
      operand(v).conjugate());
  if (!work.z.empty()) multiply_in_place(work.z.columns(window), v);
  return {size - kept, kept};
}

template <Scalar T>
Scratch deflation_scratch(Index n, Index size) {
  const Scratch iteration =
      iterate_qr_scratch<T>(smaller(size, n / 2)) | one_bulge_scratch<T>(size);
  return matrix_scratch<T>(size + 1, size + 1) + matrix_scratch<T>(size, size) +
         vector_scratch<T>(size) +
         (iteration | hessenberg_scratch<T>(size + 1) | multiply_in_place_scratch<T>(n, size));
}

AOCL_INSTANTIATE_FUNCTION(sort_by_convergence);
AOCL_INSTANTIATE_FUNCTION(deflate_early);
AOCL_INSTANTIATE_FUNCTION(deflation_scratch);

}  // namespace aocl::flame
