#include "flame/qr/qr.hpp"
#include "flame/scratch.hpp"
#include "flame/support/comfortable_scale.hpp"
#include "flame/svd/svd.hpp"

namespace aocl::flame {

template <Scalar T>
bool singular_values(const Matrix<T>& a, const Vector<Real<T>>& values) {
  if (a.empty()) return true;
  Matrix<T> tall = a.rows < a.cols ? a.transposed() : a;
  const Index n = tall.cols;
  const ScratchMatrix<T> taus(n, 2);
  const ScratchVector<Real<T>> e(n - 1);
  const ComfortableScale<T> scale(whole(a), std::sqrt(least_normal<T>) / unit_roundoff<T>);
  // Half the work of bidiagonalizing is level 2, so a matrix that is not near square is cut down.
  if (4 * tall.rows > 5 * n) {
    factor_qr(tall, column(taus, 0));
    tall = tall.top(n);
    fill(below_diagonal(tall), 0);
  }
  bidiagonalize<T>(tall, {values, e}, column(taus, 0), column(taus, 1));
  const bool converged = diagonalize_bidiagonal<Real<T>>({values, e});
  scale.undo(whole(values.as_column()));
  return converged;
}

AOCL_INSTANTIATE_FUNCTION(singular_values);

}  // namespace aocl::flame
