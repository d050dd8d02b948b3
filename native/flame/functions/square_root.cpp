// Björck and Hammarling's method, by halves. The root U of a Schur form T has its shape, and
//
//   U00 U01 + U01 U11 = T01
//
// That is singular if both halves have the eigenvalue 0. So the zeros are moved to the front, where
// their block must be 0 too. Otherwise they are defective, and no root is a function of the matrix.
#include "flame/functions/functions.hpp"
#include "flame/schur/schur.hpp"
#include "flame/scratch.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/row_strips.hpp"

namespace aocl::flame {
namespace {

/// libc++ goes through the angle, which loses a small real part. That follows from y = 2 Re w Im w.
template <Scalar T>
T principal_root(T z) {
  T w = std::sqrt(z);
  if constexpr (ComplexScalar<T>) {
    if (z.real() < 0) w.real(z.imag() / (2 * w.imag()));
  }
  return w;
}

template <Scalar T>
Outcome root_of_block(const Matrix<T>& t) {
  if (t.rows == 1) {
    if (!ComplexScalar<T> && std::real(t(0, 0)) < 0) return Outcome::complex;
    // Adding 0 takes an imaginary part of -0 to the upper side of the cut.
    t(0, 0) = principal_root(t(0, 0) + T{0});
    return Outcome::found;
  }
  // With eigenvalues θ ± iμ, and α the real part of their roots, U = α + (T - θ) / 2α.
  const Real<T> alpha = principal_root(eigenvalues_of_pair<T>(t)[0]).real();
  t(0, 0) = t(1, 1) = alpha;
  t(0, 1) /= 2 * alpha;
  t(1, 0) /= 2 * alpha;
  return Outcome::found;
}

/// The first `zeros` rows and columns are 0.
template <Scalar T>
Outcome root_by_halves(const Matrix<T>& t, Index zeros) {
  if (zeros == t.rows) return Outcome::found;
  if (block_from(t, 0).size == t.rows) return root_of_block(t);
  const auto [t00, t01, t10, t11] =
      t.quarters(zeros > 0 ? zeros : block_from(t, t.rows / 2 - 1).end());
  Outcome outcome = root_by_halves(t00, zeros);
  if (outcome == Outcome::found) outcome = root_by_halves(t11, 0);
  if (outcome == Outcome::found)
    rescale(whole(t01), solve_sylvester<T>(t00, as_it_is, 1, t11, as_it_is, t01).scale, 1);
  return outcome;
}

}  // namespace

template <Scalar T>
Outcome square_root(const Matrix<T>& a) {
  using R = Real<T>;
  const Index n = a.rows;
  const ScratchMatrix<T> z(n, n);
  const ScratchVector<Complex<T>> values(n);
  const ScratchVector<Flag> is_zero(n);
  const R root_of_unit =
      norm<T>(NormKind::largest, whole(a)) > 1 / least_comfortable<T> ? 0x1p16F : 1;
  rescale(whole(a), root_of_unit * root_of_unit, 1);
  const R noise = 8 * unit_roundoff<T> * norm<T>(NormKind::frobenius, whole(a));
  // A triangular matrix has its eigenvalues exactly, however small.
  const bool is_exact = norm<T>(NormKind::largest, below_diagonal(a)) == 0 ||
                        norm<T>(NormKind::largest, above_diagonal(a)) == 0;
  if (decompose_schur<T>(a, z) != 0) return Outcome::not_converged;
  read_eigenvalues<T>(a, Spectrum<R>::of(values));
  // Rounding may have taken a 0 to either side, but only the left would make a real root complex.
  const R least = is_exact || ComplexScalar<T> ? 0 : -noise;
  for (Index i = 0; i < n; ++i)
    is_zero[i] =
        values[i].imag() == 0 && least <= values[i].real() && values[i].real() <= 0 ? 1 : 0;
  const Range zeros{0, count_chosen(a, is_zero.data)};
  if (!move_to_front<T>(a, z, is_zero.data) ||
      !(norm<T>(NormKind::largest, whole(square_at(a, zeros))) <= static_cast<R>(n) * noise))
    return Outcome::singular;
  fill(whole(square_at(a, zeros)), 0);

  if (const Outcome outcome = root_by_halves(a, zeros.size); outcome != Outcome::found)
    return outcome;
  multiply_in_place(a, adjoint(z));
  multiply_in_place(a.transposed(), z.transposed());
  rescale(whole(a), 1, root_of_unit);
  return is_finite<T>(whole(a)) ? Outcome::found : Outcome::singular;
}

AOCL_INSTANTIATE_FUNCTION(square_root);

}  // namespace aocl::flame
