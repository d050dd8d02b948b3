// A step touches only the rows that its columns reach down to, and the columns that its pivot rows
// reach across to.
#include "flame/for_each_column.hpp"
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
Breakdown factor_by_columns(const Banded<T>& band, Pivot* pivots) {
  const Matrix<T>& a = band.matrix;
  Breakdown first_zero;
  Index reach = 0;
  for (Index j = 0; j < smaller(a.rows, a.cols) && goes_on_at(j); ++j) {
    const Range under{j + 1, smaller(band.below, a.rows - j - 1)};
    Index p = j;
    for (Index i = under.first; i < under.end(); ++i) {
      if (abs1(a(i, j)) > abs1(a(p, j))) p = i;
    }
    pivots[j] = static_cast<Pivot>(p + 1);
    if (a(p, j) == T{0}) {
      if (!first_zero) first_zero = j;
      continue;
    }
    reach = larger(reach, reach_of(band, p));
    for (Index l = j; l < reach; ++l) std::swap(a(j, l), a(p, l));
    const Vector<T> multipliers = column(a, j).part(under);
    divide(multipliers, a(j, j));
    for (Index l = j + 1; l < reach; ++l)
      subtract_multiple(column(a, l).part(under), a(j, l), multipliers);
  }
  return first_zero;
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
  for (Index first = 0; first < steps && !cancelled(); first += width) {
    const Index size = smaller(width, steps - first);
    const Index end = first + size;
    const Banded<T> stored_panel = band.block(first, first, size + band.below, size);
    const Matrix<T> panel = load(stored_panel, panel_memory);
    const Breakdown zero = factor_lu(panel, pivots + first);
    if (zero && !first_zero) first_zero = first + *zero;

    for (Index j = first; j < end; ++j) {
      const Index p = first + pivots[j] - 1;
      pivots[j] = static_cast<Pivot>(p + 1);
      reach = larger(reach, reach_of(band, p));
      for (Index l = end; l < reach; ++l) std::swap(a(j, l), a(p, l));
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
  fill(Banded<T>{a.matrix, a.below - a.above - 1, a.above}, 0);
  const Index width = panel_width(tuned::lu::band_panel(a.below));
  return a.below < width ? factor_by_columns(a, pivots) : factor_by_panels(a, pivots, width);
}

template <Scalar T>
Scratch band_lu_scratch(const Banded<T>& a) {
  const Index width = panel_width(tuned::lu::band_panel(a.below));
  if (a.matrix.empty() || a.below < width) return {};
  const Index rows = smaller(width + a.below, a.matrix.rows);
  const Index cols = smaller(a.above, a.matrix.cols);
  return matrix_scratch<T>(rows, width) + matrix_scratch<T>(width, cols) +
         (lu_scratch<T>(rows, width) | blas_scratch(rows, cols));
}

template <Scalar T>
void solve_band_lu(ConstBanded<T> factors, const Pivot* pivots, Op op, const Matrix<T>& b) {
  const Index n = b.rows;
  const Banded<const T> l{factors.matrix, factors.below, -1};
  const BandTriangle<T> u{{factors.matrix, 0, factors.above}, op};
  for_each_column(b, n * smaller(factors.below + factors.above + 1, n), [&](const Vector<T>& x) {
    if (op.transposes) {
      substitute_in_band(u, x);
      for (Index j = n - 2; j >= 0 && l.below > 0 && goes_on_at(j); --j) {
        x[j] -= dot<T>(l.stored(j), x.part(l.rows_of(j)), op.conjugates);
        std::swap(x[j], x[pivots[j] - 1]);
      }
    } else {
      for (Index j = 0; j < n - 1 && l.below > 0 && goes_on_at(j); ++j) {
        std::swap(x[j], x[pivots[j] - 1]);
        subtract_multiple(x.part(l.rows_of(j)), x[j], l.stored(j), op.conjugates);
      }
      substitute_in_band(u, x);
    }
  });
}

AOCL_INSTANTIATE_FUNCTION(factor_band_lu);
AOCL_INSTANTIATE_FUNCTION(band_lu_scratch);
AOCL_INSTANTIATE_FUNCTION(solve_band_lu);

}  // namespace aocl::flame
