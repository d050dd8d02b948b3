// A block of rows of B meets the diagonal block of A, and then the rest of that column of A carries
// it into the other rows. A solution goes from the triangle's tip to its base, and a product the
// other way, so that each uses rows before it changes them.
#include "flame/tiny.hpp"
#include "generated/tuned/distributed.hpp"
#include "scalapack/products/products.hpp"

namespace aocl::scalapack {
namespace {

struct Step {
  Range diagonal;
  /// The other rows that these columns of the triangle have.
  Range rest;
};

std::vector<Step> steps_through(const Axis& axis, bool lower, bool solves) {
  std::vector<Step> steps;
  for (Index i = 0; i < axis.size; i += axis.block) {
    const Range run = axis.run_at(i);
    steps.push_back({run, lower ? Range{run.end(), axis.size - run.end()} : Range{0, i}});
  }
  if (lower != solves) std::ranges::reverse(steps);
  return steps;
}

template <Scalar T>
void apply_triangle(const DistributedTriangle<T>& a, const DistributedMatrix<T>& given,
                    bool solves) {
  const Index block = smaller(given.rows.block, widest_block);
  const Aligned<T> b(given, in_blocks_of(block, given.rows), given.cols);
  const Aligned<T> matrix = beside<T>(b, a.matrix, block);
  const std::vector<Step> steps = steps_through(b.rows, a.lower, solves);
  struct Panel {
    Dense<T> diagonal, rest;
    Pending pending;
  } slots[2];
  const auto start = [&](std::size_t k) {
    if (k == steps.size()) return;
    const auto [diagonal, rest] = steps[k];
    start_sharing(matrix.block(diagonal, diagonal), slots[k % 2].diagonal, slots[k % 2].pending);
    start_sharing(matrix.block(rest, diagonal), slots[k % 2].rest, slots[k % 2].pending);
  };
  Dense<T> rows;
  start(0);
  for (std::size_t k = 0; k < steps.size(); ++k) {
    Panel& panel = slots[k % 2];
    start(k + 1);
    panel.pending.wait();
    const DistributedMatrix<T> own = b.some_rows(steps[k].diagonal);
    const flame::Triangle<T> tip{{panel.diagonal}, a.lower, a.unit};
    if (solves && !own.local.empty()) flame::substitute(tip, own.local);
    if (steps[k].rest.size > 0) {
      Pending pending;
      start_sharing(own.transposed(), rows, pending);
      pending.wait();
      add_local_product<T>(b.some_rows(steps[k].rest).local, solves ? -1 : 1, {panel.rest},
                           {rows.transposed()});
    }
    if (!solves && !own.local.empty()) flame::multiply_left(tip, own.local);
  }
  b.write_back();
}

/// For a few columns, A stays where it is. Each rank sums what its part takes from each row.
template <Scalar T>
void solve_narrow(const DistributedTriangle<T>& a, const DistributedMatrix<T>& b) {
  const Aligned<T> matrix = squared(a.matrix);
  const Dense<T> x = replicated(b);
  const Dense<T> taken(matrix.local.rows, x.cols);
  taken.clear();
  for (const auto [diagonal, rest] : steps_through(matrix.rows, a.lower, true)) {
    const Matrix<T> wanted = x.block(diagonal.first, 0, diagonal.size, x.cols);
    const Dense<T> part(diagonal.size, x.cols);
    const DistributedMatrix<T> tip = matrix.block(diagonal, diagonal);
    if (tip.rows.is_mine(0)) {
      flame::assign(part, taken.from(matrix.rows.before(diagonal.first), 0).top(diagonal.size));
      matrix.cols.group->sum(part.elements());
    }
    if (!tip.local.empty()) {
      for (Index j = 0; j < x.cols; ++j) blis::axpy<T>(1, column(wanted, j), column(part, j));
      flame::substitute<T>({tip.operand(), a.lower, a.unit}, part);
    }
    b.grid->all.broadcast(part.elements(), tip.rank_of(0, 0));
    flame::assign(wanted, part);
    const DistributedMatrix<T> others = matrix.block(rest, diagonal);
    add_local_product<T>(taken.from(matrix.rows.before(rest.first), 0).top(others.local.rows), -1,
                         others.operand(), {part});
  }
  keep_own<T>(x, b);
}

}  // namespace

template <Scalar T>
void solve_left(const DistributedTriangle<T>& a, const DistributedMatrix<T>& b) {
  if (b.empty()) return;
  b.cols.size <= tuned::distributed::most_narrow_columns ? solve_narrow(a, b)
                                                         : apply_triangle(a, b, true);
}

template <Scalar T>
void multiply_left(const DistributedTriangle<T>& a, const DistributedMatrix<T>& b) {
  if (!b.empty()) apply_triangle(a, b, false);
}

AOCL_INSTANTIATE_FUNCTION(solve_left);
AOCL_INSTANTIATE_FUNCTION(multiply_left);

}  // namespace aocl::scalapack
