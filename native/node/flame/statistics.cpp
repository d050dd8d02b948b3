// The body of cov.
#include "blis/kernels/vectors.hpp"
#include "flame/statistics/covariance.hpp"
#include "generated/operations/flame_statistics.hpp"
#include "node/flame/batch.hpp"

namespace aocl::node {

template <Scalar T>
Covariance::Result run(const Covariance& call) {
  using Wide = blis::InDouble<T>;
  Batch batch(call.out, 2);
  const auto inputs_of = [&](const ArrayArgument& argument) {
    return InputStack(argument, batch, argument.rank() == 1 ? 1 : 2);
  };
  const InputStack xs = inputs_of(call.m);
  const InputStack ys = inputs_of(call.y);
  // A vector is one variable, and is seen as a column.
  const auto is_turned = [&](const ArrayArgument& argument) {
    return !call.rowvar || argument.rank() == 1;
  };
  const auto sides_of = [&](const InputStack& inputs, const ArrayArgument& argument) {
    return is_turned(argument) ? std::pair{inputs.cols, inputs.rows}
                               : std::pair{inputs.rows, inputs.cols};
  };
  const Index in_x = sides_of(xs, call.m).first;
  const Index observations = sides_of(xs, call.m).second;
  const Index n = in_x + sides_of(ys, call.y).first;
  require(observations > 0 && (!ys.is_given() || sides_of(ys, call.y).second == observations));
  const BatchResult<T> out(batch, call, n, n);

  const Verdict verdict = batch.for_each(n, observations, [&](Index index) -> Verdict {
    const auto by_variables = [&](const InputStack& inputs, const ArrayArgument& argument) {
      return inputs.is_given() && is_turned(argument) ? transposed(inputs[index]) : inputs[index];
    };
    const array::View x = by_variables(xs, call.m);
    const array::View y = by_variables(ys, call.y);
    const auto read = [&](Index /*variable*/, Index first, const Matrix<Wide>& to) {
      load(to.top(in_x), part(x, 1, first, to.cols));
      if (ys.is_given()) load(to.from(in_x, 0), part(y, 1, first, to.cols));
    };
    const flame::ScratchMatrix<Wide> c(n, n);
    flame::covariance<Wide>({read, in_x == 1 || runs_along_rows(x)}, observations,
                            static_cast<double>(observations) - call.ddof, c);
    if (cancelled()) return {};
    if constexpr (std::same_as<T, Wide>) {
      if (!flame::is_finite<T>(flame::whole<T>(c))) return {Finding::overflow};
      flame::assign(out[index], c);
      return {};
    } else {
      const WorkingCopy<T> rounded(out[index]);
      load<T>(rounded, array::view_of<Wide>(c));
      return rounded.deliver(Finding::sound, out[index]);
    }
  });
  // What is not finite reaches the result, so only then need it be looked for.
  if (!verdict.is_sound()) require_finite(call.m);
  if (!verdict.is_sound() && ys.is_given()) require_finite(call.y);
  return out.template deliver<Covariance::Result>(verdict);
}

}  // namespace aocl::node
