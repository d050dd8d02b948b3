// The bodies of the functions of a matrix, and of the equations for one.
#include "flame/functions/functions.hpp"

#include "flame/schur/blocks.hpp"
#include "generated/operations/flame_functions.hpp"
#include "node/flame/batch.hpp"

namespace aocl::node {
namespace {

/// Square matrices, for each of which there is room to find a function.
template <Scalar T>
InputStack square_inputs(const ArrayArgument& argument, const Batch& batch) {
  InputStack a(argument, batch);
  require(a.fits(a.rows));
  a.require_finite(flame::function_bytes_per_element<T>);
  return a;
}

template <Scalar T>
Finding apply_principal(bool is_logarithm, const Matrix<T>& a) {
  return is_logarithm ? flame::logarithm(a) : flame::square_root(a);
}

/// For real matrices of which some have a complex result. The others keep their real ones.
template <std::floating_point R>
Verdict find_complex_results(bool is_logarithm, const Batch& batch, const InputStack& inputs,
                             Bytes& bytes) {
  using T = std::complex<R>;
  const Index n = inputs.rows;
  const array::Stack<T> out = stack_in_bytes<T>(bytes, batch.count(), n, n);
  return batch.for_each(n, n, [&](Index index) -> Verdict {
    if (batch.is_stack()) {
      const WorkingCopy<R> a(inputs, index);
      const Finding finding = apply_principal<R>(is_logarithm, a);
      if (finding == Finding::sound) load(out[index], array::view_of<R>(a));
      if (finding == Finding::sound && !a.is_finite()) return {Finding::overflow};
      if (finding != Finding::complex) return {finding};
    }
    const WorkingCopy<T> a(inputs, index);
    return a.deliver(apply_principal<T>(is_logarithm, a), out[index]);
  });
}

/// A := A⁻¹
template <Scalar T>
Verdict invert_checked(const Matrix<T>& a, bool checks_condition) {
  const Recipe recipe{.checks_condition = checks_condition};
  const flame::FactorSpace<T> space(recipe, a);
  return flame::with_factors<T>(
      recipe, a, space.place_for(recipe, a), [&](const flame::Checked<T>& system) {
        const Verdict regular = check_regular(system.report, checks_condition);
        return regular.is_sound() ? Verdict{system.invert(a)} : regular;
      });
}

}  // namespace

template <Scalar T>
Expm::Result run(const Expm& call) {
  Batch batch(call.out, 2);
  const InputStack inputs = square_inputs<T>(call.a, batch);
  const Index n = inputs.rows;
  const BatchResult<T> out(batch, call, n, n);
  return out.template deliver<Expm::Result>(batch.for_each(n, n, [&](Index index) {
    const WorkingCopy<T> a(inputs, index);
    flame::exponential<T>(a);
    return a.deliver(Finding::sound, out[index]);
  }));
}

template <Scalar T>
PrincipalBranch::Result run(const PrincipalBranch& call) {
  Batch batch(call.out, 2);
  const InputStack inputs = square_inputs<T>(call.a, batch);
  const Index n = inputs.rows;
  const auto out = batch.matrices<T>(call.out, n, n);
  Verdict verdict = batch.for_each(n, n, [&](Index index) {
    const WorkingCopy<T> a(inputs, index);
    return a.deliver(apply_principal<T>(call.is_logarithm, a), out[index]);
  });
  Bytes bytes;
  if (verdict.finding == Finding::complex)
    verdict = find_complex_results<Real<T>>(call.is_logarithm, batch, inputs, bytes);
  return {verdict.finding, verdict.matrix, std::move(bytes)};
}

template <Scalar T>
MatrixPower::Result run(const MatrixPower& call) {
  Batch batch(call.out, 2);
  const InputStack inputs(call.a, batch);
  const Index n = inputs.rows;
  require(inputs.fits(n));
  inputs.require_finite(3 * bytes_of<T>);
  const BatchResult<T> out(batch, call, n, n);
  const Verdict verdict = batch.for_each(n, n, [&](Index index) {
    const WorkingCopy<T> a(inputs, index);
    const Verdict regular =
        call.exponent < 0 ? invert_checked<T>(a, call.check_condition) : Verdict{};
    if (!regular.is_sound() || cancelled()) return regular;
    flame::power<T>(a, std::abs(call.exponent));
    return a.deliver(Finding::sound, out[index]);
  });
  return out.template deliver<MatrixPower::Result>(verdict);
}

template <Scalar T>
Polar::Result run(const Polar& call) {
  Batch batch(call.u, 2);
  const InputStack inputs(call.a, batch);
  const Index order = call.is_left ? inputs.rows : inputs.cols;
  const auto u = batch.matrices<T>(call.u, inputs.rows, inputs.cols);
  const auto p = batch.matrices<T>(call.p, order, order);
  inputs.require_finite(3 * bytes_of<T>);
  const Verdict verdict = batch.for_each(inputs.rows, inputs.cols, [&](Index index) -> Verdict {
    const WorkingCopy<T> a(inputs, index);
    const Finding finding = flame::decompose_polar<T>(a, call.is_left, u[index], p[index]);
    if (finding != Finding::sound) return {finding};
    return {flame::is_finite<T>(flame::whole(p[index])) ? finding : Finding::overflow};
  });
  return {verdict.finding, verdict.matrix};
}

template <Scalar T>
SolveSylvester::Result run(const SolveSylvester& call) {
  Batch batch(call.out, 2);
  const InputStack lefts = square_inputs<T>(call.a, batch);
  const InputStack rights = square_inputs<T>(call.b, batch);
  const InputStack sides(call.c, batch);
  require(lefts.rows == sides.rows && (rights.is_given() ? rights : lefts).rows == sides.cols);
  sides.require_finite(bytes_of<T>);
  const BatchResult<T> out(batch, call, sides.rows, sides.cols);
  const Verdict verdict = batch.for_each(sides.rows, sides.cols, [&](Index index) {
    const WorkingCopy<T> a(lefts, index);
    const WorkingCopy<T> b(rights, index);
    const WorkingCopy<T> c(sides, index);
    return c.deliver(rights.is_given() ? flame::solve_general_sylvester<T>(a, b, c)
                                       : flame::solve_lyapunov<T>(a, c),
                     out[index]);
  });
  return out.template deliver<SolveSylvester::Result>(verdict);
}

}  // namespace aocl::node
