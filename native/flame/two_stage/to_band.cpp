// The first stage. The QR factorization of a panel gives Q = I - V T Vᴴ, and with P = V T a
// Hermitian matrix becomes
//
//   Qᴴ A Q = A - V Wᴴ - W Vᴴ,   where  X = A P  and  W = X - V (Pᴴ X) / 2.
//
// A general one takes a panel of columns and then one of rows, whose vectors are U, and becomes
// A - V Yᵀ - X Uᵀ. Either way the rest of the matrix is changed once for each step, and meanwhile
// one thread looks ahead and factors the next panel.
#include "core/threads/cancellation.hpp"
#include "core/threads/share_work.hpp"
#include "flame/householder/block_reflector.hpp"
#include "flame/kernels/panel_product.hpp"
#include "flame/qr/qr.hpp"
#include "flame/support/parts.hpp"
#include "flame/two_stage/panel_product.hpp"
#include "flame/two_stage/two_stage.hpp"
#include "generated/tuned/two_stage.hpp"

namespace aocl::flame {
namespace {

/// Factors a panel in place, copies V out, and sets P to V T or its conjugate. A panel with too few
/// rows gets columns of zeros in both.
template <Scalar T>
void factor_band_panel(const Matrix<T>& panel, const Vector<T>& taus, const Matrix<T>& v,
                       const RowPanel<T>& p, bool conjugated) {
  const Vector<T> tau = taus.head(smaller(panel.rows, panel.cols));
  factor_qr(panel, tau);
  unpack_vectors<T>(v, panel);
  const ScratchMatrix<T> t(v.cols, v.cols);
  for (Index k = 0; k < v.cols; ++k) t(k, k) = k < tau.size ? tau[k] : T{0};
  complete_triangle<T>(t, v);
  const Op op{false, conjugated};
  set_product(p.top(v.rows), op(operand(v)), op(operand<T>(t)));
}

template <Scalar T>
Scratch band_panel_scratch(Index rows, Index width) {
  return qr_scratch<T>(rows, width) |
         (matrix_scratch<T>(width, width) + block_reflector_scratch<T>(rows, width, width));
}

/// C -= L R, or only its lower triangle. `look_ahead` is called once the first `width` columns are
/// done.
template <Scalar T>
void update_by_tiles(const Matrix<T>& c, const Operand<T>& l, const Operand<T>& r, bool is_lower,
                     Index width, FunctionRef<void()> look_ahead) {
  const Index tile_cols = 2 * panel_width(tuned::two_stage::update_panel(c.cols));
  const Index tile_rows = tuned::two_stage::update_aspect * tile_cols;
  const auto update = [&](Range rows, Range cols) {
    Matrix<T> tile = c.block(rows.first, cols.first, rows.size, cols.size);
    const Operand<T> left = l.block(rows.first, 0, rows.size, l.cols);
    const Operand<T> right = r.block(0, cols.first, r.rows, cols.size);
    const Index square = is_lower && rows.first == cols.first ? tile.cols : 0;
    if (square > 0)
      multiply_lower(tile.top(square), -1, left.block(0, 0, square, l.cols), right, 1);
    subtract_product(tile.from(square, 0), left.block(square, 0, tile.rows, l.cols), right);
  };
  update({0, c.rows}, {0, width});
  const Index in_a_column = ceil_div(c.rows, tile_rows);
  const Index microseconds =
      c.rows * c.cols * width * bytes_of<T> * parts<T> / tuned::two_stage::bytes_in_a_microsecond;
  share_work(
      1 + in_a_column * ceil_div(larger(c.cols - width, 0), tile_cols), {max_threads, microseconds},
      bytes_to_reserve<T>(blas_scratch(larger(tile_rows, l.cols), larger(tile_cols, l.cols))),
      [&](Index task) {
        if (cancelled()) return;
        if (task == 0) return look_ahead();
        const Index j = width + (task - 1) / in_a_column * tile_cols;
        const Index i = (is_lower ? j : 0) + (task - 1) % in_a_column * tile_rows;
        if (i < c.rows) update({i, tile_rows}, {j, tile_cols});
      });
}

/// Of all that a step of either reduction calls.
template <Scalar T>
Scratch band_step_scratch(Index rows, Index cols, Index width) {
  return RowPanel<T>::scratch(rows, width) + matrix_scratch<T>(width, width) +
         (band_panel_scratch<T>(rows, width) | RowPanel<T>::multiply_scratch(width)) +
         blas_scratch(rows, larger(cols, 2 * width));
}

}  // namespace

template <Scalar T>
Index intermediate_width() {
  return round_up(panel_width(panel_row_bytes / bytes_of<T>), bundle_sweeps);
}

template <Scalar T>
void reduce_to_hermitian_band(const Matrix<T>& a, Index width, const Vector<T>& tau) {
  if (a.rows <= width) return;
  // Each is (V W V), which has both factors of an update. Steps take them in turn.
  const ScratchMatrix<T> memory(a.rows, 6 * width);
  const auto factors_at = [&](Index first) {
    return memory.block(0, first / width % 2 * 3 * width, a.rows - first - width, 3 * width);
  };
  const ScratchMatrix<T> overlaps(width, width);
  const RowPanel<T> p(a.rows, width);
  const auto factor = [&](Index first) {
    if (first + width >= a.rows) return;
    const Matrix<T> factors = factors_at(first);
    factor_band_panel(a.from(first + width, first).left(width), tau.from(first),
                      factors.left(width), p, false);
    assign(factors.from(0, 2 * width), factors.left(width));
  };

  factor(0);
  for (Index first = 0; first + width < a.rows && !cancelled(); first += width) {
    const Matrix<T> rest = a.from(first + width, first + width);
    const Matrix<T> factors = factors_at(first);
    const Matrix<T> w = factors.columns({width, width});
    p.multiply(w, rest, true);
    set_product(overlaps, adjoint(w), p.top(rest.rows));
    multiply(w, Real<T>{-0.5}, factors.left(width), overlaps, 1);
    update_by_tiles<T>(rest, {factors.left(2 * width)}, adjoint(factors.from(0, width)), true,
                       width, [&] { factor(first + width); });
  }
}

template <Scalar T>
Scratch to_hermitian_band_scratch(Index n, Index width) {
  return matrix_scratch<T>(n, 6 * width) + band_step_scratch<T>(n, n, width);
}

template <Scalar T>
void reduce_to_upper_band(const Matrix<T>& a, Index width, const Vector<T>& tau_q,
                          const Vector<T>& tau_p) {
  // Steps take two of (V X) in turn, and the other factor is (Y U).
  const ScratchMatrix<T> lefts(a.rows, 4 * width);
  const auto left_at = [&](Index first) {
    return lefts.block(first, first / width % 2 * 2 * width, a.rows, 2 * width);
  };
  const ScratchMatrix<T> rights(a.cols, 2 * width);
  const ScratchMatrix<T> overlaps(width, width);
  const RowPanel<T> p(a.rows, width);
  const auto factor = [&](Index first) {
    const Matrix<T> panel = a.from(first, first).left(width);
    if (first + width >= a.cols) return factor_qr(panel, tau_q.from(first));
    factor_band_panel(panel, tau_q.from(first), left_at(first).left(width), p, true);
  };

  factor(0);
  for (Index first = 0; first + width < a.cols && !cancelled(); first += width) {
    const Matrix<T> later = a.from(first, first + width);
    const Matrix<T> right = rights.top(later.cols);
    const Matrix<T> y = right.left(width);
    p.multiply(y, later.transposed(), false);
    subtract_product(later.top(width), left_at(first).block(0, 0, width, width), y.transposed());
    factor_band_panel(later.top(width).transposed(), tau_p.from(first), right.from(0, width), p,
                      true);

    const Matrix<T> rest = later.from(width, 0);
    const Matrix<T> left = left_at(first).from(width, 0);
    const Matrix<T> x = left.from(0, width);
    p.multiply(x, rest, false);
    set_product(overlaps, y.transposed(), p.top(rest.cols));
    subtract_product(x, left.left(width), overlaps);
    update_by_tiles<T>(rest, {left}, {right.transposed()}, false, width,
                       [&] { factor(first + width); });
  }
}

template <Scalar T>
Scratch to_upper_band_scratch(Index rows, Index cols, Index width) {
  return matrix_scratch<T>(rows, 4 * width) + matrix_scratch<T>(cols, 2 * width) +
         band_step_scratch<T>(rows, cols, width);
}

AOCL_INSTANTIATE_FUNCTION(intermediate_width);
AOCL_INSTANTIATE_FUNCTION(reduce_to_hermitian_band);
AOCL_INSTANTIATE_FUNCTION(to_hermitian_band_scratch);
AOCL_INSTANTIATE_FUNCTION(reduce_to_upper_band);
AOCL_INSTANTIATE_FUNCTION(to_upper_band_scratch);

}  // namespace aocl::flame
