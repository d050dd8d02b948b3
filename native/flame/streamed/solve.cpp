#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/householder/reflectors.hpp"
#include "flame/streamed/streamed.hpp"
#include "flame/support/swaps.hpp"
#include "flame/tiny.hpp"
#include "generated/tuned/converted.hpp"

namespace aocl::flame {

template <Scalar T>
void substitute_streamed(const StreamedMatrix<T>& a, bool is_lower, bool has_unit_diagonal, Op op,
                         const Matrix<T>& b) {
  const Index n = b.rows;
  const Index side = smaller(panel_width(tuned::converted::block(b.cols)), larger(n, 1));
  const Index count = ceil_div(n, side);
  const ScratchVector<T> memory(side * side);
  // Blocks are counted in the order in which their unknowns are found.
  const auto range_of = [&](Index k) {
    const Index first = (is_lower != op.transposes ? k : count - 1 - k) * side;
    return Range{first, smaller(side, n - first)};
  };
  const auto rows_of_b = [&](Range rows) { return b.from(rows.first, 0).top(rows.size); };
  for (Index k = 0; k < count; ++k) {
    const Range own = range_of(k);
    for (Index earlier = 0; earlier < k; ++earlier) {
      if (cancelled()) return;
      const Range known = range_of(earlier);
      const Matrix<T> block =
          op.transposes ? a.block(memory.data, known, own) : a.block(memory.data, own, known);
      subtract_product(rows_of_b(own), op(operand(block)), rows_of_b(known));
    }
    const Triangle<T> corner{operand(a.block(memory.data, own, own)), is_lower, has_unit_diagonal};
    substitute(op(corner), rows_of_b(own));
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
AOCL_INSTANTIATE_FUNCTION(reflect_streamed);

}  // namespace aocl::flame
