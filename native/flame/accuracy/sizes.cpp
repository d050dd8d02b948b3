#include "flame/accuracy/sizes.hpp"

#include "core/threads/cancellation.hpp"
#include "flame/accuracy/narrow_band.hpp"
#include "flame/kernels/sizes.hpp"
#include "flame/support/norms.hpp"
#include "generated/tuned/checks.hpp"

namespace aocl::flame {
namespace {

/// As the kernel, for a line that is short or has gaps.
template <Scalar T, class R = Real<T>>
AOCL_INLINE LineSize<R> measure_elements(const Vector<const T>& x, const R* weights, R weight,
                                         R* sums, R* largest) {
  LineSize<R> line{0, 0};
  for (Index i = 0; i < x.size; ++i) {
    for (int part = 0; part < parts<T>; ++part) {
      const Index at = i * parts<T> + part;
      const R size = std::abs(part == 0 ? std::real(x[i]) : std::imag(x[i])) * weights[at] * weight;
      line = {line.sum + size, std::max(line.largest, size)};
      sums[at] += size;
      largest[at] = std::max(largest[at], size);
    }
  }
  return line;
}

template <Scalar T, class R = Real<T>>
void measure_along_diagonals(const Banded<const T>& a, const R* row_weights, const R* col_weights,
                             const Sizes<T>& sizes) {
  for (const Vector<R>& each :
       {sizes.rows.sums, sizes.rows.largest, sizes.cols.sums, sizes.cols.largest})
    std::fill_n(each.data, each.size, 0);
  const auto add = [](R& sum, R& largest, T x) {
    sum += abs1(x);
    largest = std::max(largest, larger_part(x));
  };
  for_each_diagonal_run(a, [&](Index i, Index j, Index count) {
    const Vector<const T> run = diagonal(a.matrix.from(i, j));
    for (Index k = 0; k < count; ++k) {
      const T x = run[k] * (row_weights != nullptr ? row_weights[i + k] : 1) *
                  (col_weights != nullptr ? col_weights[j + k] : 1);
      add(sizes.rows.sums.data[i + k], sizes.rows.largest.data[i + k], x);
      add(sizes.cols.sums.data[j + k], sizes.cols.largest.data[j + k], x);
    }
  });
}

}  // namespace

template <Scalar T>
Real<T> Sizes<T>::Lines::norm() const {
  R most = 0;
  for (Index i = 0; i < sums.size; ++i) most = greater_or_nan(most, sums[i]);
  return most;
}

template <Scalar T>
Real<T> Sizes<T>::Lines::greatest() const {
  R most = 0;
  for (Index i = 0; i < largest.size; ++i) most = std::max(most, largest[i]);
  return most;
}

template <Scalar T>
Real<T> Sizes<T>::Lines::least() const {
  R fewest = std::numeric_limits<R>::infinity();
  for (Index i = 0; i < largest.size; ++i) fewest = std::min(fewest, largest[i]);
  return fewest;
}

template <Scalar T>
Sizes<T>::Sizes(Index row_count, Index col_count)
    : memory_(2 * (row_count + col_count) + 3 * parts<T> * larger(row_count, col_count)) {
  rows = {memory_.head(row_count), memory_.part({row_count, row_count})};
  cols = {memory_.part({2 * row_count, col_count}),
          memory_.part({2 * row_count + col_count, col_count})};
}

template <Scalar T>
void Sizes<T>::measure(Banded<const T> a, const R* row_weights, const R* col_weights) {
  if (is_narrow(a)) return measure_along_diagonals(a, row_weights, col_weights, *this);
  const bool by_rows = a.runs_along_rows();
  if (by_rows) {
    a = a.transposed();
    std::swap(row_weights, col_weights);
  }
  const Lines& along = by_rows ? rows : cols;
  const Lines& across = by_rows ? cols : rows;
  // These have an entry for each real number of a line.
  const Index length = a.matrix.rows * parts<T>;
  R* sums = memory_.data + 2 * (a.matrix.rows + a.matrix.cols);
  R* largest = sums + length;
  R* weights = largest + length;
  for (Index i = 0; i < length; ++i) {
    sums[i] = largest[i] = 0;
    weights[i] = row_weights != nullptr ? row_weights[i / parts<T>] : 1;
  }
  for (Index j = 0; j < a.matrix.cols; ++j) {
    if (j % 64 == 63 && cancelled()) return;
    const Vector<const T> x = a.stored(j);
    const Index first = a.rows_of(j).first * parts<T>;
    const R weight = col_weights != nullptr ? col_weights[j] : 1;
    const LineSize<R> line =
        x.stride == 1 && x.size >= tuned::checks::least_kernel_length
            ? size_kernels<T>().measure(x.size * parts<T>, reinterpret_cast<const R*>(x.data),
                                        weights + first, weight, sums + first, largest + first)
            : measure_elements(x, weights + first, weight, sums + first, largest + first);
    along.sums[j] = line.sum;
    along.largest[j] = line.largest;
  }
  for (Index i = 0; i < a.matrix.rows; ++i) {
    across.sums[i] = ComplexScalar<T> ? sums[2 * i] + sums[2 * i + 1] : sums[i];
    across.largest[i] = std::max(largest[i * parts<T>], largest[(i + 1) * parts<T> - 1]);
  }
}

template <Scalar T>
void Sizes<T>::measure_symmetric(const Matrix<const T>& a, const R* weights) {
  measure(below_diagonal(a), weights, weights);
  for (Index i = 0; i < a.rows; ++i) {
    const T own = weights != nullptr ? a(i, i) * weights[i] * weights[i] : a(i, i);
    rows.sums[i] = cols.sums[i] += rows.sums[i] + abs1(own);
    rows.largest[i] = cols.largest[i] =
        std::max({rows.largest[i], cols.largest[i], larger_part(own)});
  }
}

template <Scalar T>
bool Sizes<T>::is_balanced(R spread) const {
  const R most = rows.greatest();
  return most >= least_squarable<T> && most <= 1 / least_squarable<T> &&
         std::min(rows.least(), cols.least()) * spread >= most;
}

#define AOCL_INSTANTIATE(T) template class Sizes<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
