#include "flame/statistics/column_norms.hpp"

#include "blis/kernels/vectors.hpp"
#include "core/threads/cancellation.hpp"
#include "flame/accuracy/p_norm.hpp"
#include "flame/blas.hpp"
#include "flame/kernels/squares.hpp"
#include "flame/support/norms.hpp"
#include "generated/tuned/statistics.hpp"

namespace aocl::flame {
namespace {

using tuned::statistics::norm_lines;

/// From a plain sum of the squares of x, unless that has left the range.
template <Scalar T>
double root_of_squares(double sum, const Vector<const T>& x) {
  const bool is_in_range = sizeof(Real<T>) == 4 || (sum > 0x1p-900 && !std::isinf(sum));
  return is_in_range ? std::sqrt(sum) : blis::norm(x);
}

template <Scalar T>
double norm_of_column(const Vector<const T>& x, double p) {
  if (p != 2) return p_norm(x, p);
  if (x.size >= short_vector) return blis::norm(x);
  double sum = 0;
  for (Index i = 0; i < x.size; ++i) sum += abs2(blis::InDouble<T>{x[i]});
  return root_of_squares(sum, x);
}

/// For at most `norm_lines` columns. Summing a few rows at a time keeps rounding errors small.
template <Scalar T>
void norms_along_rows(const Matrix<const T>& a, double p, double* norms) {
  std::fill_n(norms, a.cols, 0);
  constexpr Index height = tuned::statistics::summed_rows;
  for (Index top = 0; top < a.rows && !cancelled(); top += height) {
    const Matrix<const T> block = a.from(top, 0).top(height);
    double sums[norm_lines * parts<T>];
    std::fill_n(sums, a.cols * parts<T>, 0);
    if (p == 2) {
      square_kernels<T>().add_by_columns(block, sums);
      for (Index k = 0; k < a.cols * parts<T>; ++k) norms[k / parts<T>] += sums[k];
      continue;
    }
    for (Index i = 0; i < block.rows; ++i) {
      for (Index j = 0; j < a.cols; ++j) {
        const double size = modulus(blis::InDouble<T>{block(i, j)});
        sums[j] = p == 1 ? sums[j] + size : greater_or_nan(sums[j], size);
      }
    }
    for (Index j = 0; j < a.cols; ++j) norms[j] = joined_norm(norms[j], sums[j], p);
  }
  for (Index j = 0; p == 2 && j < a.cols && !cancelled(); ++j)
    norms[j] = root_of_squares(norms[j], column(a, j));
}

}  // namespace

template <Scalar T>
void column_norms(const Matrix<const T>& a, double p, double* norms) {
  const bool is_usual = p == 1 || p == 2 || p == std::numeric_limits<double>::infinity();
  if (is_usual && a.cols > 1 && a.col_stride == 1) {
    for (Index first = 0; first < a.cols; first += norm_lines)
      norms_along_rows(a.columns({first, norm_lines}), p, norms + first);
    return;
  }
  for (Index j = 0; j < a.cols; ++j) norms[j] = norm_of_column(column(a, j), p);
}

double joined_norm(double first, double second, double p) {
  if (p == 0 || p == 1 || std::isnan(first) || std::isnan(second)) return first + second;
  if (p == 2) return modulus(Complex128{first, second});
  const double both[]{first, second};
  return p_norm<double>({both, 2, 1}, p);
}

AOCL_INSTANTIATE_FUNCTION(column_norms);

}  // namespace aocl::flame
