// The QR iteration for large matrices. Early deflation and sweeps take turns, and the eigenvalues
// that the first could not deflate are the shifts of the second.
//
// A sweep chases a chain of small bulges, three rows apart. The chain moves on within a window on
// the diagonal, and its reflectors then go through the rest of H, and through Z, as paths. That has
// less than half the operations of gathering them in a matrix and multiplying by it.
#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "flame/schur/bulge.hpp"
#include "flame/schur/deflation.hpp"
#include "flame/schur/schur.hpp"
#include "flame/support/column_major.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/row_strips.hpp"
#include "flame/support/safe_scale.hpp"
#include "generated/tuned/schur.hpp"

namespace aocl::flame {
namespace {

using tuned::schur::longest_chain;

Index advance_for(Index bulges) {
  return panel_width(larger(3 * bulges, tuned::schur::least_advance));
}

Index usual_window_for(Index order) {
  return smaller(panel_width(tuned::schur::window(order)) + 1, order - 1);
}

template <Scalar T>
void sweep(const SchurWork<T>& work, Range block, const Shifts<T>* shifts, Index bulges) {
  const Matrix<T>& h = work.h;
  const Index advance = advance_for(bulges);
  const ScratchVector<ReflectorStep<T>> paths(advance * bulges);
  const auto path_of = [&](Index bulge) { return paths.data + bulge * advance; };
  const auto reflect_path = path_kernels<T>().reflect;
  const Range reach = work.reach_of(block);

  for (Index lead = block.first; lead - 3 * (bulges - 1) < block.end() - 1 && !cancelled();
       lead += advance) {
    const auto steps_of = [&](Index bulge) {
      const auto limited = [&](Index k) {
        return std::clamp(k - 3 * bulge, block.first, block.end() - 1);
      };
      return Range{limited(lead), limited(lead + advance) - limited(lead)};
    };
    const Index top = steps_of(bulges - 1).first;
    const Range window{top, smaller(steps_of(0).end() + 2, block.end()) - top};
    for (Index b = 0; b < bulges; ++b) chase(h, block, shifts[b], steps_of(b), window, path_of(b));

    const auto follow = [&](const Matrix<T>& rows, bool conjugated) {
      change_in_strips(rows, conjugated, 5 * advance * bulges, [&](const Matrix<T>& strip) {
        for (Index b = 0; b < bulges; ++b) {
          const auto [first, count] = steps_of(b);
          if (count > 0) reflect_path(strip.columns({first - top, count + 2}), path_of(b), count);
        }
      });
    };
    follow(h.block(top, window.end(), window.size, reach.end() - window.end()).transposed(), true);
    follow(h.block(reach.first, top, top - reach.first, window.size), false);
    if (!work.z.empty()) follow(work.z.columns(window), false);
  }
}

/// Makes up to `most` pairs of the eigenvalues, least first, and returns how many.
template <Scalar T>
Index pair_up(const Vector<Complex<T>>& values, Shifts<T>* pairs, Index most) {
  const auto size = [](Complex<T> z) { return std::isnan(abs1(z)) ? 0 : abs1(z); };
  std::sort(values.data, values.data + values.size,
            [&](Complex<T> x, Complex<T> y) { return size(x) < size(y); });
  Index count = 0;
  const Complex<T>* waiting = nullptr;
  for (Index i = 0; i < values.size && count < most; ++i) {
    const Complex<T>& value = values[i];
    if (!ComplexScalar<T> && value.imag() != 0) {
      if (value.imag() > 0) pairs[count++] = {value, conjugate(value)};
    } else if (waiting == nullptr) {
      waiting = &value;
    } else {
      pairs[count++] = {*std::exchange(waiting, nullptr), value};
    }
  }
  if (count == 0 && waiting != nullptr) pairs[count++] = {*waiting, *waiting};
  return count;
}

/// Shifts that all come from one cluster do nothing to eigenvalues that are equally far from it.
/// Each bulge then meets the same matrix and makes the same reflectors, whose rounding errors add
/// up in Z and do not average out. A few shifts from the top of the block keep the matrix moving.
template <Scalar T>
void vary_clustered(const Matrix<T>& block, Shifts<T>* pairs, Index count) {
  Shifts<T> other = eigenvalues_of_pair<T>(block.block(0, 0, 2, 2));
  if (!ComplexScalar<T> && other[0].imag() == 0) other[1] = other[0];
  const Complex<T> least = pairs[0][0];
  if (count < 4 || !(0x1p10F * abs1(pairs[count - 1][0] - least) < abs1(other[0] - least))) return;
  for (Index k = count - 1; k > 1; k -= 8) pairs[k] = other;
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
    vary_clustered(square_at(h, block), shifts.data, bulges);
    if (!budget.spend(h, block, bulges)) return end;
    const Index chain = ceil_div(bulges, ceil_div(bulges, longest_chain));
    for (Index first = 0; first < bulges; first += chain)
      sweep(work, block, shifts.data + first, smaller(chain, bulges - first));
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
  const Index advance = advance_for(smaller(bulges, longest_chain));
  const Scratch chain =
      vector_scratch<ReflectorStep<T>>(advance * bulges) + strips_scratch<T>(advance + 3 * bulges);
  return vector_scratch<Complex<T>>(window + 1) + vector_scratch<Shifts<T>>(bulges) +
         (deflation_scratch<T>(n, smaller(window, n)) | chain);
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
