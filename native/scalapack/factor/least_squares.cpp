// With the taller of A and Aᴴ as Q R, a tall system has X = R⁻¹ Qᴴ B and a wide one X = Q R⁻ᴴ B.
#include "scalapack/factor/factor.hpp"

namespace aocl::scalapack {

template <Scalar T>
Breakdown solve_least_squares(const DistributedMatrix<T>& a, bool adjoint,
                              const DistributedMatrix<T>& b) {
  const Index n = a.steps();
  if (n == 0) {
    scale(b.local, 0);
    return std::nullopt;
  }
  const bool is_wide = a.rows.size < a.cols.size;
  // In place, the transpose of the conjugate is Aᴴ. Conjugated back, its QR is A's LQ.
  const DistributedMatrix<T> tall = is_wide ? a.transposed() : a;
  if (is_wide) flame::conjugate_in_place(a.local);
  std::vector<T> taus(n);
  const Vector<T> tau{taus.data(), n, 1};
  factor_qr(tall, tau);
  const DistributedTriangle<T> r{tall.some_rows({0, n}), false};
  const Breakdown zero = first_zero_on_diagonal(tall);
  if (!zero && is_wide == adjoint) {
    apply_reflectors<T>(tall, tau, flame::as_adjoint, b);
    solve_left(r, b.some_rows({0, n}));
  } else if (!zero) {
    solve_left(r.as(flame::as_adjoint), b.some_rows({0, n}));
    scale(b.from(n, 0).local, 0);
    apply_reflectors<T>(tall, tau, {}, b);
  }
  if (is_wide) flame::conjugate_in_place(a.local);
  return zero;
}

AOCL_INSTANTIATE_FUNCTION(solve_least_squares);

}  // namespace aocl::scalapack
