// With A00 = L00 L00ᴴ,
//
//   L10 = A10 L00⁻ᴴ    and    A11 - L10 L10ᴴ  is what remains to be factored.
//
// A large matrix does that panel by panel, and a diagonal block does it by halves, down to what
// one kernel takes.
#include <atomic>

#include "blis/level3/shared_factor.hpp"
#include "flame/blas.hpp"
#include "flame/cholesky/cholesky.hpp"
#include "flame/kernels/leaves.hpp"
#include "flame/kernels/packed_cholesky.hpp"
#include "flame/look_ahead.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/row_bands.hpp"
#include "flame/tiny.hpp"
#include "flame/triangular/triangular.hpp"
#include "generated/tuned/cholesky.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
Index most_packed() {
  const Index usual = ComplexScalar<T> ? tuned::cholesky::complex_most_packed
                                       : tuned::cholesky::real_most_packed(settings().target);
  return settings().panel_width ? leaf_size(usual) : usual;
}

template <Scalar T>
Breakdown factor_leaf(const Matrix<T>& a) {
  const Target target = settings().target;
  if (a.rows <= tuned::cholesky::most_unpacked(target) && suits_a_leaf(a))
    return breakdown_at(leaf_kernels<T>().cholesky(a));
  const auto kernel = kernels_for<PackedCholesky<T>>(target).factor;
  const ScratchVector<T> packed(PackedCholesky<T>::scratch_size(a.rows));
  if (a.row_stride == 1 || a.col_stride == 1) return breakdown_at(kernel(a, packed.data));
  const ScratchMatrix<T> dense(a.rows, a.cols);
  copy_part<T>(lower_part(a), dense);
  const Index column = kernel(dense, packed.data);
  copy_part<T>(lower_part(dense), a);
  return breakdown_at(column);
}

template <Scalar T>
Breakdown factor_by_halves(const Matrix<T>& a) {
  if (is_tiny(a) && try_tiny_cholesky(a)) return std::nullopt;
  if (a.rows <= most_packed<T>()) return factor_leaf(a);
  const auto [a00, a01, a10, a11] = a.quarters(half_of(a.rows));
  if (const Breakdown column = factor_by_halves(a00)) return column;
  solve_right(a10, lower(a00).adjoint());
  multiply_lower(a11, -1, a10, adjoint(a10), 1);
  if (const Breakdown column = factor_by_halves(a11)) return a00.rows + *column;
  return std::nullopt;
}

template <Scalar T>
Scratch halves_scratch(Index n) {
  const Index leaf = smaller(n, most_packed<T>());
  return vector_scratch<T>(PackedCholesky<T>::scratch_size(leaf)) + matrix_scratch<T>(leaf, leaf) +
         blas_scratch(n, n);
}

template <Scalar T>
Index width_for(Index remaining, const Settings& now = settings()) {
  return now.panel_width.value_or(tuned::cholesky::panel(remaining * parts<T>));
}

template <Scalar T>
Breakdown factor_by_panels(const Matrix<T>& a) {
  const Index n = a.rows;
  const Settings& now = settings();
  const Index widest = width_for<T>(n, now);
  blis::SharedFactor<T> shared[]{{n, widest, a.is_row_major()}, {n, widest, a.is_row_major()}};
  std::atomic<Index> breakdown{n};

  const auto factor = [&](Panel panel, Crew& crew) {
    if (breakdown < n) return;
    const auto [first, width] = panel.cols;
    const auto [a00, a01, a10, a11] = a.from(first, first).quarters(width);
    if (const Breakdown column = factor_by_halves(a00)) {
      breakdown = first + *column;
      return;
    }
    const Triangle<T> l00 = lower(a00);
    const Matrix<T> l10 = a10;
    for_each_band(&crew, l10.rows, width * width * parts<T> * parts<T> / 2, [&](Range band) {
      solve_right(l10.block(band.first, 0, band.size, l10.cols), l00.adjoint());
    });
    shared[panel.slot].set({l10}, &crew);
  };
  const auto update = [&](Panel panel, Range cols) {
    // A step whose own panel is sound is finished, so that its result does not depend on timing.
    if (breakdown < panel.cols.end()) return;
    const auto [first, width] = panel.cols;
    const auto [a00, a01, a10, a11] = a.from(first, first).quarters(width);
    shared[panel.slot].multiply(-1, adjoint(a10), 1, a11, {cols.first - first - width, cols.size},
                                {blis::Structure::c, true});
  };
  factor_with_look_ahead<T>({now, n, n, [&](Index left) { return width_for<T>(left, now); }, factor,
                             update, halves_scratch<T>(n)});
  return breakdown < n ? Breakdown{breakdown} : std::nullopt;
}

}  // namespace

template <Scalar T>
Breakdown factor_cholesky(const Matrix<T>& a) {
  return a.rows > most_packed<T>() && repays_look_ahead(a.rows, a.rows, width_for<T>(0))
             ? factor_by_panels(a)
             : factor_by_halves(a);
}

template <Scalar T>
Scratch cholesky_scratch(Index n) {
  const Scratch by_halves = halves_scratch<T>(n);
  if (!repays_look_ahead(n, n, width_for<T>(0))) return by_halves;
  const Scratch shared = shared_factor_scratch<T>(n, width_for<T>(n));
  return shared + shared + look_ahead_scratch(n) + by_halves;
}

template <Scalar T>
void solve_cholesky(const Triangle<T>& l, const Matrix<T>& b) {
  solve_left(l, b);
  solve_left(l.adjoint(), b);
}

template <Scalar T>
Breakdown invert_cholesky(const Matrix<T>& l) {
  if (const Breakdown zero = invert_lower(l, false)) return zero;
  square_lower(l);
  return std::nullopt;
}

AOCL_INSTANTIATE_FUNCTION(factor_cholesky);
AOCL_INSTANTIATE_FUNCTION(cholesky_scratch);
AOCL_INSTANTIATE_FUNCTION(solve_cholesky);
AOCL_INSTANTIATE_FUNCTION(invert_cholesky);

}  // namespace aocl::flame
