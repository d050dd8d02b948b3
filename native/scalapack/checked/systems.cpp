#include "scalapack/checked/systems.hpp"

#include "flame/accuracy/limits.hpp"
#include "scalapack/accuracy/condition.hpp"

namespace aocl::scalapack {
namespace {

template <Scalar T>
void require_pivots(const DistributedMatrix<T>& triangle) {
  if (const Breakdown zero = first_zero_on_diagonal(triangle))
    throw Refusal{.finding = Finding::zero_pivot, .col = *zero};
}

template <Scalar T>
bool is_singular(double rcond) {
  return !(rcond * flame::singular_condition<T> > 1);
}

}  // namespace

template <Scalar T>
double factor_general(ScaledLu<T>& lu, std::optional<Temporary<T>>* kept, bool wants_condition,
                      FunctionRef<void(double)> report) {
  const double norm = norm_if_balanced(lu.factors);
  if (norm == 0) require_finite(lu.factors, Finding::a_not_finite);
  if (kept != nullptr) {
    if (norm == 0) copy_late(lu.factors, *kept);
    lu.original = *kept ? DistributedMatrix<T>(**kept) : lu.factors.block({0, 0}, {0, 0});
  }
  return factor_scaled_lu(lu, {norm, wants_condition, report});
}

template <Scalar T>
void solve_general(ScaledLu<T> lu, double rcond, std::optional<Finding> if_singular,
                   const DistributedMatrix<T>& b) {
  if (rcond == 0) require_pivots(lu.factors);
  if (if_singular && is_singular<T>(rcond)) throw Refusal{.finding = *if_singular, .rcond = rcond};
  if (lu.units.changes_nothing()) lu.original = lu.factors.block({0, 0}, {0, 0});
  solve_scaled_lu(lu, b);
  require_finite(b, Finding::overflow);
}

template <Scalar T>
double factor_definite(const DistributedMatrix<T>& a, bool wants_condition) {
  const auto [breakdown, rcond] =
      wants_condition ? factor_cholesky_with_condition(a) : std::pair{factor_cholesky(a), 1.0};
  if (breakdown) throw Refusal{Finding::indefinite, *breakdown};
  return rcond;
}

template <Scalar T>
void require_clearly_definite(double rcond) {
  if (!(rcond * flame::semidefinite_condition<T> > 1))
    throw Refusal{.finding = Finding::semidefinite, .rcond = rcond};
}

template <Scalar T>
void solve_definite(const DistributedTriangle<T>& factor, const DistributedMatrix<T>& b) {
  for (const bool is_adjoint : {!factor.lower, factor.lower})
    solve_left(factor.as(Op{}.adjoint_if(is_adjoint)), b);
  require_finite(b, Finding::overflow);
}

template <Scalar T>
void solve_triangular(const DistributedTriangle<T>& a, bool checks, const DistributedMatrix<T>& b) {
  require_pivots(a.matrix);
  solve_left(a, b);
  require_finite(b, Finding::overflow);
  if (checks && is_singular<T>(triangular_condition(a, b)))
    throw Refusal{Finding::singular_triangle};
}

AOCL_INSTANTIATE_FUNCTION(factor_general);
AOCL_INSTANTIATE_FUNCTION(solve_general);
AOCL_INSTANTIATE_FUNCTION(factor_definite);
AOCL_INSTANTIATE_FUNCTION(require_clearly_definite);
AOCL_INSTANTIATE_FUNCTION(solve_definite);
AOCL_INSTANTIATE_FUNCTION(solve_triangular);

}  // namespace aocl::scalapack
