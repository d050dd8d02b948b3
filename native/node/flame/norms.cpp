// The bodies of norm and cond.
#include "generated/operations/norms.hpp"

#include "flame/accuracy/matrix_norm.hpp"
#include "generated/operations/flame_conditions.hpp"
#include "node/flame/batch.hpp"
#include "node/flame/norm_of_elements.hpp"

namespace aocl::node {
namespace {

/// Gives each problem the number that `measure(index)` finds, if its iteration converges.
template <class Result, Scalar T>
Result measure_each(Batch& batch, Index rows, Index cols, const ArrayArgument& out,
                    const auto& measure) {
  Real<T> unused = 0;
  const auto numbers = batch.numbers(out, unused);
  double single = 0;
  const Verdict verdict = batch.for_each(rows, cols, [&](Index index) -> Verdict {
    const std::optional<double> value = measure(index);
    if (!value) return {Finding::no_convergence};
    numbers[index] = static_cast<Real<T>>(*value);
    if (!batch.is_stack()) single = *value;
    return {};
  });
  return {verdict.finding, verdict.matrix, single};
}

/// The last `inner` axes, at one place of the others.
array::View inner_part(const array::View& x, int inner, Index index) {
  array::View own{x.data, x.element, {}};
  const int outer = x.rank() - inner;
  for (int axis = outer; axis < x.rank(); ++axis) own.axes.push_back(x.axes[axis]);
  for (int axis = outer - 1; axis >= 0 && !x.empty(); index /= x.axes[axis--].size) {
    const Index offset = index % x.axes[axis].size * x.axes[axis].stride;
    own.data = static_cast<char*>(own.data) + offset * array::bytes_in(x.element);
  }
  return own;
}

}  // namespace

template <Scalar T>
ArrayNorm::Result run(const ArrayNorm& call) {
  const flame::NormOrder order{call.family, call.p};
  const bool is_frobenius = order.family == flame::NormFamily::fro;
  const double p = is_frobenius ? 2 : order.p;
  const ArrayArgument& x = call.x;
  const int inner = x.rank() - call.out.rank();
  const bool is_of_vectors = is_frobenius || inner == 1;
  require(inner >= 0 && (is_of_vectors || inner == 2));
  if (is_of_vectors && !call.out.is_given()) return {{}, 0, norm_of_elements<T>(p, x)};

  Batch batch(x, inner);
  if (inner == 1 && batch.is_stack() && !x.empty()) {
    norms_along_last_axis<T>(p, x, dense_result<Real<T>>(call.out, batch.outer()));
    return {};
  }
  if (is_of_vectors) {
    return measure_each<ArrayNorm::Result, T>(
        batch, 1, x.size() / larger(batch.count(), 1), call.out,
        [&](Index index) { return norm_of_elements<T>(p, inner_part(x, inner, index)); });
  }
  const InputStack inputs(x, batch);
  if (order.needs_singular_values()) inputs.require_finite(bytes_of<T>);
  return measure_each<ArrayNorm::Result, T>(
      batch, inputs.rows, inputs.cols, call.out, [&](Index index) {
        return flame::matrix_norm(order, array::Converted<T>(inputs[index]).matrix());
      });
}

template <Scalar T>
ConditionNumber::Result run(const ConditionNumber& call) {
  const flame::NormOrder order{call.family, call.p};
  Batch batch(call.a, 2);
  const InputStack inputs(call.a, batch);
  require(inputs.rows > 0 && inputs.cols > 0 && (order.is_spectral() || inputs.fits(inputs.rows)));
  inputs.require_finite(bytes_of<T>);
  return measure_each<ConditionNumber::Result, T>(
      batch, inputs.rows, inputs.cols, call.out, [&](Index index) {
        return flame::condition_number(order, array::Converted<T>(inputs[index]).matrix());
      });
}

}  // namespace aocl::node
