// The bodies of qr, and of the methods of what it returns.
#include "flame/qr/qr.hpp"

#include <numeric>

#include "call/checks/pivots.hpp"
#include "flame/least_squares/fit.hpp"
#include "flame/tiny.hpp"
#include "generated/operations/flame_qr.hpp"
#include "node/flame/fit_sides.hpp"
#include "node/flame/records.hpp"

namespace aocl::node {
namespace {

using flame::Independence;

/// The tail of the record is the scalars of the reflectors, and then the order of the columns,
/// counted from 0.
class QrRecord {
 public:
  QrRecord(const ArrayArgument& record, const ArrayArgument& spent, Index rows, Index cols)
      : steps_(smaller(rows, cols)),
        cols_(cols),
        records_(record, spent, rows, cols, steps_ + cols) {
    require(records_.outer.empty() && cols <= std::numeric_limits<Pivot>::max());
  }

  array::View factors() const { return records_.factors(0); }
  array::View tau() const { return {records_.tail(0), factors().element, {{steps_, 1}}}; }
  flame::Vector<Pivot> order() const {
    std::byte* start = records_.tail(0) + steps_ * array::bytes_in(factors().element);
    return {reinterpret_cast<Pivot*>(start), cols_, 1};
  }

  /// For a record that has been back in JavaScript.
  flame::Vector<Pivot> checked_order() const {
    const flame::Vector<Pivot> all = order();
    require(std::all_of(all.data, all.data + cols_, [&](Pivot j) { return j >= 0 && j < cols_; }));
    return all;
  }

 private:
  Index steps_;
  Index cols_;
  Records records_;
};

/// The rank is judged in the precision that A was given in.
Independence settled(Independence by_r, const ArrayArgument& original) {
  require(original.element <= array::Element::complex128);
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
  require(q.rows == factors.rows && q.cols >= tau.size && q.cols <= q.rows);
  if (q.empty()) return;
  flame::assign(q.left(tau.size), factors.left(tau.size));
  flame::expand_reflectors<T>(q, tau, flame::qr_form);
}

}  // namespace

template <Scalar T>
FactorQr::Result run(const FactorQr& call) {
  require(call.a.rank() == 2);
  const auto [rows, cols] = Sides(call.a);
  const QrRecord record(call.record, call.spent, rows, cols);
  const bool in_place = is_spent<T>(call.spent, call.a);
  const Matrix<T> a = array::matrix_of<T>(record.factors());
  const Matrix<T> r = array::matrix_of<T>(call.r);
  const auto tau = array::vector_of<T>(record.tau());
  const flame::Vector<Pivot> order = record.order();
  require(in_place == call.spent.is_given() && r.cols == cols && r.rows >= tau.size &&
          r.rows <= rows);
  require_apart(call.record, call.a);
  const array::Converted<T> given(call.a);
  if (call.check_finite) require_finite(call.a);

  if (!in_place) flame::assign(a, given.matrix());
  if (cancelled()) return {};
  if (call.pivoting && !a.empty()) {
    std::fill_n(order.data, cols, 0);
    flame::factor_pivoted_qr(a, order.data, tau);
    for (Index j = 0; j < cols; ++j) --order[j];
  } else {
    flame::factor_qr(a, tau);
    std::iota(order.data, order.data + cols, 0);
  }
  if (cancelled()) return {};
  if (!r.empty()) flame::unpack_upper<T>({a}, r);
  if (call.check_finite && !flame::is_finite<T>(flame::upper_part(r.top(tau.size))))
    return {Finding::overflow};
  if (call.q.is_given()) expand_q(a, tau, array::matrix_of<T>(call.q));
  if (rows < cols || cancelled()) return {};

  const Independence by_r =
      flame::judge_columns<T>(a.top(cols), rows, in_place ? Matrix<const T>{} : given.matrix());
  if (by_r == Independence::clear || (by_r == Independence::likely && in_place)) return {};
  if (in_place) return {Finding::sound, Independence::dependent};
  Bytes original(rows * cols * bytes_of<T>);
  flame::assign(column_major(reinterpret_cast<T*>(original.data()), rows, cols, rows),
                given.matrix());
  return {Finding::sound, by_r, std::move(original)};
}

template <Scalar T>
SolveQr::Result run(const SolveQr& call) {
  const QrRecord record(call.record, call.spent, call.rows, call.cols);
  const Index n = call.cols;
  require(call.rows >= n);
  const FitSides<T> sides(call.rows, n, call.b, call.out, call.check_finite);
  Independence known = call.independence;
  if (known != Independence::clear && known != Independence::dependent) {
    const auto [rows, cols] = Sides(call.original);
    require(call.original.rank() == 2 && rows == call.rows && cols == n && n > 0);
    if (known != Independence::needs_fit) known = settled(known, call.original);
  }
  if (cancelled()) return {};
  if (known == Independence::needs_fit) {
    const array::Converted<T> a(call.original);
    const flame::ScratchMatrix<T> work(call.rows, n);
    const flame::Fit<T> fit(a.matrix(), work);
    if (!cancelled()) fit.solve(sides.both);
    return {sides.deliver(), known};
  }

  const array::Converted<T> factors(record.factors());
  const array::Converted<T> tau(record.tau());
  const Matrix<const T> a = factors.matrix();
  if (flame::first_zero(diagonal(a))) return {Finding::breakdown, known};
  if (known == Independence::dependent && call.check_condition)
    return {Finding::ill_conditioned, known};
  flame::apply_reflectors<T>({a, tau.vector()}, flame::as_adjoint, sides.both);
  flame::substitute(flame::upper(a.top(n)), sides.solutions());
  return {sides.deliver(record.checked_order().data), known};
}

template <Scalar T>
void run(const ShowColumnOrder& call) {
  const QrRecord record(call.record, call.spent, call.rows, call.cols);
  write_permutation<T>(record.checked_order(), call.out);
}

}  // namespace aocl::node
