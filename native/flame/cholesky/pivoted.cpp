// Choosing a pivot takes only the diagonal of what remains. So that is kept up to date, and the
// rest of the matrix is updated once for each panel.
#include <numeric>

#include "core/threads/cancellation.hpp"
#include "flame/cholesky/cholesky.hpp"
#include "flame/support/swaps.hpp"
#include "generated/tuned/cholesky.hpp"

namespace aocl::flame {

template <Scalar T>
Index factor_pivoted_cholesky(const Matrix<T>& a, Pivot* order, Real<T> tolerance) {
  using R = Real<T>;
  const Index n = a.rows;
  const Index width = panel_width(tuned::cholesky::pivoted_panel);
  const ScratchVector<R> remaining(n);
  std::iota(order, order + n, 1);

  for (Index first = 0; first < n && !cancelled(); first += width) {
    const Index end = smaller(first + width, n);
    for (Index i = first; i < n; ++i) remaining[i] = std::real(a(i, i));
    for (Index j = first; j < end; ++j) {
      Index p = j;
      for (Index i = j + 1; i < n; ++i) {
        if (remaining[i] > remaining[p]) p = i;
      }
      const R square = remaining[p];
      if (j == 0 && !(tolerance >= 0)) tolerance = static_cast<R>(n) * unit_roundoff<T> * square;
      if (!(square > (j == 0 ? 0 : tolerance))) {
        if (j > 0) a(j, j) = square;
        return j;
      }
      swap_symmetrically(a, j, p, true);
      std::swap(order[j], order[p]);
      remaining[p] = remaining[j];

      const Matrix<T> earlier = a.block(j, first, n, j - first);
      const Vector<T> l = column(a, j).from(j + 1);
      subtract_product(l.as_column(), earlier.from(1, 0), adjoint(earlier.top(1)));
      a(j, j) = std::sqrt(square);
      divide(l, a(j, j));
      for (Index i = 0; i < l.size; ++i) remaining[j + 1 + i] -= abs2(l[i]);
    }
    const Matrix<T> l10 = a.block(end, first, n, end - first);
    multiply_lower(a.from(end, end), -1, l10, adjoint(l10), 1);
  }
  return n;
}

template <Scalar T>
Scratch pivoted_cholesky_scratch(Index n) {
  return vector_scratch<Real<T>>(n) + blas_scratch(n, n);
}

AOCL_INSTANTIATE_FUNCTION(factor_pivoted_cholesky);
AOCL_INSTANTIATE_FUNCTION(pivoted_cholesky_scratch);

}  // namespace aocl::flame
