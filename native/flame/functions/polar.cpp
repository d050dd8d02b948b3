// From A = W S Vᴴ follow U = W Vᴴ, and P = V S Vᴴ on the right or W S Wᴴ on the left.
#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/functions/functions.hpp"
#include "flame/scratch.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "flame/svd/svd.hpp"

namespace aocl::flame {

template <Scalar T>
Finding decompose_polar(const Matrix<T>& a, bool is_left, const Matrix<T>& u, const Matrix<T>& p) {
  using R = Real<T>;
  if (a.empty()) {
    fill(whole(p), 0);
    return Finding::sound;
  }
  const Index count = smaller(a.rows, a.cols);
  const ScratchVector<R> s(count);
  const ScratchMatrix<T> w(a.rows, count);
  const ScratchMatrix<T> conjugate_of_v(a.cols, count);
  const Matrix<T> vt = conjugate_of_v.transposed();
  // A singular value may overflow where no element of P does.
  const R unit = norm<T>(NormKind::largest, whole(a)) > 1 / least_safe<T> ? 0x1p32 : 1;
  if (unit != 1) rescale(whole(a), unit, 1);
  if (decompose_singular<T>(a, {s, w, vt}, Method::divide_and_conquer) != 0 || cancelled())
    return Finding::no_convergence;
  set_product(u, w, vt);

  const Operand<T> vectors = is_left ? operand(w) : adjoint(vt);
  const Matrix<T> weighted = is_left ? a.left(count) : a.top(count).transposed();
  assign(weighted, vectors);
  for (Index j = 0; j < count; ++j) blis::scale<T>(s[j], column(weighted, j));
  multiply_lower(p, unit, weighted, vectors.adjoint(), 0);
  mirror_lower(p, true);
  make_diagonal_real(p);
  return Finding::sound;
}

AOCL_INSTANTIATE_FUNCTION(decompose_polar);

}  // namespace aocl::flame
