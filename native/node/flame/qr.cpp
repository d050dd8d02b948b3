// The bodies of qr, and of the methods of what it returns.
#include "flame/qr/qr.hpp"

#include <numeric>

#include "flame/least_squares/fit.hpp"
#include "flame/streamed/streamed.hpp"
#include "flame/tiny.hpp"
#include "generated/operations/flame_qr.hpp"
#include "generated/tuned/converted.hpp"
#include "node/flame/extras.hpp"
#include "node/flame/fit_sides.hpp"
#include "node/flame/qr_records.hpp"

namespace aocl::node {
namespace {

/// The rank is judged in the precision that A was given in.
Independence settled(Independence by_r, const array::View& original) {
  return with_dtype(static_cast<DType>(original.element), [&]<Scalar U>() {
    const auto a = array::matrix_of<const U>(original);
    const flame::ScratchMatrix<U> work(a.rows, a.cols);
    const flame::Fit<U> fit(a, work);
    if (fit.rank() < a.cols) return Independence::dependent;
    const bool needs_fit = fit.has_heavy_rows() || by_r == Independence::unlikely;
    return needs_fit ? Independence::needs_fit : Independence::clear;
  });
}

template <Scalar T>
void expand_q(const Matrix<T>& factors, const flame::Vector<T>& tau, const Matrix<T>& q) {
  if (q.empty()) return;
  flame::assign(q.left(tau.size), factors.left(tau.size));
  flame::expand_reflectors<T>(q, tau, flame::qr_form);
}

/// Replaces A by its factors.
template <Scalar T>
void factor_in_order(const Matrix<T>& a, bool pivots, const flame::Vector<T>& tau,
                     const flame::Vector<Pivot>& order) {
  if (pivots && !a.empty()) {
    std::fill_n(order.data, a.cols, 0);
    flame::factor_pivoted_qr(a, order.data, tau);
    for (Index j = 0; j < a.cols; ++j) --order[j];
  } else {
    flame::factor_qr(a, tau);
    std::iota(order.data, order.data + a.cols, 0);
  }
}

/// Large factors of a narrower type are converted a block at a time.
template <Scalar T>
void solve_with_reflectors(const array::View& factors, const array::View& scalars,
                           const FitSides<T>& sides) {
  const array::Converted<T> tau(scalars);
  if (factors.holds<T>() ||
      factors.size() <= tuned::converted::block(1) * tuned::converted::block(1)) {
    const array::Converted<T> converted(factors);
    const Matrix<const T> a = converted.matrix();
    flame::apply_reflectors<T>({a, tau.vector()}, flame::as_adjoint, sides.both);
    return flame::substitute(flame::upper(a.top(a.cols)), sides.solutions());
  }
  const ConvertedBlocks<T> blocks(factors);
  flame::reflect_streamed<T>(blocks, tau.vector(), sides.both);
  flame::substitute_streamed(blocks.streamed(), false, false, flame::as_it_is, sides.solutions());
}

bool has_zero_on_diagonal(const array::View& factors) {
  return with_dtype(static_cast<DType>(factors.element), [&]<Scalar U>() {
    return flame::first_zero(diagonal(array::matrix_of<const U>(factors))).has_value();
  });
}

}  // namespace

template <Scalar T>
FactorQr::Result run(const FactorQr& call) {
  Batch batch(call.a, 2);
  const InputStack inputs(call.a, batch);
  const Index rows = inputs.rows;
  const Index cols = inputs.cols;
  const Index steps = smaller(rows, cols);
  const Index inner = Sides(call.r).rows;
  const QrRecords records(call.records, call.spent, rows, cols);
  const bool in_place = is_spent<T>(call.spent, call.a);
  require(in_place == call.spent.is_given() && !(in_place && batch.is_stack()) && inner >= steps &&
          inner <= rows && call.records.rank() == batch.outer().size() + 1);
  batch.vectors<T>(call.records, call.records.axes[batch.outer().size()].size);
  const auto qs = batch.matrices_if_given<T>(call.q, rows, inner);
  const auto rs = batch.matrices<T>(call.r, inner, cols);
  require_apart(call.records, call.a);
  if (call.check_finite) inputs.require_finite(0);

  ExtrasWriter originals;
  Independence single = Independence::clear;
  const Verdict verdict = batch.for_each(rows, cols, [&](Index index) -> Verdict {
    const Matrix<T> a = array::matrix_of<T>(records.factors(index));
    const auto tau = array::vector_of<T>(records.tau(index));
    const Matrix<T> r = rs[index];
    const array::Converted<T> given(inputs[index]);
    if (!in_place) flame::assign(a, given.matrix());
    if (!cancelled()) factor_in_order(a, call.pivoting, tau, records.order(index));
    if (cancelled()) return {};
    if (!r.empty()) flame::unpack_upper<T>({a}, r);
    if (call.check_finite && !flame::is_finite<T>(flame::upper_part(r.top(steps))))
      return {Finding::overflow};
    expand_q(a, tau, qs[index]);
    if (rows < cols || cancelled()) return {};

    const Independence by_r =
        flame::judge_columns<T>(a.top(cols), rows, in_place ? Matrix<const T>{} : given.matrix());
    if (by_r == Independence::clear || (by_r == Independence::likely && in_place)) return {};
    if (!batch.is_stack()) single = in_place ? Independence::dependent : by_r;
    if (in_place) return {};
    std::byte* extra = originals.add(index, records.extra_bytes());
    flame::assign(array::matrix_of<T>(records.original_in(extra)), given.matrix());
    records.suggestion_in(extra) = by_r;
    return {};
  });
  return {verdict.finding, verdict.matrix, single, originals.take_all()};
}

template <Scalar T>
SolveQr::Result run(const SolveQr& call) {
  const QrRecords records(call.records, call.spent, call.rows, call.cols);
  const Index n = call.cols;
  require(call.rows >= n);
  const FitBatch<T> fits(call, call.rows, n);
  Independence single = call.independence;
  const auto solve_one = [&](Index problem) -> Verdict {
    const Index index = fits.batch.index_in(records.outer(), problem);
    std::byte* extra = find_extra(call.originals, index, records.extra_bytes());
    Independence known = call.independence;
    if (!records.outer().empty() && extra != nullptr) known = records.suggestion_in(extra);
    if (known != Independence::clear && known != Independence::dependent) {
      require(extra != nullptr && n > 0);
      if (known != Independence::needs_fit) known = settled(known, records.original_in(extra));
    }
    if (cancelled()) return {};
    if (records.outer().empty() && problem == 0) single = known;

    const FitSides<T> sides = fits.sides(problem);
    if (known == Independence::needs_fit) {
      const array::Converted<T> a(records.original_in(extra));
      const flame::ScratchMatrix<T> work(call.rows, n);
      const flame::Fit<T> fit(a.matrix(), work);
      if (!cancelled()) fit.solve(sides.both);
      return {sides.deliver()};
    }
    if (has_zero_on_diagonal(records.factors(index))) return {Finding::breakdown};
    if (known == Independence::dependent && call.check_condition) return {Finding::ill_conditioned};
    solve_with_reflectors(records.factors(index), records.tau(index), sides);
    return {sides.deliver(records.checked_order(index).data)};
  };
  const Verdict verdict = fits.batch.is_stack()
                              ? fits.batch.for_each(call.rows, n + fits.b.cols, solve_one)
                              : first_failure({0, 1}, solve_one);
  if (verdict.is_sound()) fits.deliver();
  return {verdict.finding, verdict.matrix, single};
}

template <Scalar T>
void run(const ShowColumnOrder& call) {
  const QrRecords records(call.records, call.spent, call.rows, call.cols);
  const Permutations<T> out(call.out, records.outer(), call.cols);
  for (Index i = 0, count = count_of(records.outer()); i < count && call.cols > 0; ++i)
    out.write(i, records.checked_order(i));
}

}  // namespace aocl::node
