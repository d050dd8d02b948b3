#include "flame/schur/orthonormal.hpp"

#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/scratch.hpp"
#include "flame/support/trial_values.hpp"

namespace aocl::flame {

/// Ordinary matrices leave the elements of Zᴴ Z - I at 3 or 4 u, in the mean of their squares.
template <Scalar T>
bool seems_orthonormal(const Matrix<T>& z) {
  const ScratchVector<T> x(z.cols);
  const ScratchVector<T> image(z.rows);
  fill_with_trial_values(x.as_column(), 1);
  const Real<T> length = blis::norm<T>(x);
  set_product(image.as_column(), z, x.as_column());
  multiply(x.as_column(), 1, adjoint(z), image.as_column(), -1);
  return blis::norm<T>(x) <=
         6 * unit_roundoff<T> * std::sqrt(static_cast<Real<T>>(z.cols)) * length;
}

/// Gram and Schmidt's method on panels. Within one, Z (I - E / 2) removes the error E = Zᴴ Z - I.
template <Scalar T>
void restore_orthonormality(const Matrix<T>& z) {
  const Index width = smaller(panel_width(48), z.cols);
  const ScratchMatrix<T> errors(z.cols, width);
  const ScratchMatrix<T> change(z.rows, width);
  for (Index first = 0; first < z.cols && !cancelled(); first += width) {
    const Matrix<T> panel = z.columns({first, width});
    const Matrix<T> so_far = z.left(first + panel.cols);
    const Matrix<T> e = errors.block(0, 0, so_far.cols, panel.cols);
    set_product(e, adjoint(so_far), panel);
    for (Index j = 0; j < e.cols; ++j) {
      e(first + j, j) -= 1;
      for (Index i = first; i < e.rows; ++i) e(i, j) /= 2;
    }
    set_product(change.left(e.cols), so_far, e);
    for (Index j = 0; j < e.cols; ++j) blis::axpy<T>(-1, column(change, j), column(panel, j));
  }
}

AOCL_INSTANTIATE_FUNCTION(seems_orthonormal);
AOCL_INSTANTIATE_FUNCTION(restore_orthonormality);

}  // namespace aocl::flame
