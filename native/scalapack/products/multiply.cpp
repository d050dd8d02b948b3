// C stays where it is and gets the outer product of one panel of A and of B after another (SUMMA).
// The next panels travel while this product is formed.
#include "generated/tuned/distributed.hpp"
#include "scalapack/products/products.hpp"

namespace aocl::scalapack {
namespace {

/// Against a narrow B it is A that stays, and the partial sums that travel.
template <Scalar T>
void add_narrow_product(const DistributedMatrix<T>& c, T alpha, const DistributedMatrix<T>& a,
                        const DistributedMatrix<T>& b) {
  const Dense<T> x = own_rows<T>(a.cols, replicated(b));
  Dense<T> sums(c.rows.size, c.cols.size);
  sums.clear();
  a.rows.for_each_run([&](Range run, Index place) {
    add_local_product<T>(sums.from(run.first, 0).top(run.size), alpha,
                         a.operand().block(place, 0, run.size, x.rows), {x});
  });
  c.grid->all.sum(sums.elements());
  const Temporary<T> own(c.rows, c.cols, c.grid);
  keep_own<T>(sums, own);
  add<T>(c, 1, own, 1);
}

using tuned::distributed::most_narrow_columns;

}  // namespace

template <Scalar T>
void add(const DistributedMatrix<T>& c, Exactly<T> alpha, const DistributedMatrix<T>& a,
         Exactly<T> beta) {
  scale(c.local, beta);
  if (alpha == T{0}) return;
  const Aligned<T> terms(a, c.rows, c.cols, a.conjugated);
  for (Index j = 0; j < c.local.cols; ++j)
    blis::axpy<T>(alpha, column(terms.local, j), column(c.local, j));
}

template <Scalar T>
void multiply(const DistributedMatrix<T>& c, Exactly<T> alpha, const DistributedMatrix<T>& a,
              const DistributedMatrix<T>& b, Exactly<T> beta) {
  scale(c.local, beta);
  const Index depth = a.cols.size;
  if (c.empty() || depth == 0 || alpha == T{0}) return;
  if (c.cols.size <= most_narrow_columns) return add_narrow_product(c, alpha, a, b);
  if (c.rows.size <= most_narrow_columns)
    return add_narrow_product(c.transposed(), alpha, b.transposed(), a.transposed());

  const Index block = smaller(a.cols.block, widest_block);
  const Aligned<T> left = beside(c, a, block);
  const Aligned<T> right = beside(c.transposed(), b.transposed(), block);
  struct Panels {
    Dense<T> left, right;
    Pending pending;
  } slots[2];
  const auto start = [&](Index k) {
    if (k >= depth) return;
    Panels& slot = slots[k / block % 2];
    const Range run = left.cols.run_at(k);
    start_sharing(left.columns(run), slot.left, slot.pending);
    start_sharing(right.columns(run), slot.right, slot.pending);
  };
  start(0);
  for (Index k = 0; k < depth; k += block) {
    Panels& slot = slots[k / block % 2];
    start(k + block);
    slot.pending.wait();
    add_local_product<T>(c.local, alpha, {slot.left}, {slot.right.transposed()});
  }
}

template <Scalar T>
void rank_k_update(const DistributedMatrix<T>& c, Exactly<T> alpha, const DistributedMatrix<T>& a,
                   Exactly<T> beta) {
  for_each_split_column(c,
                        [&](Index j, Index above) { scale(c.local.from(above, j).left(1), beta); });
  const Index depth = a.cols.size;
  if (c.empty() || depth == 0 || alpha == T{0}) return;
  const Aligned<T> square = squared(c);
  const Index block = square.rows.block;
  const Aligned<T> factor = beside<T>(square, a, block);
  struct Panel {
    Dense<T> rows;
    Pending pending;
  } slots[2];
  const auto start = [&](Index k) {
    Panel& slot = slots[k / block % 2];
    if (k < depth) start_sharing(factor.columns(factor.cols.run_at(k)), slot.rows, slot.pending);
  };
  start(0);
  for (Index k = 0; k < depth; k += block) {
    Panel& slot = slots[k / block % 2];
    start(k + block);
    slot.pending.wait();
    const Dense<T> cols = turned<T>(slot.rows, square.rows, square.cols);
    add_lower_product<T>(square, {0, c.cols.size}, alpha, {slot.rows}, {cols.transposed()});
  }
  square.write_back();
}

AOCL_INSTANTIATE_FUNCTION(add);
AOCL_INSTANTIATE_FUNCTION(multiply);
AOCL_INSTANTIATE_FUNCTION(rank_k_update);

}  // namespace aocl::scalapack
