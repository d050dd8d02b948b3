// Choosing C, and with it the rank.
#include "flame/least_squares/fit.hpp"

#include "core/threads/cancellation.hpp"
#include "flame/accuracy/limits.hpp"
#include "flame/blas.hpp"
#include "flame/checked/probe.hpp"
#include "flame/least_squares/least_squares.hpp"
#include "flame/least_squares/row_weights.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
Matrix<T> scaled_copy(const Matrix<const T>& a, Matrix<T> work, std::vector<T>& memory,
                      Shifts shifts) {
  if (work.empty()) {
    memory.resize(a.rows * a.cols);
    work = column_major(memory.data(), a.rows, a.cols, a.rows);
  }
  if (work.data != a.data) assign(work, a);
  copy_shifted<T>(whole(work), work, shifts);
  return work;
}

/// Pivoting can miss a dependent column, as in Kahan's matrix. The rank then stops at a diagonal
/// element that is not small. The column to blame weighs most in the null vector (Chan).
template <Scalar T>
std::optional<Index> find_hidden_column(const ScaledQr<T>& f) {
  const Matrix<T> r = f.qr.r();
  const Index k = f.rank;
  if (k == 0 || k == r.rows || abs1(r(k, k)) < 1024 * rank_cutoff<T>(r.rows) * abs1(r(0, 0)))
    return std::nullopt;
  const ScratchVector<T> w(k);
  assign(w, column(r, k).head(k));
  solve_left(upper(r.block(0, 0, k, k)), w.as_column());
  return f.qr.column_at(blis::index_of_largest<T>(w));
}

/// In a smaller unit, such a column is the last to become a pivot.
template <Scalar T>
void reveal_rank(std::unique_ptr<ScaledQr<T>>& f, const Matrix<const T>& a, const Exponent* rows) {
  while (const auto hidden = find_hidden_column(*f)) {
    std::vector<Exponent> cols = f->cols;
    cols[*hidden] -= std::numeric_limits<Real<T>>::digits / 2;
    auto other = std::make_unique<ScaledQr<T>>(a, Matrix<T>{}, rows, std::move(cols));
    if (other->rank <= f->rank) return;
    f = std::move(other);
  }
}

}  // namespace

template <Scalar T>
ScaledQr<T>::ScaledQr(const Matrix<const T>& a, const Matrix<T>& work, const Exponent* rows,
                      std::vector<Exponent> exponents, std::optional<RowPivoting<Real<T>>> pivoting)
    : cols(std::move(exponents)),
      qr(scaled_copy(a, work, memory, {rows, cols.data()}), pivoting),
      has_heavy_rows(pivoting.has_value()) {
  const Matrix<T> r = qr.r();
  rank = cancelled() ? 0 : pivoting ? r.rows : estimate_rank<T>(r, rank_cutoff<T>(r.rows));
  significance = rank == 0 ? 1 : modulus(r(rank - 1, rank - 1)) / modulus(r(0, 0));
}

/// Scaling the rows would change the solution, but not the rank. So the level matrix tells the
/// rank, and whether the rows are to blame for a poor condition.
template <Scalar T>
void Fit<T>::allow_for_heavy_rows(const Matrix<const T>& a, bool are_hidden) {
  std::vector<Exponent> rows(a.rows);
  std::vector<Exponent> cols(a.cols);
  find_units<T>(whole(a), ScratchMatrix<T>(a.rows, a.cols), rows.data(), cols.data());
  const auto [heaviest, lightest] = std::minmax_element(rows.begin(), rows.end());
  if (*lightest - *heaviest <= exponent_of(balanced_spread) || cancelled()) return;
  auto level = std::make_unique<ScaledQr<T>>(a, Matrix<T>{}, rows.data(), cols);
  reveal_rank(level, a, rows.data());
  if (level->rank < rank() ||
      (level->rank == rank() && !are_hidden && level->significance < 16 * best_->significance))
    return;

  for (Exponent& exponent : cols) exponent += (*heaviest + *lightest) / 2;
  const RowPivoting<Real<T>> pivoting{level->rank, rank_cutoff<T>(smaller(a.rows, a.cols)) / 2,
                                      true};
  const Real<T> significance = level->significance;
  level.reset();
  auto weighted = std::make_unique<ScaledQr<T>>(a, Matrix<T>{}, nullptr, cols, pivoting);
  if (weighted->rank < rank()) return;
  best_ = std::move(weighted);
  best_->significance = significance;
}

template <Scalar T>
Fit<T>::Fit(const Matrix<const T>& a, const Matrix<T>& work) : rows_(a.rows) {
  const bool is_kept = work.data != a.data;
  const RowWeights<T> weights(a, is_kept ? work : Matrix<T>{});
  std::vector<Exponent> cols(a.cols);
  for (Index j = 0; j < a.cols; ++j) cols[j] = -exponent_of(weights.largest_in_column(j));
  if (cancelled()) return;
  const bool spares_a = !is_kept && weights.are_uneven();
  best_ = std::make_unique<ScaledQr<T>>(work, spares_a ? Matrix<T>{} : work, nullptr, cols);
  if (!(is_kept || spares_a) || rank() == 0 || cancelled()) return;
  reveal_rank<T>(best_, a, nullptr);
  const bool are_hidden = weights.leave_an_unknown_out();
  if (are_hidden || rank() < smaller(a.rows, a.cols) || best_->significance * balanced_spread < 1)
    allow_for_heavy_rows(a, are_hidden);
}

/// The rounding errors of a plain QR grow with the rows, at worst in proportion.
template <Scalar T>
Independence judge_columns(const Matrix<T>& r, Index rows, const Matrix<const T>& a) {
  using R = Real<T>;
  if (r.empty()) return Independence::clear;
  Sizes<T> sizes(r.rows, r.cols);
  sizes.measure(upper_part(r));
  const Vector<R> weights = sizes.cols.sums;
  for (Index j = 0; j < r.cols; ++j) weights[j] = 1 / weights[j];
  const Factored<T> transposed{Structure::triangular, lower_part(r.transposed()), nullptr};
  const R condition = estimate_condition<T>(transposed, 1, {.rows = weights.data});
  const auto length = static_cast<R>(rows);
  if (condition < R{0x1p20} && condition * epsilon<T> * std::max<R>(length, 256) < 1) {
    // Heavy rows cost digits even then, and would show in the condition or in the columns' sizes.
    const bool is_doubtful = condition > 1024;
    if (a.empty() || (!is_doubtful && sizes.cols.least() * 16 > sizes.cols.greatest()))
      return Independence::clear;
    const RowWeights<T> of_rows(a);
    const bool are_heavy = is_doubtful ? of_rows.are_uneven() : of_rows.leave_an_unknown_out();
    return are_heavy ? Independence::likely : Independence::clear;
  }
  const R cutoff = rank_cutoff<T>(r.rows) * std::max<R>(1, length / 1024);
  return condition * cutoff < 1 ? Independence::likely : Independence::unlikely;
}

#define AOCL_INSTANTIATE(T)    \
  template struct ScaledQr<T>; \
  template Fit<T>::Fit(const Matrix<const T>&, const Matrix<T>&);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE
AOCL_INSTANTIATE_FUNCTION(judge_columns);

}  // namespace aocl::flame
