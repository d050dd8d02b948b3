// l_i = e_i / d_i, and d_(i+1) loses |e_i|² / d_i.
#include "flame/cholesky/cholesky.hpp"
#include "flame/for_each_column.hpp"

namespace aocl::flame {

template <Scalar T>
Breakdown factor_tridiagonal_cholesky(const Vector<Real<T>>& middle, T* below) {
  for (Index i = 0; i < middle.size; ++i) {
    if (!(middle[i] > 0)) return i;
    if (i + 1 == middle.size) break;
    const T original = below[i];
    below[i] = original / middle[i];
    middle[i + 1] -= std::real(times(below[i], conjugate(original)));
  }
  return std::nullopt;
}

template <Scalar T>
void solve_tridiagonal_cholesky(const Real<T>* middle, const T* below, bool conjugated,
                                const Matrix<T>& b) {
  const Index n = b.rows;
  for_each_column(b, 8 * n, [&](const Vector<T>& x) {
    for (Index i = 1; i < n; ++i) x[i] -= times(conjugate_if(conjugated, below[i - 1]), x[i - 1]);
    x[n - 1] /= middle[n - 1];
    for (Index i = n - 2; i >= 0; --i)
      x[i] = x[i] / middle[i] - times(conjugate_if(!conjugated, below[i]), x[i + 1]);
  });
}

AOCL_INSTANTIATE_FUNCTION(factor_tridiagonal_cholesky);
AOCL_INSTANTIATE_FUNCTION(solve_tridiagonal_cholesky);

}  // namespace aocl::flame
