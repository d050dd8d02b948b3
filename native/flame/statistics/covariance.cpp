// One pass over the data, by Chan, Golub and LeVeque's rule. A block of b observations with mean m
// adds to the sums of products of the a before it, whose mean is μ,
//
//   (X - m) (X - m)ᴴ + (m - μ) (m - μ)ᴴ a b / (a + b)
//
// The second term goes in as one more observation. All are first taken relative to the very first,
// so that the means are of the size of the spread, and their rounding errors do no harm.
#include "flame/statistics/covariance.hpp"

#include "blis/level3/symmetric_products.hpp"
#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/scratch.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "generated/tuned/statistics.hpp"

namespace aocl::flame {
namespace {

/// The lower triangle of the sums of products, divided by `divisor`.
template <Scalar T>
void sum_products(const StreamedMatrix<T>& x, Index observations, double divisor,
                  const Matrix<T>& c) {
  const Index n = c.rows;
  const Index width = smaller(observations, larger(tuned::statistics::covariance_block / n,
                                                   tuned::statistics::least_observations));
  const ScratchVector<T> memory(n * (width + 1));
  const ScratchMatrix<T> vectors(n, 3);
  const ScratchMatrix<T> ones(width, 1);
  const Matrix<T> origin = vectors.columns({0, 1});
  const Matrix<T> own_mean = vectors.columns({1, 1});
  const Vector<T> mean = column(vectors, 2);
  fill(whole(vectors), 0);
  fill(whole(ones), 1);
  x.read(0, 0, origin);
  for (Index before = 0; before < observations && !cancelled(); before += width) {
    const Index count = smaller(width, observations - before);
    const Matrix<T> extended = x.place_in(memory.data, n, count + 1);
    const Matrix<T> block = extended.left(count);
    x.read(0, before, block);
    subtract_product(block, origin, ones.top(count).transposed());
    set_product(own_mean, block, ones.top(count));
    for (Index i = 0; i < n; ++i) own_mean(i, 0) /= static_cast<double>(count);
    subtract_product(block, own_mean, ones.top(count).transposed());

    const double share = static_cast<double>(count) / static_cast<double>(before + count);
    const double weight = std::sqrt(static_cast<double>(before) * share);
    for (Index i = 0; i < n; ++i) {
      const T step = own_mean(i, 0) - mean[i];
      extended(i, count) = step * weight;
      mean[i] += step * share;
    }
    blis::rank_k_update<T>(true, true, 1, operand(extended), before == 0 ? 0 : 1, c);
  }
  for (Index j = 0; j < n; ++j) {
    for (Index i = j; i < n; ++i) c(i, j) /= divisor;
  }
}

}  // namespace

template <Scalar T>
void covariance(const StreamedMatrix<T>& x, Index observations, double divisor,
                const Matrix<T>& c) {
  if (c.empty()) return;
  sum_products(x, observations, divisor, c);
  if (!cancelled() && !is_finite<T>(lower_part(c))) {
    // A sum may overflow where its mean does not. Those variables get a larger unit.
    const ScratchVector<double> units(c.rows);
    for (Index i = 0; i < c.rows; ++i) units[i] = std::real(c(i, i)) < 0x1p900 ? 1 : 0x1p64;
    const auto read_in_units = [&](Index i, Index j, const Matrix<T>& to) {
      x.read(i, j, to);
      for (Index k = 0; k < to.rows; ++k) divide(row(to, k), units[i + k]);
    };
    sum_products<T>({read_in_units, x.runs_along_rows}, observations, divisor, c);
    for (Index j = 0; j < c.rows; ++j) {
      for (Index i = j; i < c.rows; ++i) c(i, j) *= units[i] * units[j];
    }
  }
  mirror_lower(c, true);
}

template void covariance(const StreamedMatrix<double>&, Index, double, const Matrix<double>&);
template void covariance(const StreamedMatrix<Complex128>&, Index, double,
                         const Matrix<Complex128>&);

}  // namespace aocl::flame
