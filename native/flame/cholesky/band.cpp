// The factor has the band of the matrix, so a step touches only a small triangle after its columns.
#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/cholesky/cholesky.hpp"
#include "flame/kernels/bands.hpp"
#include "flame/kernels/leaves.hpp"
#include "flame/support/parts.hpp"
#include "flame/triangular/triangular.hpp"
#include "generated/tuned/cholesky.hpp"

namespace aocl::flame {
namespace {

bool suits_a_window(Index below) {
  return below < panel_width(tuned::cholesky::least_band_for_panels);
}

template <Scalar T>
Breakdown factor_in_window(const Banded<T>& a) {
  const ScratchVector<T> window(band_cholesky_window(a.matrix.rows, a.below));
  return breakdown_at(
      kernels_for<BandCholeskyKernels<T>>(settings().target).factor(a, window.data, cancelled));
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
  if (a.matrix.empty()) return std::nullopt;
  if (suits_a_window(a.below)) return factor_in_window(a);
  return factor_by_panels(a, panel_width(tuned::cholesky::band_panel(a.below)));
}

template <Scalar T>
Scratch band_cholesky_scratch(Index n, Index below) {
  if (suits_a_window(below)) return vector_scratch<T>(band_cholesky_window(n, below));
  const Index width = panel_width(tuned::cholesky::band_panel(below));
  const Index rows = smaller(width + below, n);
  return matrix_scratch<T>(rows, width) + (cholesky_scratch<T>(width) | blas_scratch(rows, rows));
}

template <Scalar T>
void solve_band_cholesky(ConstBanded<T> l, bool conjugated, const Matrix<T>& b) {
  BandTriangle<T> first{l, {false, conjugated}};
  if (l.runs_along_rows()) first = {l.transposed(), first.op.transposed()};
  substitute_in_band(first, b);
  substitute_in_band<T>({first.band, first.op.adjoint()}, b);
}

AOCL_INSTANTIATE_FUNCTION(factor_band_cholesky);
AOCL_INSTANTIATE_FUNCTION(band_cholesky_scratch);
AOCL_INSTANTIATE_FUNCTION(solve_band_cholesky);

}  // namespace aocl::flame
