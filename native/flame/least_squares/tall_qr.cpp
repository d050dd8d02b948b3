#include "flame/least_squares/tall_qr.hpp"

#include <numeric>

#include "core/threads/cancellation.hpp"
#include "core/threads/share_work.hpp"
#include "flame/blas.hpp"
#include "flame/qr/qr.hpp"
#include "flame/scratch.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/swaps.hpp"
#include "generated/tuned/tall_qr.hpp"

namespace aocl::flame {
namespace {

Index block_height(Index cols) {
  return larger(tuned::tall_qr::block_rows, tuned::tall_qr::block_aspect * cols);
}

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
  if (n > tuned::tall_qr::most_shared_columns) {
    for (Index block = 0; block < blocks; ++block) factor(block);
  } else {
    share_work(blocks, {max_threads, a.rows * n * (n + 8) / tuned::tall_qr::work_in_a_microsecond},
               bytes_to_reserve<T>(qr_scratch<T>(2 * block_height(n), n)), factor);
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

/// Peters and Wilkinson's method: A = L U and L = Q S, so R = S U. A heavy row that depends on
/// others has exact zeros in the later columns of L. What Q mixes into it from the light rows is
/// then accurate, however small. That matters if heavy rows contradict each other, since their
/// residual multiplies it.
template <Scalar T>
void TallQr<T>::factor_pivoting_rows(const Matrix<T>& a, RowPivoting<Real<T>> wanted) {
  std::iota(order_.begin(), order_.end(), 1);
  pivot_rows_ = eliminate(a, order_.data(), wanted);
  const Index steps = std::ssize(pivot_rows_);
  std::vector<T>& tau = levels_.emplace_back(Level{a, 1, std::vector<T>(steps), {}}).tau;
  const Matrix<T> l = a.left(steps);
  const ScratchMatrix<T> u(steps, a.cols);
  fill(below_diagonal<T>(u), 0);
  copy_part<T>(upper_part(a.top(steps)), u);
  fill_with_diagonal(upper_part(l), 0, 1);
  factor_qr(l, Vector<T>{tau.data(), steps, 1});
  for (Index k = 0; k < steps; ++k) pivot_rows_[k].error *= modulus(l(k, k));
  multiply_left<T>(upper(l.top(steps)), u);
  copy_part<T>(upper_part<T>(u), a.top(steps));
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
  for (Index k = 0; k < std::ssize(pivot_rows_); ++k)
    swap_vectors(row(c, k), row(c, pivot_rows_[k].partner));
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
  for (Index k = std::ssize(pivot_rows_) - 1; k >= 0; --k)
    swap_vectors(row(c, k), row(c, pivot_rows_[k].partner));
}

#define AOCL_INSTANTIATE(T) template class TallQr<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
