// The bodies of norm and cond.
#include "flame/accuracy/matrix_norm.hpp"
#include "flame/accuracy/p_norm.hpp"
#include "generated/operations/flame_norms.hpp"
#include "node/blis/norm_of_elements.hpp"
#include "node/flame/matrices.hpp"

namespace aocl::node {
namespace {

template <class Result>
Result converged(std::optional<double> value) {
  return {value ? Finding::sound : Finding::no_convergence, value.value_or(0)};
}

/// Throws std::bad_alloc, before any long work, if there is no room for a copy.
template <Scalar T>
void require_finite_with_room(const ArrayArgument& a) {
  const Reservation room(array::dense_bytes<T>(a));
  require_finite(a);
}

}  // namespace

template <Scalar T>
ArrayNorm::Result run(const ArrayNorm& call) {
  const flame::NormOrder order{call.family, call.p};
  if (order.family == flame::NormFamily::fro || (call.x.rank() == 1 && order.p == 2))
    return {Finding::sound, norm_of_elements<T>(2, call.x)};
  if (call.x.rank() == 2 && order.needs_singular_values()) require_finite_with_room<T>(call.x);
  const array::Converted<T> x(call.x);
  if (call.x.rank() == 1) return {Finding::sound, flame::p_norm(x.vector(), order.p)};
  return converged<ArrayNorm::Result>(flame::matrix_norm(order, x.matrix()));
}

template <Scalar T>
ConditionNumber::Result run(const ConditionNumber& call) {
  const flame::NormOrder order{call.family, call.p};
  const auto [rows, cols] = Sides(call.a);
  require(!call.a.empty() && (order.is_spectral() || rows == cols));
  require_finite_with_room<T>(call.a);
  const array::Converted<T> a(call.a);
  return converged<ConditionNumber::Result>(flame::condition_number(order, a.matrix()));
}

}  // namespace aocl::node
