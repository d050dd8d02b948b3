#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/householder/reflectors.hpp"
#include "flame/streamed/streamed.hpp"
#include "flame/support/swaps.hpp"
#include "flame/tiny.hpp"
#include "generated/tuned/converted.hpp"

namespace aocl::flame {
namespace {

/// A square matrix in blocks, with room for one of them.
template <Scalar T>
class Tiling {
 public:
  /// For work on so many right-hand sides.
  Tiling(const StreamedMatrix<T>& a, Index order, Index sides)
      : a_(a),
        order_(order),
        side_(smaller(panel_width(tuned::converted::block(sides)), larger(order_, 1))),
        memory_(side_ * side_) {}

  Index count() const { return ceil_div(order_, side_); }
  Range range_of(Index k) const { return {k * side_, smaller(side_, order_ - k * side_)}; }

  /// The rows of B that go with block k.
  Matrix<T> rows_of(const Matrix<T>& b, Index k) const { return b.from(k * side_, 0).top(side_); }

  Operand<T> block(Index i, Index j) const {
    return operand(a_.block(memory_.data, range_of(i), range_of(j)));
  }

  /// Takes block (i, j) of op(A) times its rows of X from those of Y.
  void subtract_term(const Matrix<T>& y, Op op, Index i, Index j, const Matrix<T>& x) const {
    subtract_product(rows_of(y, i), op(op.transposes ? block(j, i) : block(i, j)), rows_of(x, j));
  }

 private:
  StreamedMatrix<T> a_;
  Index order_;
  Index side_;
  ScratchVector<T> memory_;
};

}  // namespace

template <Scalar T>
void substitute_streamed(const StreamedMatrix<T>& a, bool is_lower, bool has_unit_diagonal, Op op,
                         const Matrix<T>& b) {
  const Tiling<T> tiles(a, b.rows, b.cols);
  const auto in_turn = [&](Index step) {
    return is_lower != op.transposes ? step : tiles.count() - 1 - step;
  };
  for (Index step = 0; step < tiles.count() && !cancelled(); ++step) {
    const Index k = in_turn(step);
    for (Index earlier = 0; earlier < step && !cancelled(); ++earlier)
      tiles.subtract_term(b, op, k, in_turn(earlier), b);
    const Triangle<T> corner{tiles.block(k, k), is_lower, has_unit_diagonal};
    substitute(op(corner), tiles.rows_of(b, k));
  }
}

template <Scalar T>
void solve_streamed(Structure structure, const StreamedMatrix<T>& factors, const Pivot* pivots,
                    Op op, const Matrix<T>& b) {
  if (structure == Structure::triangular) return substitute_streamed(factors, true, false, op, b);
  if (structure == Structure::general) {
    const Swaps swaps{{pivots, b.rows, 1}};
    if (!op.transposes) swap_rows(b, swaps);
    for (const bool is_lower : {!op.transposes, op.transposes})
      substitute_streamed(factors, is_lower, is_lower, op, b);
    if (op.transposes) swap_rows(b, swaps.undone());
    return;
  }
  const bool conjugates = op.conjugates != (op.transposes && structure != Structure::symmetric);
  if (conjugates) conjugate_in_place(b);
  if (structure == Structure::positive_definite) {
    for (const Op half : {as_it_is, as_adjoint}) substitute_streamed(factors, true, false, half, b);
  } else {
    solve_streamed_ldl<T>(factors.read, structure == Structure::hermitian, pivots, b);
  }
  if (conjugates) conjugate_in_place(b);
}

template <Scalar T>
void for_each_streamed(const StreamedMatrix<T>& a, Index order, Index sides, BlockUse<T> use) {
  const Tiling<T> tiles(a, order, sides);
  for (Index i = 0; i < tiles.count(); ++i) {
    for (Index j = 0; j < tiles.count() && !cancelled(); ++j)
      use(whole<const T>(tiles.block(i, j)), {tiles.range_of(i).first, tiles.range_of(j).first});
  }
}

template <Scalar T>
void reflect_streamed(BlockReader<T> read, ConstVector<T> tau, const Matrix<T>& b) {
  // Of a tall matrix too, a panel is only a small part.
  const Index width = smaller(panel_width(tuned::converted::reflectors), tau.size / 8 + 1);
  const ScratchMatrix<T> memory(b.rows, width);
  for (Index first = 0; first < tau.size && !cancelled(); first += width) {
    const Matrix<T> panel = memory.block(0, 0, b.rows - first, tau.size - first);
    read(first, first, panel);
    apply_reflectors<T>({panel, tau.part({first, panel.cols})}, as_adjoint, b.from(first, 0));
  }
}

AOCL_INSTANTIATE_FUNCTION(substitute_streamed);
AOCL_INSTANTIATE_FUNCTION(solve_streamed);
AOCL_INSTANTIATE_FUNCTION(for_each_streamed);
AOCL_INSTANTIATE_FUNCTION(reflect_streamed);

}  // namespace aocl::flame
