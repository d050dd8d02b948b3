#include "flame/factored.hpp"

#include "flame/flame.hpp"
#include "flame/tiny.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
Ldl<T> ldl_of(const Factored<T>& f) {
  return {f.a.matrix, false, f.structure == Structure::hermitian, f.pivots};
}

/// A long band of three diagonals has faster loops, if each of them lies without gaps.
template <Scalar T>
bool has_dense_diagonals(const Banded<T>& a) {
  return a.below == 1 && a.above == 2 && diagonal(a.matrix).stride == 1 &&
         !affords_division(a.matrix);
}

template <class U, Scalar T>
Tridiagonal<U> diagonals_of(const Matrix<T>& a) {
  return {&a(1, 0), &a(0, 0), &a(0, 1), &a(0, 2), a.rows};
}

template <Scalar T>
void solve_with_lu(const Factored<T>& f, Op op, const Matrix<T>& b) {
  if (is_tiny(f.a.matrix) && affords_division(b) && !op.transposes && !op.conjugates)
    return solve_tiny_lu<T>(f.a.matrix, f.pivots, b);
  const Swaps swaps{{f.pivots, b.rows, 1}};
  if (!op.transposes) swap_rows(b, swaps);
  substitute(op(op.transposes ? upper(f.a.matrix) : unit_lower(f.a.matrix)), b);
  substitute(op(op.transposes ? unit_lower(f.a.matrix) : upper(f.a.matrix)), b);
  if (op.transposes) swap_rows(b, swaps.undone());
}

}  // namespace

template <Scalar T>
Real<T> Factored<T>::norm() const {
  using enum Structure;
  return is_symmetric() ? symmetric_norm<T>(NormKind::one, a.matrix, structure != symmetric)
                        : flame::norm<T>(NormKind::one, given());
}

template <Scalar T>
Breakdown Factored<T>::factor() const {
  switch (structure) {
    case Structure::general: return factor_lu(a.matrix, pivots);
    case Structure::positive_definite: return factor_cholesky(a.matrix);
    case Structure::triangular: return first_zero(diagonal(a.matrix));
    case Structure::band:
      return has_dense_diagonals(a) ? factor_tridiagonal_lu(diagonals_of<T>(a.matrix), pivots)
                                    : factor_band_lu(a, pivots);
    default: return factor_ldl(ldl_of(*this));
  }
}

template <Scalar T>
void Factored<T>::solve(Op op, const Matrix<T>& b) const {
  if (structure == Structure::general) return solve_with_lu(*this, op, b);
  if (structure == Structure::band && has_dense_diagonals(a))
    return solve_tridiagonal_lu<T>(diagonals_of<const T>(a.matrix), pivots, op, b);
  if (structure == Structure::band) return solve_band_lu(a, pivots, op, b);
  if (structure == Structure::triangular) return substitute(op(lower(a.matrix)), b);
  // Whatever op does to a symmetric or Hermitian matrix leaves it, or conjugates it.
  const bool conjugates = op.conjugates != (op.transposes && structure != Structure::symmetric);
  if (conjugates) conjugate_in_place(b);
  if (structure == Structure::positive_definite) {
    substitute(lower(a.matrix), b);
    substitute(lower(a.matrix).adjoint(), b);
  } else {
    solve_ldl(ldl_of(*this), b);
  }
  if (conjugates) conjugate_in_place(b);
}

template <Scalar T>
void Factored<T>::invert() const {
  if (structure == Structure::general) {
    if (is_tiny(a.matrix)) return invert_tiny_lu(a.matrix, pivots);
    invert_lu(a.matrix, pivots);
    return;
  }
  structure == Structure::positive_definite ? invert_cholesky(a.matrix)
                                            : invert_ldl(ldl_of(*this), a.matrix);
  mirror_lower(a.matrix, structure != Structure::symmetric);
}

#define AOCL_INSTANTIATE(T) template struct Factored<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
