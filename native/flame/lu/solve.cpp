#include "core/threads/cancellation.hpp"
#include "flame/lu/lu.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/swaps.hpp"
#include "flame/triangular/triangular.hpp"
#include "generated/tuned/lu.hpp"

namespace aocl::flame {

template <Scalar T>
void solve_lu(ConstMatrix<T> factors, const Pivot* pivots, Op op, const Matrix<T>& b) {
  const Swaps swaps{{pivots, pivots != nullptr ? b.rows : 0, 1}};
  if (op.transposes) {
    solve_left(op(upper(factors)), b);
    solve_left(op(unit_lower(factors)), b);
    swap_rows(b, swaps.undone());
  } else {
    swap_rows(b, swaps);
    solve_left(op(unit_lower(factors)), b);
    solve_left(op(upper(factors)), b);
  }
}

/// A⁻¹ = X P, where X L = U⁻¹. X takes the place of both, from the last panel to the first, so each
/// panel of L is moved aside just before it is needed.
template <Scalar T>
Breakdown invert_lu(const Matrix<T>& factors, const Pivot* pivots) {
  const Index n = factors.rows;
  if (n == 0) return std::nullopt;
  const Index width = smaller(panel_width(tuned::lu::inverse_panel(n)), n);
  const ScratchMatrix<T> aside(n, width);
  if (const Breakdown zero = invert_lower(factors.transposed(), false)) return zero;
  // The first panel has the most work, so it is the last that may be narrow.
  for (Index first = (n - 1) / width * width; first >= 0 && !cancelled(); first -= width) {
    const Matrix<T> x = factors.columns({first, width});
    const Matrix<T> l = aside.block(0, 0, n - first, x.cols);
    assign(l, x.from(first, 0));
    fill(below_diagonal(x.from(first, 0)), 0);
    subtract_product(x, factors.from(0, first + x.cols), l.from(x.cols, 0));
    solve_right(x, unit_lower(l.top(x.cols)));
  }
  swap_rows(factors.transposed(), Swaps{{pivots, n, 1}}.undone());
  return std::nullopt;
}

template <Scalar T>
Scratch invert_lu_scratch(Index n) {
  return matrix_scratch<T>(n, smaller(panel_width(tuned::lu::inverse_panel(n)), n)) +
         blas_scratch(n, n);
}

AOCL_INSTANTIATE_FUNCTION(solve_lu);
AOCL_INSTANTIATE_FUNCTION(invert_lu);
AOCL_INSTANTIATE_FUNCTION(invert_lu_scratch);

}  // namespace aocl::flame
