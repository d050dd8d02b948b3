#include "flame/factored.hpp"

#include "flame/flame.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
Ldl<T> ldl_of(const Factored<T>& f) {
  return {f.a.matrix, false, f.structure == Structure::hermitian, f.pivots};
}

/// cond₁ <= 2 n |A|₁ⁿ / |det A| (from Guggenheimer, Edelman and Johnson). That settles most small
/// matrices at a fraction of the cost of an estimate.
template <Scalar T>
Real<T> bound_from_determinant(const Matrix<T>& factors, bool is_root, Real<T> norm_of_a) {
  double bound = 0.5 / static_cast<double>(factors.rows);
  for (Index i = 0; i < factors.rows; ++i)
    bound *= (is_root ? abs2(factors(i, i)) : modulus(factors(i, i))) / norm_of_a;
  return static_cast<Real<T>>(bound);
}

}  // namespace

template <Scalar T>
Real<T> Factored<T>::norm() const {
  using enum Structure;
  if (structure == band)
    return flame::norm<T>(NormKind::one, {a.matrix, a.below, a.above - a.below});
  if (structure == general || structure == triangular) return flame::norm<T>(NormKind::one, a);
  return symmetric_norm<T>(NormKind::one, a.matrix, structure != symmetric);
}

template <Scalar T>
Breakdown Factored<T>::factor() const {
  switch (structure) {
    case Structure::general: return factor_lu(a.matrix, pivots);
    case Structure::positive_definite: return factor_cholesky(a.matrix);
    case Structure::triangular: return first_zero(diagonal(a.matrix));
    case Structure::band: return factor_band_lu(a, pivots);
    default: return factor_ldl(ldl_of(*this));
  }
}

template <Scalar T>
void Factored<T>::solve(Op op, const Matrix<T>& b) const {
  if (structure == Structure::general) return solve_lu(a.matrix, pivots, op, b);
  if (structure == Structure::band) return solve_band_lu(a, pivots, op, b);
  if (structure == Structure::triangular) return solve_left(op(lower(a.matrix)), b);
  // Whatever op does to a symmetric or Hermitian matrix leaves it, or conjugates it.
  const bool conjugates = op.conjugates != (op.transposes && structure != Structure::symmetric);
  if (conjugates) conjugate_in_place(b);
  structure == Structure::positive_definite ? solve_cholesky(lower(a.matrix), b)
                                            : solve_ldl(ldl_of(*this), b);
  if (conjugates) conjugate_in_place(b);
}

template <Scalar T>
void Factored<T>::invert() const {
  if (structure == Structure::general) {
    invert_lu(a.matrix, pivots);
    return;
  }
  structure == Structure::positive_definite ? invert_cholesky(a.matrix)
                                            : invert_ldl(ldl_of(*this), a.matrix);
  mirror_lower(a.matrix, structure != Structure::symmetric);
}

template <Scalar T>
Real<T> Factored<T>::condition(Real<T> norm_of_a, Real<T> enough) const {
  const bool is_root = structure == Structure::positive_definite;
  if ((structure == Structure::general || is_root) && a.matrix.rows > 0) {
    const Real<T> bound = bound_from_determinant(a.matrix, is_root, norm_of_a);
    if (bound >= enough && bound <= 1) return bound;
  }
  switch (structure) {
    case Structure::general: return lu_condition<T>(a.matrix, NormKind::one, norm_of_a);
    case Structure::positive_definite: return cholesky_condition(lower(a.matrix), norm_of_a);
    case Structure::triangular: return triangle_condition(lower(a.matrix), NormKind::one);
    case Structure::band: return band_lu_condition<T>(a, pivots, NormKind::one, norm_of_a);
    default: return ldl_condition<T>(ldl_of(*this), norm_of_a);
  }
}

#define AOCL_INSTANTIATE(T) template struct Factored<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
