#include "flame/least_squares/tall_qr.hpp"

#include <numeric>

#include "core/threads/cancellation.hpp"
#include "core/threads/share_work.hpp"
#include "flame/accuracy/sizes.hpp"
#include "flame/qr/qr.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/swaps.hpp"

namespace aocl::flame {
namespace {

Index block_height(Index cols) { return larger(1024, 16 * cols); }

/// Estimates of the rounding errors in each element of a matrix that is being factored.
template <Scalar T>
class ElementErrors {
  using R = Real<T>;

 public:
  ElementErrors(const Matrix<T>& a, R cutoff) : a_(a), errors_(a.rows, a.cols), shares_(a.rows) {
    for (Index j = 0; j < a.cols; ++j) {
      for (Index i = 0; i < a.rows; ++i) errors_(i, j) = cutoff * larger_part(a(i, j));
    }
  }

  /// From column k on, makes exact zeros of the elements of a row that are within their errors.
  /// Returns the size of the largest that is left.
  R clean_row(Index i, Index k) const {
    R largest = 0;
    for (Index j = k; j < a_.cols; ++j) {
      if (larger_part(a_(i, j)) <= errors_(i, j)) a_(i, j) = errors_(i, j) = 0;
      largest = std::max(largest, larger_part(a_(i, j)));
    }
    return largest;
  }

  /// For when the pivot has come from (p, q) to (k, k). Its reflector will take from each row a
  /// share of a sum of all rows. Both the shares and the sum have errors.
  void pass_on(Index k, Index p, Index q) const {
    if (p != k) swap_vectors(row(errors_, k), row(errors_, p));
    if (q != k) swap_vectors(column(errors_, k), column(errors_, q));
    const R pivot = larger_part(a_(k, k));
    R* const of_shares = &errors_(0, k);
    for (Index i = k; i < a_.rows; ++i) {
      shares_[i] = larger_part(a_(i, k)) / pivot;
      of_shares[i] /= pivot;
    }
    for (Index j = k + 1; j < a_.cols; ++j) {
      R* const own = &errors_(0, j);
      R sum = 0;
      R of_sum = 0;
      for (Index i = k; i < a_.rows; ++i) {
        const R size = larger_part(a_(i, j));
        sum = std::max(sum, shares_[i] * size);
        of_sum = std::max(of_sum, std::max(shares_[i] * own[i], of_shares[i] * size));
      }
      for (Index i = k; i < a_.rows; ++i)
        own[i] = std::max(own[i], std::max(shares_[i] * of_sum, of_shares[i] * sum));
    }
  }

 private:
  Matrix<T> a_;
  ScratchMatrix<R> errors_;
  ScratchVector<R> shares_;
};

}  // namespace

/// The last block takes the rows that are left over.
template <Scalar T>
Range TallQr<T>::Level::rows_of(Index block) const {
  const Index first = block * block_height(a.cols);
  return {first, block + 1 == blocks ? a.rows - first : block_height(a.cols)};
}

template <Scalar T>
Matrix<T> TallQr<T>::Level::reduce() {
  const Index n = a.cols;
  tau.resize(blocks * n);
  triangles.resize(blocks * n * n);
  const Matrix<T> next = column_major(triangles.data(), blocks * n, n, blocks * n);
  const auto factor = [&](Index block) {
    if (cancelled()) return;
    const Matrix<T> part = a.from(rows_of(block).first, 0).top(rows_of(block).size);
    factor_qr(part, Vector<T>{tau.data() + block * n, n, 1});
    copy_part<T>(upper_part(part.top(n)), next.from(block * n, 0));
  };
  // A wide block keeps the threads busy by itself.
  if (n > 64) {
    for (Index block = 0; block < blocks; ++block) factor(block);
  } else {
    share_work(blocks, {max_threads, a.rows * n * (n + 8) / 8000},
               scratch_bytes<T>(2 * block_height(n), n), factor);
  }
  return next;
}

template <Scalar T>
void TallQr<T>::Level::apply_blocks(Op op, const Matrix<T>& c) const {
  const Index steps = std::ssize(tau) / blocks;
  for (Index block = 0; block < blocks && !cancelled(); ++block) {
    const auto [first, size] = rows_of(block);
    apply_reflectors<T>({a.from(first, 0).top(size), {tau.data() + block * steps, steps, 1}}, op,
                        c.from(first, 0).top(size));
  }
}

template <Scalar T>
void TallQr<T>::Level::gather(const Matrix<T>& c, bool backwards) const {
  const Index count = (blocks - 1) * a.cols;
  for (Index step = 0; step < count; ++step) {
    const Index k = a.cols + (backwards ? count - 1 - step : step);
    swap_vectors(row(c, k), row(c, rows_of(k / a.cols).first + k % a.cols));
  }
}

/// Powell and Reid's method: with the largest element as the pivot, a reflector changes no row by
/// much more than its own size. Heavy rows that depend on one another leave rounding errors that
/// would swamp the light ones, so those are made 0, as Hough and Vavasis do.
template <Scalar T>
void TallQr<T>::factor_pivoting_rows(const Matrix<T>& a, RowPivoting<Real<T>> wanted) {
  using R = Real<T>;
  std::vector<T>& tau = levels_.emplace_back(Level{a, 1, {}, {}}).tau;
  std::iota(order_.begin(), order_.end(), 1);
  std::vector<R> errors(a.rows);
  std::optional<ElementErrors<T>> of_elements;
  if (wanted.is_elementwise) of_elements.emplace(a, wanted.cutoff);
  for (Index k = 0; k < wanted.steps && !cancelled(); ++k) {
    const Matrix<T> rest = a.from(k, k);
    Sizes<T> sizes(rest.rows, rest.cols);
    sizes.measure(whole(rest));
    R* largest = sizes.rows.largest.data;
    for (Index i = 0; i < rest.rows; ++i) {
      if (k == 0) errors[i] = wanted.cutoff * largest[i];
      if (largest[i] == 0 || largest[i] > errors[k + i]) continue;
      if (!of_elements) fill(whole(rest.from(i, 0).top(1)), 0);
      largest[i] = of_elements ? of_elements->clean_row(k + i, k) : 0;
    }
    const Index p = std::max_element(largest, largest + rest.rows) - largest;
    if (largest[p] == 0) return;
    const Index q = blis::index_of_largest<T>(row(rest, p));
    partners_.push_back(k + p);
    if (p != 0) swap_vectors(row(a, k), row(a, k + p));
    if (q != 0) swap_vectors(column(a, k), column(a, k + q));
    std::swap(errors[k], errors[k + p]);
    std::swap(order_[k], order_[k + q]);
    if (of_elements) of_elements->pass_on(k, k + p, k + q);
    for (Index i = 1; i < rest.rows; ++i)
      errors[k + i] = std::max(errors[k + i], larger_part(rest(i, 0)) / largest[p] * errors[k]);
    const Vector<T> scalar{&tau.emplace_back(), 1, 1};
    factor_qr(rest.left(1), scalar);
    apply_reflectors<T>({rest, scalar}, as_adjoint, rest.from(0, 1));
  }
}

template <Scalar T>
TallQr<T>::TallQr(const Matrix<T>& a, std::optional<RowPivoting<Real<T>>> rows) : order_(a.cols) {
  if (rows) {
    factor_pivoting_rows(a, *rows);
    return;
  }
  for (Matrix<T> rest = a;; rest = levels_.back().reduce()) {
    levels_.push_back({rest, larger(rest.rows / block_height(a.cols), 1), {}, {}});
    if (levels_.back().blocks == 1) break;
  }
  Level& last = levels_.back();
  last.tau.resize(smaller(last.a.rows, a.cols));
  factor_pivoted_qr(last.a, order_.data(), Vector<T>{last.tau.data(), std::ssize(last.tau), 1});
}

template <Scalar T>
void TallQr<T>::apply_adjoint(const Matrix<T>& c) const {
  for (Index k = 0; k < std::ssize(partners_); ++k) swap_vectors(row(c, k), row(c, partners_[k]));
  for (const Level& level : levels_) {
    level.apply_blocks(as_adjoint, c);
    level.gather(c, false);
  }
}

template <Scalar T>
void TallQr<T>::apply(const Matrix<T>& c) const {
  for (auto level = levels_.rbegin(); level != levels_.rend(); ++level) {
    level->gather(c, true);
    level->apply_blocks(as_it_is, c);
  }
  for (Index k = std::ssize(partners_) - 1; k >= 0; --k)
    swap_vectors(row(c, k), row(c, partners_[k]));
}

#define AOCL_INSTANTIATE(T) template class TallQr<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
