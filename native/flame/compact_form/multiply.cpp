// Multiplying by the factors. Rows are independent, so strips of them go to any thread. Each strip
// makes the vectors of the secular equations anew, a panel at a time.
#include <algorithm>
#include <span>

#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "core/threads/share_work.hpp"
#include "flame/blas.hpp"
#include "flame/compact_form/compact_form.hpp"
#include "flame/kernels/secular_roots.hpp"
#include "flame/kernels/sizes.hpp"
#include "flame/support/rotation.hpp"
#include "generated/tuned/compact_form.hpp"

namespace aocl::flame {
namespace {

Index strip_height(Index rows) { return panel_width(tuned::compact_form::strip(rows)); }

Index secular_panel(Index rows) { return panel_width(tuned::compact_form::panel(rows)); }

Threads threads_for_rows(Index rows, Index n) {
  return {max_threads, rows * n / 100 * n / tuned::compact_form::work_in_a_microsecond};
}

template <std::floating_point R>
bool is_all_zero(const Vector<R>& x) {
  return x[0] == 0 && size_kernels<R>().is_zero(x.size, x.data);
}

/// out := scale w / (D - λ), by way of `wide` for single precision.
template <std::floating_point R>
void make_secular_vector(const double* d, const double* w, const PointNearPole& root, double scale,
                         const Vector<double>& wide, R* out) {
  if constexpr (std::is_same_v<R, double>) {
    quotient_kernels().divide(wide.size, d, w, root, scale, out);
  } else {
    quotient_kernels().divide(wide.size, d, w, root, scale, wide.data);
    secular_kernels().narrow(wide.size, wide.data, out);
  }
}

}  // namespace

/// The factor has a row for each pole and a column for each root. Its right vectors are along
/// w / (D - λ). The left ones have d w there, and start with -1.
template <std::floating_point R>
void CompactForm<R>::multiply_by_secular(const Factor& factor, const Matrix<R>& x,
                                         const Product& product) const {
  const Index count = factor.kept;
  const Index first = factor.first;
  const bool is_left = product.basis == CompactBasis::left;
  const auto kept = [&](Index i) { return column(x, columns_[first + i]); };
  const ScratchMatrix<R> by_poles(x.rows, count);
  const ScratchMatrix<double> numbers(count, 3);
  double* const d = column(numbers, 0).data;
  double* const w = column(numbers, 1).data;
  Index poles = 0;
  for (Index i = 0; i < count; ++i) {
    if (!product.transposed && !is_left && is_all_zero(kept(i))) continue;
    if (!product.transposed) assign(column(by_poles, poles), kept(i));
    d[poles] = poles_[first + i];
    w[poles] = is_left ? d[poles] * weights_[first + i] : weights_[first + i];
    ++poles;
  }
  if (poles == 0) return;

  const ScratchMatrix<R> vectors(poles, smaller(secular_panel(x.rows), count));
  const ScratchMatrix<R> by_roots(x.rows, vectors.cols);
  const ScratchVector<Index> chosen(vectors.cols);
  R beta = 0;
  for (Index j = 0; j < count && !cancelled(); beta = 1) {
    Index size = 0;
    for (; j < count && size < vectors.cols; ++j) {
      if (product.transposed && is_all_zero(kept(j))) continue;
      if (product.is_wanted != nullptr && !product.is_wanted[columns_[first + j]]) continue;
      const PointNearPole& root = roots_[first + j];
      const double scale = is_left
                               ? 1 / std::sqrt(1 + quotient_kernels().sum(poles, d, w, root).slope)
                               : scales_[first + j];
      make_secular_vector(d, w, root, scale, column(numbers, 2).head(poles), &vectors(0, size));
      if (is_left) vectors(0, size) = static_cast<R>(-scale);
      chosen[size++] = j;
    }
    if (product.transposed) {
      for (Index k = 0; k < size; ++k) assign(column(by_roots, k), kept(chosen[k]));
      flame::multiply(by_poles, 1, by_roots.left(size), vectors.left(size).transposed(), beta);
    } else {
      set_product(by_roots.left(size), by_poles.left(poles), vectors.left(size));
      for (Index k = 0; k < size; ++k) assign(kept(chosen[k]), column(by_roots, k));
    }
  }
  for (Index i = 0; product.transposed && i < count; ++i) assign(kept(i), column(by_poles, i));
}

template <std::floating_point R>
void CompactForm<R>::multiply_by(const Factor& factor, const Matrix<R>& x,
                                 const Product& product) const {
  const bool transposed = product.transposed;
  if (factor.is_leaf) {
    const ScratchMatrix<R> old(x.rows, x.cols);
    assign(old, x);
    return set_product(x, old, Op{transposed}(operand(leaf_vectors(factor.part, product.basis))));
  }
  if (transposed) multiply_by_secular(factor, x, product);
  for (Index step = 0; step < factor.rotations; ++step) {
    const auto [from, to, c, s] =
        rotations_[factor.first + (transposed ? factor.rotations - 1 - step : step)];
    // The left vectors have no extra column.
    if (from < x.cols) rotate(column(x, to), column(x, from), c, transposed ? -s : s);
  }
  if (!transposed) multiply_by_secular(factor, x, product);
}

template <std::floating_point R>
void CompactForm<R>::multiply(const Matrix<R>& x, CompactBasis basis, bool transposed) const {
  if (x.empty()) return;
  const Division strips{x.rows, 8, ceil_div(x.rows, round_up(strip_height(x.rows), 8))};
  const Index count = factor_count_;
  const Index bytes = bytes_to_reserve<R>(strip_scratch(x.rows, n_));
  share_work(strips.parts, threads_for_rows(x.rows, n_), bytes, [&](Index task) {
    if (cancelled()) return;
    const Matrix<R> rows = x.block(strips[task].first, 0, strips[task].size, n_);
    const ScratchMatrix<R> strip(rows.rows, n_);
    assign(strip, rows);
    for (Index step = 0; step < count && !cancelled(); ++step) {
      const Factor& factor = factors_[transposed ? count - 1 - step : step];
      multiply_by(factor, strip.columns(columns_of(factor.part, basis)), {basis, transposed});
    }
    assign(rows, strip);
  });
}

/// Multiplies the identity. Its strips are parts of the tree, so each meets only the factors within
/// it and around it, and has elements in only one half of the latter.
template <std::floating_point R>
void CompactForm<R>::form_eigenvectors(const Vector<const Index>& which, const Matrix<R>& z) const {
  if (cancelled()) return;
  const std::span<const Factor> factors(factors_.data, factor_count_);
  const Index tallest = smaller(strip_height(n_), ceil_div(n_, 2));
  const ScratchVector<bool> is_marked(n_);
  const ScratchVector<Range> strips(factors_.size);
  Index strip_count = 0;
  std::fill_n(is_marked.data, n_, false);
  for (Index k = factor_count_ - 1; k >= 0; --k) {
    const Range part = factors[k].part;
    if (is_marked[part.first] || (part.size > tallest && !factors[k].is_leaf)) continue;
    std::fill_n(&is_marked[part.first], part.size, true);
    strips[strip_count++] = part;
  }
  std::fill_n(is_marked.data, n_, false);
  for (Index j = 0; j < which.size; ++j) is_marked[which[j]] = true;

  const Index bytes = bytes_to_reserve<R>(strip_scratch(n_, n_));
  share_work(strip_count, threads_for_rows(n_ / 4, n_), bytes, [&](Index task) {
    if (cancelled()) return;
    const Range rows = strips[task];
    const ScratchMatrix<R> strip(rows.size, n_);
    fill(whole<R>(strip), 0);
    for (const Factor& factor : factors) {
      const Index top = larger(factor.part.first, rows.first);
      const Index height = smaller(factor.part.end(), rows.end()) - top;
      if (height <= 0 || cancelled()) continue;
      const Matrix<R> x =
          strip.block(top - rows.first, factor.part.first, height, factor.part.size);
      if (factor.is_leaf) {
        assign(x, leaf_vectors(factor.part, CompactBasis::right));
      } else {
        multiply_by(factor, x, {.is_wanted = factor.part.size == n_ ? is_marked.data : nullptr});
      }
    }
    for (Index j = 0; j < which.size; ++j) assign(column(z, j).part(rows), column(strip, which[j]));
  });
}

template <std::floating_point R>
Scratch CompactForm<R>::factor_scratch(Index rows, Index n) {
  const Index width = smaller(secular_panel(rows), n);
  return matrix_scratch<double>(n, 3) + vector_scratch<Index>(width) + matrix_scratch<R>(n, width) +
         matrix_scratch<R>(rows, n) + matrix_scratch<R>(rows, width) +
         blas_scratch(n, larger(rows, width));
}

template <std::floating_point R>
Scratch CompactForm<R>::strip_scratch(Index rows, Index n) {
  if (rows == 0) return {};
  const Index height =
      smaller(round_up(larger(strip_height(rows), tuned::compact_form::leaf), 8), rows);
  return matrix_scratch<R>(height, n) + factor_scratch(height, n);
}

#define AOCL_INSTANTIATE(R)                                                                     \
  template void CompactForm<R>::multiply(const Matrix<R>&, CompactBasis, bool) const;           \
  template void CompactForm<R>::form_eigenvectors(const Vector<const Index>&, const Matrix<R>&) \
      const;                                                                                    \
  template void CompactForm<R>::multiply_by(const Factor&, const Matrix<R>&, const Product&)    \
      const;                                                                                    \
  template Scratch CompactForm<R>::factor_scratch(Index, Index);                                \
  template Scratch CompactForm<R>::strip_scratch(Index, Index);
AOCL_INSTANTIATE(float)
AOCL_INSTANTIATE(double)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
