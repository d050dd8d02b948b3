#include "flame/blas.hpp"
#include "flame/for_each_column.hpp"
#include "flame/support/parts.hpp"
#include "flame/tiny.hpp"
#include "flame/triangular/triangular.hpp"

namespace aocl::flame {

template <Scalar T>
Breakdown solve_triangular(const Triangle<T>& a, const Matrix<T>& b) {
  if (const Breakdown zero = a.unit ? Breakdown{} : first_zero(diagonal<const T>(a.matrix)))
    return zero;
  solve_left(a, b);
  return std::nullopt;
}

/// Either way the work goes down the stored columns: each is taken from the unknowns that follow,
/// or, transposed, gathers those that are known.
template <Scalar T>
void substitute_in_band(const BandTriangle<T>& a, const Vector<T>& x) {
  const auto [transposes, conjugates] = a.op;
  const Banded<const T> rest = a.band.without_diagonal();
  const bool ascending = (a.band.above == 0) != transposes;
  for (Index step = 0; step < x.size && goes_on_at(step); ++step) {
    const Index j = ascending ? step : x.size - 1 - step;
    const Vector<T> others = x.part(rest.rows_of(j));
    if (transposes) x[j] -= dot<T>(rest.stored(j), others, conjugates);
    if (!a.unit) x[j] = true_quotient(x[j], conjugate_if(conjugates, rest.matrix(j, j)));
    if (!transposes) subtract_multiple(others, x[j], rest.stored(j), conjugates);
  }
}

template <Scalar T>
Breakdown solve_band_triangular(const BandTriangle<T>& a, const Matrix<T>& b) {
  if (const Breakdown zero = a.unit ? Breakdown{} : first_zero(diagonal(a.band.matrix)))
    return zero;
  for_each_column(b, b.rows * smaller(a.band.below + a.band.above + 1, b.rows),
                  [&](const Vector<T>& x) { substitute_in_band(a, x); });
  return std::nullopt;
}

AOCL_INSTANTIATE_FUNCTION(solve_triangular);
AOCL_INSTANTIATE_FUNCTION(substitute_in_band);
AOCL_INSTANTIATE_FUNCTION(solve_band_triangular);

}  // namespace aocl::flame
