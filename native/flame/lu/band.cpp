// A step touches only the rows that its columns reach down to, and the columns that its pivot rows
// reach across to.
#include <numeric>

#include "core/threads/cancellation.hpp"
#include "flame/kernels/bands.hpp"
#include "flame/kernels/leaves.hpp"
#include "flame/lu/lu.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/swaps.hpp"
#include "flame/triangular/triangular.hpp"
#include "generated/tuned/lu.hpp"

namespace aocl::flame {
namespace {

/// The end of the columns in which row i of the original matrix has elements.
template <Scalar T>
Index reach_of(const Banded<T>& a, Index i) {
  return smaller(i + a.above - a.below + 1, a.matrix.cols);
}

template <Scalar T>
bool suits_a_window(const Banded<T>& a) {
  return a.below < panel_width(tuned::lu::least_band_for_panels);
}

template <Scalar T>
Breakdown factor_in_window(const Banded<T>& a, Pivot* pivots) {
  const ScratchVector<T> window(band_lu_window(a));
  const Workspace rows(band_lu_rows(a) * bytes_of<void*>);
  return breakdown_at(kernels_for<BandLuKernels<T>>(settings().target)
                          .factor(a, pivots, window.data, rows.as<T*>(), cancelled));
}

/// A panel and the rows beside it each lack a corner, so they are worked on in full copies.
template <Scalar T>
Breakdown factor_by_panels(const Banded<T>& band, Pivot* pivots, Index width) {
  const Matrix<T>& a = band.matrix;
  const Index steps = smaller(a.rows, a.cols);
  const ScratchMatrix<T> panel_memory(smaller(width + band.below, a.rows), width);
  const ScratchMatrix<T> row_memory(width, smaller(band.above, a.cols));
  const auto load = [](const Banded<T>& part, const Matrix<T>& memory) {
    const Matrix<T> full = memory.block(0, 0, part.matrix.rows, part.matrix.cols);
    fill(whole(full), 0);
    copy_part<T>(part, full);
    return full;
  };
  const auto store = [](const Matrix<T>& full, const Banded<T>& part) {
    copy_part<T>({full, part.below, part.above}, part.matrix);
  };

  Breakdown first_zero;
  Index reach = 0;
  const Banded<T> room{a, band.below - band.above - 1, band.above};
  Index cleared = 0;
  for (Index first = 0; first < steps && !cancelled(); first += width) {
    const Index size = smaller(width, steps - first);
    const Index end = first + size;
    // The room for U is cleared as the steps come to it, which saves a pass over the band.
    const Index ahead = smaller(end + band.above, a.cols);
    const Index top = smaller(larger(cleared - band.above, 0), a.rows);
    fill(room.block(top, cleared, ahead - top, ahead - cleared), 0);
    cleared = ahead;
    const Banded<T> stored_panel = band.block(first, first, size + band.below, size);
    const Matrix<T> panel = load(stored_panel, panel_memory);
    const Breakdown zero = factor_lu(panel, pivots + first);
    if (zero && !first_zero) first_zero = first + *zero;

    for (Index j = first; j < end; ++j) {
      const Index p = first + pivots[j] - 1;
      pivots[j] = static_cast<Pivot>(p + 1);
      reach = larger(reach, reach_of(band, p));
    }
    for (Index l = end; l < reach; ++l) {
      const Vector<T> x = column(a, l);
      for (Index j = larger(first, l - band.above); j < end; ++j) std::swap(x[j], x[pivots[j] - 1]);
    }
    const Banded<T> stored_rows = band.block(first, end, size, larger(reach - end, 0));
    const Matrix<T> u01 = load(stored_rows, row_memory);
    solve_left(unit_lower(panel.top(size)), u01);
    store(u01, stored_rows);
    subtract_product(a.block(end, end, panel.rows - size, u01.cols), panel.from(size, 0), u01);

    // L fits the band again once its columns are rid of the later swaps.
    for (Index k = size - 1; k > 0; --k)
      swap_vectors(row(panel, k).head(k), row(panel, pivots[first + k] - 1 - first).head(k));
    store(panel, stored_panel);
  }
  return first_zero;
}

}  // namespace

template <Scalar T>
Breakdown factor_band_lu(const Banded<T>& a, Pivot* pivots) {
  if (a.matrix.empty()) return std::nullopt;
  if (a.below == 0) {
    std::iota(pivots, pivots + diagonal(a.matrix).size, 1);
    return first_zero(diagonal(a.matrix));
  }
  if (suits_a_window(a)) return factor_in_window(a, pivots);
  return factor_by_panels(a, pivots, panel_width(tuned::lu::band_panel(a.below)));
}

template <Scalar T>
Scratch band_lu_scratch(const Banded<T>& a) {
  if (a.matrix.empty() || a.below == 0) return {};
  if (suits_a_window(a))
    return vector_scratch<T>(band_lu_window(a)) + vector_scratch<void*>(band_lu_rows(a));
  const Index width = panel_width(tuned::lu::band_panel(a.below));
  const Index rows = smaller(width + a.below, a.matrix.rows);
  const Index cols = smaller(a.above, a.matrix.cols);
  return matrix_scratch<T>(rows, width) + matrix_scratch<T>(width, cols) +
         (lu_scratch<T>(rows, width) | blas_scratch(rows, cols));
}

template <Scalar T>
void solve_band_lu(ConstBanded<T> factors, const Pivot* pivots, Op op, const Matrix<T>& b) {
  const BandTriangle<T> l{{factors.matrix, factors.below, 0}, op, true, pivots};
  const BandTriangle<T> u{{factors.matrix, 0, factors.above}, op};
  substitute_in_band(op.transposes ? u : l, b);
  substitute_in_band(op.transposes ? l : u, b);
}

AOCL_INSTANTIATE_FUNCTION(factor_band_lu);
AOCL_INSTANTIATE_FUNCTION(band_lu_scratch);
AOCL_INSTANTIATE_FUNCTION(solve_band_lu);

}  // namespace aocl::flame
