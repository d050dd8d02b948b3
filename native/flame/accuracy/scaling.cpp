#include "flame/accuracy/scaling.hpp"

#include "core/threads/cancellation.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {
namespace {

/// The exponent of the largest element of column j, once the rows are shifted. No product is
/// formed, since it might underflow.
template <Scalar T>
Exponent exponent_in_column(const Banded<const T>& a, Index j, const Exponent* rows) {
  std::optional<Exponent> most;
  for (Index i = a.rows_of(j).first; i < a.rows_of(j).end(); ++i) {
    if (a.matrix(i, j) == T{0}) continue;
    const Exponent own = exponent_of(larger_part(a.matrix(i, j))) + rows[i];
    most = std::max(own, most.value_or(own));
  }
  return most.value_or(0);
}

/// Divides each weight by its line's sum. Says whether those were near 1 already.
template <class R>
bool normalize_sums(const Vector<R>& weights, const Vector<R>& sums) {
  bool were_near = true;
  for (Index i = 0; i < sums.size; ++i) {
    if (sums[i] == 0) continue;
    weights[i] /= sums[i];
    were_near = were_near && sums[i] > R{0.25} && sums[i] < 4;
  }
  return were_near;
}

}  // namespace

template <Scalar T>
void copy_shifted(ConstBanded<T> from, Matrix<T> to, Shifts shifts) {
  if (whole(to).runs_along_rows()) {
    from = from.transposed();
    to = to.transposed();
    std::swap(shifts.rows, shifts.cols);
  }
  for (Index j = 0; j < from.width() && !cancelled(); ++j) {
    const Index common = shifts.all + (shifts.cols != nullptr ? shifts.cols[j] : 0);
    for (Index i = from.rows_of(j).first, end = from.rows_of(j).end(); i < end; ++i)
      to(i, j) = shifted(from.matrix(i, j), common + (shifts.rows != nullptr ? shifts.rows[i] : 0));
  }
}

/// The largest elements bring the matrix into range. But one column in a large unit then decides
/// all the rows, which a few of Sinkhorn's sweeps undo.
template <Scalar T>
void find_units(ConstBanded<T> a, const Matrix<T>& work, Exponent* rows, Exponent* cols) {
  using R = Real<T>;
  const Index m = a.matrix.rows;
  const Index n = a.matrix.cols;
  const Banded<const T> scaled{work, a.below, a.above};
  Sizes<T> sizes(m, n);
  sizes.measure(a);
  for (Index i = 0; i < m; ++i) rows[i] = -exponent_of(sizes.rows.largest[i]);
  copy_shifted<T>(a, work, {rows});
  sizes.measure(scaled);
  for (Index j = 0; j < n; ++j) {
    const R largest = sizes.cols.largest[j];
    cols[j] = -(largest >= least_normal<T> || cancelled() ? exponent_of(largest)
                                                          : exponent_in_column(a, j, rows));
  }
  if (sizes.cols.least() >= 1 / R{16}) return;

  copy_shifted<T>(a, work, {rows, cols});
  const ScratchVector<R> weights(m + n);
  const Vector<R> of_rows = weights.head(m);
  const Vector<R> of_cols = weights.from(m);
  fill(whole(weights.as_column()), 1);
  for (int pass = 0; pass < 9; ++pass) {
    sizes.measure(scaled, of_rows.data, of_cols.data);
    const bool is_settled = pass % 2 == 0 ? normalize_sums(of_rows, sizes.rows.sums)
                                          : normalize_sums(of_cols, sizes.cols.sums);
    if (is_settled && pass > 0) break;
  }
  for (Index i = 0; i < m; ++i) rows[i] += exponent_of(of_rows[i]);
  for (Index j = 0; j < n; ++j) cols[j] += exponent_of(of_cols[j]);
}

AOCL_INSTANTIATE_FUNCTION(copy_shifted);
AOCL_INSTANTIATE_FUNCTION(find_units);

}  // namespace aocl::flame
