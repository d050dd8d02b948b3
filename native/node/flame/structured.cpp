// The bodies of solveToeplitz and kron.
#include "flame/structured/structured.hpp"

#include "array/scan.hpp"
#include "flame/support/parts.hpp"
#include "generated/operations/flame_structured.hpp"
#include "node/flame/batch.hpp"

namespace aocl::node {
namespace {

/// A bound on the parts of the elements.
template <Scalar T>
double largest_in(const array::Stack<const T>& stack) {
  double largest = 0;
  for (Index i = 0; i < stack.count() && !cancelled(); ++i) {
    largest = flame::greater_or_nan<double>(
        largest, flame::norm<T>(flame::NormKind::largest, flame::whole(stack[i])));
  }
  return largest;
}

/// With axes of size 1 in front, up to this rank.
array::View with_rank(array::View view, int rank) {
  while (view.rank() < rank) insert_axis(view, view.rank());
  return view;
}

}  // namespace

template <Scalar T>
SolveToeplitz::Result run(const SolveToeplitz& call) {
  const int inner = call.b.rank() == 1 ? 1 : 2;
  Batch batch(call.out, inner);
  const InputStack columns(call.c, batch, 1);
  const InputStack rows(call.r, batch, 1);
  const InputStack sides(call.b, batch, inner);
  const Index n = columns.rows;
  require(sides.rows == n && (!rows.is_given() || rows.rows == n));
  for (const InputStack* each : {&columns, &rows, &sides}) each->require_finite(bytes_of<T>);
  const array::View solutions = as_matrices(call.out, call.b);
  const StagedResult<T> result(solutions, call.keeps_out);
  const auto out = batch.matrices<T>(result.view(), n, sides.cols);

  const Verdict verdict = batch.for_each(n, sides.cols, [&](Index index) -> Verdict {
    const flame::ScratchVector<T> diagonals(2 * n - 1);
    const Matrix<T> first_row = diagonals.from(n - 1).as_column();
    load(first_row, (rows.is_given() ? rows : columns)[index]);
    const T corner = first_row(0, 0);
    if (!rows.is_given()) flame::conjugate_in_place(first_row);
    load(diagonals.head(n).reversed().as_column(), columns[index]);
    if (corner != T{0} && corner != first_row(0, 0)) return {Finding::outside_band};
    const array::Converted<T> b(sides[index]);
    return flame::solve_toeplitz<T>(diagonals, call.check_condition, b.matrix(), out[index]);
  });
  if (verdict.is_sound()) result.deliver();
  return {verdict.finding, verdict.matrix};
}

template <Scalar T>
Kron::Result run(const Kron& call) {
  const int rank = std::max(call.out.rank(), 2);
  const array::View out = with_rank(call.out, rank);
  const array::View left = with_rank(call.a, rank);
  const array::View right = with_rank(call.b, rank);
  require(left.rank() == rank && right.rank() == rank);
  for (int axis = 0; axis < rank; ++axis) {
    Index size = 0;
    require(!__builtin_mul_overflow(left.axes[axis].size, right.axes[axis].size, &size) &&
            size == out.axes[axis].size);
  }
  if (out.empty()) return {};
  const array::Converted<T> converted_a(left);
  const array::Converted<T> converted_b(right);
  const array::Stack<const T> a = converted_a.stack();
  const array::Stack<const T> b = converted_b.stack();
  const bool is_safe = largest_in(a) * largest_in(b) < std::numeric_limits<Real<T>>::max() / 2;
  if (!is_safe) require_finite(call.a);
  if (!is_safe) require_finite(call.b);

  // Along each outer axis, a matrix of A has the places of all those of B.
  array::Stack<T> by_a = array::stack_of<T>(out);
  array::Stack<T> by_b = by_a;
  require(by_a.first.has_dense_rows());
  for (int axis = 0; axis < rank - 2; ++axis) {
    by_b.outer[axis].size = b.outer[axis].size;
    by_a.outer[axis] = {a.outer[axis].size, b.outer[axis].size * out.axes[axis].stride};
  }
  const Index pairs = b.count();
  share_matrices(a.count() * pairs, by_a.first.rows, by_a.first.cols, 0, [&](Range range) {
    return first_failure(range, [&](Index index) {
      Matrix<T> c = by_a[index / pairs];
      c.data += by_b[index % pairs].data - by_b.first.data;
      flame::kronecker_product(a[index / pairs], b[index % pairs], c);
      return Verdict{};
    });
  });
  return {!is_safe && !cancelled() && !array::all_finite(out)};
}

}  // namespace aocl::node
