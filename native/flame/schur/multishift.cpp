// The QR iteration for large matrices. Early deflation and sweeps take turns, and the eigenvalues
// that the first could not deflate are the shifts of the second.
#include "core/threads/cancellation.hpp"
#include "flame/schur/chain.hpp"
#include "flame/schur/deflation.hpp"
#include "flame/schur/schur.hpp"
#include "flame/support/column_major.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/safe_scale.hpp"
#include "generated/tuned/schur.hpp"

namespace aocl::flame {
namespace {

Index usual_window_for(Index order) {
  return smaller(panel_width(tuned::schur::window(order)) + 1, order - 1);
}

template <Scalar T>
Index iterate_with_many_bulges(const SchurWork<T>& work, Range active, Index small,
                               StepBudget& budget) {
  const Matrix<T>& h = work.h;
  const Index usual_window = usual_window_for(active.size);
  const Index most_bulges = larger(usual_window / 3, 1);
  const ScratchVector<Complex<T>> values(larger(2 * usual_window, small) + 1);
  const ScratchVector<Shifts<T>> shifts(most_bulges);

  Index stalls = 0;
  for (Index end = active.end(); end > active.first;) {
    Range block = unreduced_block(h, active.first, end);
    if (block.size == 1) {
      --end;
      continue;
    }
    // A round counts even if it needs no sweep.
    if (!budget.spend(h, block, 1) || cancelled()) return end;
    // A window that varies breaks a cycle.
    const Index varied = stalls < 5 ? usual_window : 2 * usual_window - stalls % usual_window;
    const Index window = block.size <= small ? block.size : smaller(varied, block.size - 1);
    const Deflation found = deflate_early(work, block, window, values.data, budget);
    if (budget.is_spent()) return end - found.converged;
    end -= found.converged;
    block.size -= found.converged;
    stalls = found.converged > 0 ? 0 : stalls + 1;
    if (block.size < 3 ||
        (found.converged > 0 &&
         (block.size <= small || tuned::schur::nibble * found.converged > window)))
      continue;

    Index bulges =
        stalls % 6 == 5 ? 0 : pair_up<T>(values.head(found.shifts), shifts.data, most_bulges);
    for (const bool is_stuck = bulges == 0;
         is_stuck && bulges < most_bulges && 2 * bulges + 2 < block.size; ++bulges)
      shifts[bulges] = exceptional_shifts(h, end - 1 - 2 * bulges);
    vary_clustered<T>(square_at(h, {block.first, 2}), shifts.data, bulges);
    if (!budget.spend(h, block, bulges)) return end;
    const auto chase_one = [&](Index bulge, Range steps, Range within, BulgePaths<T> paths) {
      chase(h, block, shifts[bulge], steps, within, paths.of_rows);
    };
    sweep_in_chains<T>({h, {}, {}, work.z, block, work.reach_of(block), chase_one}, bulges);
  }
  return 0;
}

/// Up to this order, one bulge at a time is faster.
template <Scalar T>
Index small_order() {
  return larger(leaf_size(tuned::schur::leaf / parts<T>), 4);
}

/// Scales the active part down if sums of its elements could overflow. The rest of H is only
/// multiplied by the Schur vectors, which do not depend on the scale.
template <Scalar T>
Index iterate_in_range(const SchurWork<T>& work, Range active) {
  StepBudget budget(active.size);
  const Banded<T> part{square_at(work.h, active), 1, active.size};
  if (active.size < 2 || !(norm<T>(NormKind::largest, part) > 1 / least_safe<T>))
    return iterate_qr(work, active, budget);
  const SafeScale<T> scale(part);
  const Index unconverged = iterate_qr(work, active, budget);
  scale.undo(part);
  const bool is_in_range = is_finite<T>(work.wants_t ? part : Banded<T>{part.matrix, 1, 1});
  return is_in_range ? unconverged : active.end();
}

}  // namespace

template <Scalar T>
Index iterate_qr(const SchurWork<T>& work, Range active, StepBudget& budget) {
  const Index small = small_order<T>();
  return active.size <= small ? iterate_with_one_bulge(work, active, budget)
                              : iterate_with_many_bulges(work, active, small, budget);
}

template <Scalar T>
Scratch iterate_qr_scratch(Index n) {
  const Index small = small_order<T>();
  if (n <= small) return one_bulge_scratch<T>(n);
  const Index window = larger(2 * usual_window_for(n), small);
  const Index bulges = larger(usual_window_for(n) / 3, 1);
  return vector_scratch<Complex<T>>(window + 1) + vector_scratch<Shifts<T>>(bulges) +
         (deflation_scratch<T>(n, smaller(window, n)) | chains_scratch<T>(bulges));
}

template <Scalar T>
Index reduce_to_schur(const Matrix<T>& h, Range active, bool wants_t, const Matrix<T>& z) {
  const InColumnMajor<T> dense_h(h);
  const InColumnMajor<T> dense_z(z);
  fill(Banded<T>{dense_h, h.rows, -2}, 0);
  for (Index i = 1; i < h.rows; ++i) {
    if (i <= active.first || i >= active.end()) dense_h(i, i - 1) = 0;
  }
  const Range changed = z.empty() ? Range{0, 0} : active;
  const SchurWork<T> work{dense_h, dense_z.block(changed.first, 0, changed.size, z.cols), wants_t};
  return iterate_in_range(work, active);
}

template <Scalar T>
Scratch reduce_to_schur_scratch(Index n) {
  return InColumnMajor<T>::scratch() | iterate_qr_scratch<T>(n);
}

AOCL_INSTANTIATE_FUNCTION(iterate_qr);
AOCL_INSTANTIATE_FUNCTION(iterate_qr_scratch);
AOCL_INSTANTIATE_FUNCTION(reduce_to_schur);
AOCL_INSTANTIATE_FUNCTION(reduce_to_schur_scratch);

}  // namespace aocl::flame
