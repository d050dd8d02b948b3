// After the first columns [A00; A10] have been factored and their swaps applied to the rest,
//
//   U01 = L00⁻¹ A01    and    A11 - L10 U01  is what remains to be factored.
//
// A large matrix does that panel by panel, and a panel does it by halves. What fits in L2 goes to
// crout.cpp.
#include <numeric>

#include "blis/level3/shared_factor.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "core/threads/share_work.hpp"
#include "flame/kernels/leaves.hpp"
#include "flame/look_ahead.hpp"
#include "flame/lu/crout.hpp"
#include "flame/lu/lu.hpp"
#include "flame/support/row_bands.hpp"
#include "flame/support/swaps.hpp"
#include "flame/tiny.hpp"
#include "generated/tuned/look_ahead.hpp"
#include "generated/tuned/lu.hpp"
#include "generated/tuned/triangular_product.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
Breakdown factor_leaf(const Matrix<T>& a, Pivot* pivots) {
  const auto kernel = leaf_kernels<T>().lu;
  if (a.has_dense_columns()) return breakdown_at(kernel(a, pivots, 0));
  const ScratchMatrix<T> dense(a.rows, a.cols);
  assign(dense, a);
  const Index zero = kernel(dense, pivots, 0);
  assign(a, dense);
  return breakdown_at(zero);
}

void shift(Pivot* pivots, Range which) {
  for (Index k = which.first; k < which.end(); ++k) pivots[k] += static_cast<Pivot>(which.first);
}

template <Scalar T>
Breakdown factor_by_halves(const Matrix<T>& a, Pivot* pivots, Crew* crew) {
  if (is_tiny(a)) return factor_tiny_lu(a, pivots);
  if (a.cols <= leaf_size(tuned::lu::leaf(a.rows))) return factor_leaf(a, pivots);
  const Index steps = smaller(a.rows, a.cols);
  if (cancelled()) {
    // Callers go on to apply the swaps, so they must name rows that exist.
    std::iota(pivots, pivots + steps, 1);
    return std::nullopt;
  }
  const Index half = steps < a.cols ? steps : half_of(steps);
  const auto [a00, a01, a10, a11] = a.quarters(half);
  const Swaps swaps{{pivots, steps, 1}};

  const Breakdown early = factor_by_halves(a.left(half), pivots, crew);
  swap_rows(a.from(0, half), swaps.part({0, half}));
  solve_left(unit_lower(a00), a01);
  if (a11.empty()) return early;
  subtract_by_bands(crew, a11, a10, a01);
  const Breakdown late = factor_by_halves(a11, pivots + half, crew);
  shift(pivots, {half, steps - half});
  swap_rows(a.left(half), swaps.part({half, steps - half}));
  return early || !late ? early : half + *late;
}

template <Scalar T>
Scratch halves_scratch(Index rows, Index cols) {
  const Index leaf = leaf_size(larger(tuned::lu::leaf(0), tuned::lu::leaf(rows)));
  return matrix_scratch<T>(rows, smaller(cols, leaf)) + blas_scratch(rows, cols);
}

/// Wide panels make the update efficient, and narrow ones keep the threads that update fed.
template <Scalar T>
Index width_for(Index remaining, const Settings& now = settings()) {
  return now.panel_width.value_or(tuned::lu::panel(remaining * parts<T>));
}

template <Scalar T>
Breakdown factor_by_panels(const Matrix<T>& a, Pivot* pivots) {
  const Index steps = smaller(a.rows, a.cols);
  const Swaps swaps{{pivots, steps, 1}};
  const Settings& now = settings();
  const Index widest = width_for<T>(steps, now);
  blis::SharedFactor<T> l10[]{{a.rows, widest, a.is_row_major()},
                              {a.rows, widest, a.is_row_major()}};
  const ScratchVector<Index> ends(steps + 1);
  Index panels = 0;
  ends[0] = 0;
  Breakdown first_zero;
  // An abort leaves the later pivots as they are, and they must still name rows.
  std::iota(pivots, pivots + steps, 1);
  // However the threads cut an update, its solve takes one path, and so gives the same bits.
  static_assert(tuned::triangular_product::most_few_rows(max_panel_width) <
                tuned::look_ahead::update_unit);

  const auto record = [&](Range cols, Breakdown zero) {
    if (zero && !first_zero) first_zero = cols.first + *zero;
    shift(pivots, cols);
    ends[++panels] = cols.end();
  };
  const auto factor = [&](Panel panel, Crew& crew) {
    const auto [first, width] = panel.cols;
    const Matrix<T> columns = a.from(first, first).left(width);
    record(panel.cols, factor_by_halves(columns, pivots + first, &crew));
    l10[panel.slot].set({columns.from(width, 0)}, &crew);
  };
  const auto update = [&](Panel panel, Range cols) {
    const auto [first, width] = panel.cols;
    const Matrix<T> u01 = a.block(first, cols.first, width, cols.size);
    swap_rows(a.columns(cols), swaps.part(panel.cols));
    solve_left(unit_lower(a.block(first, first, width, width)), u01);
    l10[panel.slot].multiply(-1, {u01}, 1, a.columns(cols).from(first + width, 0), {0, cols.size});
  };
  const Index tail = crout_tail<T>(a.rows, a.cols, width_for<T>(0));
  factor_with_look_ahead<T>({now, a.rows, a.cols, [&](Index n) { return width_for<T>(n, now); },
                             factor, update, halves_scratch<T>(a.rows, a.cols), tail});
  if (cancelled()) return first_zero;
  if (const Index first = steps - tail; tail > 0)
    record({first, tail}, factor_by_crout(a.from(first, first), pivots + first));

  // Each panel gets all the later swaps in one pass.
  share_work(panels - 1, threads_for_streaming(a.rows * steps * bytes_of<T>), 0, [&](Index panel) {
    if (cancelled()) return;
    const Index end = ends[panel + 1];
    swap_rows(a.columns({ends[panel], end - ends[panel]}), swaps.part({end, steps - end}));
  });
  return first_zero;
}

}  // namespace

template <Scalar T>
Breakdown factor_lu(const Matrix<T>& a, Pivot* pivots) {
  if (a.empty()) return std::nullopt;
  if (suits_crout<T>(a.rows, a.cols)) return factor_by_crout(a, pivots);
  return repays_look_ahead(a.rows, a.cols, width_for<T>(0)) ? factor_by_panels(a, pivots)
                                                            : factor_by_halves(a, pivots, nullptr);
}

template <Scalar T>
Scratch lu_scratch(Index rows, Index cols) {
  const Index steps = smaller(rows, cols);
  if (steps == 0) return {};
  const Scratch by_halves = halves_scratch<T>(rows, cols) | crout_scratch<T>(rows, cols);
  const Index tallest = most_look_ahead_rows(rows, cols, width_for<T>(0));
  if (tallest == 0) return by_halves;
  const Scratch l10 = shared_factor_scratch<T>(tallest, width_for<T>(steps));
  return l10 + l10 + vector_scratch<Index>(steps + 1) + look_ahead_scratch(cols) + by_halves;
}

AOCL_INSTANTIATE_FUNCTION(factor_lu);
AOCL_INSTANTIATE_FUNCTION(lu_scratch);

}  // namespace aocl::flame
