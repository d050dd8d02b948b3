// The factor has the band of the matrix, so a step touches only a small triangle after its columns.
#include "flame/blas.hpp"
#include "flame/cholesky/cholesky.hpp"
#include "flame/for_each_column.hpp"
#include "flame/support/parts.hpp"
#include "flame/triangular/triangular.hpp"
#include "generated/tuned/cholesky.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
Breakdown factor_by_columns(const Banded<T>& band) {
  const Matrix<T>& a = band.matrix;
  for (Index j = 0; j < a.rows; ++j) {
    const Real<T> square = std::real(a(j, j));
    a(j, j) = square > 0 ? std::sqrt(square) : square;
    if (!(square > 0)) return j;
    const Vector<T> l = band.stored(j).from(1);
    divide(l, a(j, j));
    for (Index k = 0; k < l.size; ++k) {
      subtract_multiple(column(a, j + 1 + k).part({j + 1 + k, l.size - k}), conjugate(l[k]),
                        l.from(k));
    }
  }
  return std::nullopt;
}

/// A panel lacks a corner, so it is worked on in a full copy.
template <Scalar T>
Breakdown factor_by_panels(const Banded<T>& band, Index width) {
  const Index n = band.matrix.rows;
  const ScratchMatrix<T> memory(smaller(width + band.below, n), width);
  for (Index first = 0; first < n && !cancelled(); first += width) {
    const Banded<T> stored = band.block(first, first, width + band.below, width);
    const Matrix<T> panel = memory.block(0, 0, stored.matrix.rows, stored.matrix.cols);
    fill(whole(panel), 0);
    copy_part<T>(stored, panel);
    const auto [l00, l01, l10, l11] = panel.quarters(panel.cols);
    const Breakdown column = factor_cholesky(l00);
    if (!column) solve_right(l10, lower(l00).adjoint());
    copy_part<T>({panel, band.below, 0}, stored.matrix);
    if (column) return first + *column;

    const Index end = first + panel.cols;
    const Matrix<T> a11 = band.matrix.block(end, end, l10.rows, l10.rows);
    if (a11.has_dense_columns() || a11.has_dense_rows()) {
      multiply_lower(a11, -1, l10, adjoint(l10), 1);
      continue;
    }
    // Level 3 would buffer the whole square, and the upper half of that is not there.
    for (Index k = 0; k < a11.cols; ++k) {
      subtract_product(a11.block(k, k, a11.rows, 1), l10.from(k, 0),
                       adjoint(l10.from(k, 0).top(1)));
    }
  }
  return std::nullopt;
}

}  // namespace

template <Scalar T>
Breakdown factor_band_cholesky(const Banded<T>& a) {
  const Index width = panel_width(tuned::cholesky::band_panel(a.below));
  return a.below < width ? factor_by_columns(a) : factor_by_panels(a, width);
}

template <Scalar T>
Scratch band_cholesky_scratch(Index n, Index below) {
  const Index width = panel_width(tuned::cholesky::band_panel(below));
  if (below < width) return {};
  const Index rows = smaller(width + below, n);
  return matrix_scratch<T>(rows, width) + (cholesky_scratch<T>(width) | blas_scratch(rows, rows));
}

template <Scalar T>
void solve_band_cholesky(ConstBanded<T> l, bool conjugated, const Matrix<T>& b) {
  BandTriangle<T> first{l, {false, conjugated}};
  if (l.runs_along_rows()) first = {l.transposed(), first.op.transposed()};
  const BandTriangle<T> second{first.band, first.op.adjoint()};
  for_each_column(b, 2 * b.rows * smaller(l.below + 1, b.rows), [&](const Vector<T>& x) {
    substitute_in_band(first, x);
    substitute_in_band(second, x);
  });
}

AOCL_INSTANTIATE_FUNCTION(factor_band_cholesky);
AOCL_INSTANTIATE_FUNCTION(band_cholesky_scratch);
AOCL_INSTANTIATE_FUNCTION(solve_band_cholesky);

}  // namespace aocl::flame
