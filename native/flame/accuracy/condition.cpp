#include "flame/accuracy/condition.hpp"

#include "flame/blas.hpp"
#include "flame/cholesky/cholesky.hpp"
#include "flame/lu/lu.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {

/// The right-hand sides are scaled by √|A|. That leaves half the range of exponents for the
/// condition number however A is scaled, so a solve that overflows means a singular matrix.
template <Scalar T>
Real<T> reciprocal_condition(Index n, NormKind kind, Real<T> norm_of_a, LinearMap<T> solve) {
  if (n == 0) return 1;
  if (std::isnan(norm_of_a)) return norm_of_a;
  if (norm_of_a == 0 || std::isinf(norm_of_a)) return 0;
  const Real<T> root = std::sqrt(norm_of_a);
  const Real<T> estimate = estimate_norm<T>(n, [&](const Matrix<T>& x, bool adjoint) {
    rescale(whole(x), 1, root);
    solve(x, adjoint != (kind == NormKind::infinity));
  });
  return estimate == 0 ? 0 : 1 / estimate / root;
}

/// Hager's method with Higham's safeguards. |M x|₁ is convex, so it is greatest at a unit vector,
/// and Mᴴ sign(M x) is its gradient, which tells which to try next.
template <Scalar T>
Real<T> estimate_norm(Index n, LinearMap<T> map) {
  using R = Real<T>;
  constexpr R infinity = std::numeric_limits<R>::infinity();
  const ScratchVector<T> x(n);
  const auto length_of_image = [&](bool adjoint) {
    map(x.as_column(), adjoint);
    const R length = sum_of_moduli<T>(x);
    return std::isnan(length) ? infinity : length;
  };

  fill(whole(x.as_column()), 1 / static_cast<R>(n));
  R best = length_of_image(false);
  if (n == 1) return best;
  for (Index round = 0, tried = -1; round < 4 && best < infinity; ++round) {
    for (Index i = 0; i < n; ++i) x[i] = abs1(x[i]) > least_normal<T> ? x[i] / modulus(x[i]) : T{1};
    if (length_of_image(true) == infinity) return infinity;
    Index steepest = 0;
    R slope = 0;
    for (Index i = 0; i < n; ++i) {
      if (modulus(x[i]) > slope) slope = modulus(x[steepest = i]);
    }
    if (tried >= 0 && modulus(x[tried]) == slope) break;
    fill(whole(x.as_column()), 0);
    x[tried = steepest] = 1;
    const R length = length_of_image(false);
    if (length <= best) break;
    best = length;
  }
  // Signs that alternate and sizes that grow catch the matrices on which the ascent stalls.
  for (Index i = 0; i < n; ++i)
    x[i] = static_cast<R>(i % 2 == 0 ? n - 1 + i : 1 - n - i) / static_cast<R>(n - 1);
  return std::max(best, length_of_image(false) / (R{1.5} * static_cast<R>(n)));
}

template <Scalar T>
Scratch estimate_scratch(Index n, const Scratch& map) {
  return vector_scratch<T>(n) + map;
}

/// Permuting the columns of A⁻¹ changes neither norm, so the pivots are not needed.
template <Scalar T>
Real<T> lu_condition(Matrix<const T> factors, NormKind kind, Real<T> norm_of_a) {
  return reciprocal_condition<T>(factors.rows, kind, norm_of_a,
                                 [&](const Matrix<T>& x, bool adjoint) {
                                   solve_lu(factors, nullptr, as_it_is.adjoint_if(adjoint), x);
                                 });
}

template <Scalar T>
Real<T> band_lu_condition(Banded<const T> factors, const Pivot* pivots, NormKind kind,
                          Real<T> norm_of_a) {
  return reciprocal_condition<T>(factors.matrix.rows, kind, norm_of_a,
                                 [&](const Matrix<T>& x, bool adjoint) {
                                   solve_band_lu(factors, pivots, as_it_is.adjoint_if(adjoint), x);
                                 });
}

template <Scalar T>
Real<T> cholesky_condition(const Triangle<T>& l, Real<T> norm_of_a) {
  return reciprocal_condition<T>(l.matrix.rows, NormKind::one, norm_of_a,
                                 [&](const Matrix<T>& x, bool) { solve_cholesky(l, x); });
}

template <Scalar T>
Real<T> ldl_condition(const Ldl<const T>& ldl, Real<T> norm_of_a) {
  if (first_zero_block(ldl)) return 0;
  return reciprocal_condition<T>(ldl.a.rows, NormKind::one, norm_of_a,
                                 [&](const Matrix<T>& x, bool adjoint) {
                                   // The adjoint of a symmetric matrix is its conjugate.
                                   if (adjoint && !ldl.hermitian) conjugate_in_place(x);
                                   solve_ldl(ldl, x);
                                   if (adjoint && !ldl.hermitian) conjugate_in_place(x);
                                 });
}

template <Scalar T>
Real<T> triangle_condition(const Triangle<T>& a, NormKind kind) {
  const Matrix<const T>& stored = a.matrix;
  const Real<T> size = norm<T>(kind, a.lower ? lower_part(stored) : upper_part(stored), a.unit);
  return reciprocal_condition<T>(stored.rows, kind, size, [&](const Matrix<T>& x, bool adjoint) {
    solve_left(adjoint ? a.adjoint() : a, x);
  });
}

AOCL_INSTANTIATE_FUNCTION(reciprocal_condition);
AOCL_INSTANTIATE_FUNCTION(estimate_norm);
AOCL_INSTANTIATE_FUNCTION(estimate_scratch);
AOCL_INSTANTIATE_FUNCTION(lu_condition);
AOCL_INSTANTIATE_FUNCTION(band_lu_condition);
AOCL_INSTANTIATE_FUNCTION(cholesky_condition);
AOCL_INSTANTIATE_FUNCTION(ldl_condition);
AOCL_INSTANTIATE_FUNCTION(triangle_condition);

}  // namespace aocl::flame
