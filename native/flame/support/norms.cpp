// Sums are kept in double precision, where a long one does not drop its small terms.
#include "flame/support/norms.hpp"

#include <algorithm>

#include "flame/blas.hpp"
#include "flame/support/parts.hpp"
#include "generated/tuned/checks.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
Real<T> largest_modulus(const Vector<const T>& x) {
  if (!ComplexScalar<T> && x.size >= short_vector) {
    const Real<T> sum = blis::sum_of_sizes(x);
    return std::isnan(sum) ? sum : abs1(x[blis::index_of_largest(x)]);
  }
  Real<T> largest = 0;
  // Neither a square under this nor a small |re| + |im| is worth a square root.
  Real<T> lesser_square = 0;
  for (Index i = 0; i < x.size; ++i) {
    if (abs2(x[i]) < lesser_square || abs1(x[i]) <= largest) continue;
    largest = greater_or_nan(largest, modulus(x[i]));
    lesser_square = has_safe_reciprocal(largest) ? abs2(largest) * (1 - 8 * unit_roundoff<T>) : 0;
  }
  return largest;
}

/// `hypot` would let an infinity hide a NaN.
double add_in_squares(double a, double b) {
  if (a == 0 || std::isnan(a) || std::isnan(b)) return a + b;
  return modulus(Complex128(a, b));
}

/// The Frobenius norm of some columns, by halves. One long chain would round at each column.
template <Scalar T>
double norm_of_columns(const Banded<const T>& a, Index first, Index count) {
  if (count <= 1) return count == 0 ? 0 : blis::norm(a.stored(first));
  const Index half = count / 2;
  return add_in_squares(norm_of_columns(a, first, half),
                        norm_of_columns(a, first + half, count - half));
}

template <Scalar T>
void add_row_sums(const Banded<const T>& a, const Vector<double>& sums) {
  for (Index j = 0; j < a.width(); ++j) {
    const Vector<const T> x = a.stored(j);
    double* to = sums.data + a.rows_of(j).first;
    for (Index i = 0; i < x.size; ++i) to[i] += modulus(x[i]);
  }
}

}  // namespace

template <Scalar T>
Real<T> sum_of_moduli(Vector<const T> x) {
  if (!ComplexScalar<T> && x.size >= short_vector) return blis::sum_of_sizes(x);
  double sum = 0;
  for (Index i = 0; i < x.size; ++i) sum += modulus(x[i]);
  return static_cast<Real<T>>(sum);
}

template <Scalar T>
Real<T> norm(NormKind kind, Banded<const T> a, bool unit) {
  using R = Real<T>;
  if (a.matrix.empty()) return 0;
  const Index ones = unit ? smaller(a.matrix.rows, a.matrix.cols) : 0;
  if (unit) a = a.without_diagonal();
  if (kind == NormKind::largest) a = in_fewest_runs(a);
  if (a.runs_along_rows()) {
    a = a.transposed();
    if (kind == NormKind::one || kind == NormKind::infinity)
      kind = kind == NormKind::one ? NormKind::infinity : NormKind::one;
  }

  if (kind == NormKind::frobenius) {
    const double of_ones = std::sqrt(static_cast<double>(ones));
    return static_cast<R>(add_in_squares(of_ones, norm_of_columns(a, 0, a.width())));
  }
  double result = unit ? 1 : 0;
  if (kind == NormKind::infinity) {
    constexpr Index height = tuned::checks::norm_strip;
    double sums[height];
    for (Index top = 0; top < a.matrix.rows; top += height) {
      const Index left = larger(top - a.below, 0);
      const auto strip = a.block(top, smaller(left, a.matrix.cols), height, a.matrix.cols);
      for (Index i = 0; i < strip.matrix.rows; ++i) sums[i] = top + i < ones ? 1 : 0;
      add_row_sums(strip, {sums, height, 1});
      result = greater_or_nan(result, largest_modulus<double>({sums, strip.matrix.rows, 1}));
    }
    return static_cast<R>(result);
  }
  for (Index j = 0; j < a.width(); ++j) {
    const Vector<const T> x = a.stored(j);
    if (kind == NormKind::largest) result = greater_or_nan<double>(result, largest_modulus(x));
    if (kind == NormKind::one)
      result = greater_or_nan<double>(result, sum_of_moduli(x) + (j < ones ? 1 : 0));
  }
  return static_cast<R>(result);
}

template <Scalar T>
Real<T> symmetric_norm(NormKind kind, Matrix<const T> a, bool hermitian) {
  using R = Real<T>;
  const ScratchVector<double> sums(a.rows);
  for (Index i = 0; i < a.rows; ++i)
    sums[i] = hermitian ? std::abs(std::real(a(i, i))) : modulus(a(i, i));
  Banded<const T> rest = below_diagonal(a);
  if (kind == NormKind::largest)
    return greater_or_nan(static_cast<R>(largest_modulus<double>(sums)), norm(kind, rest));
  if (kind == NormKind::frobenius)
    return static_cast<R>(
        add_in_squares(blis::norm<double>(sums), std::sqrt(2.0) * norm(kind, rest)));

  if (rest.runs_along_rows()) rest = rest.transposed();
  add_row_sums(rest, sums);
  for (Index j = 0; j < a.rows; ++j) sums[j] += sum_of_moduli(rest.stored(j));
  return static_cast<R>(largest_modulus<double>(sums));
}

template <Scalar T>
Scratch symmetric_norm_scratch(Index n) {
  return vector_scratch<double>(n);
}

template <Scalar T>
bool is_finite(Banded<const T> a) {
  a = in_fewest_runs(a);
  for (Index j = 0; j < a.width(); ++j) {
    const Vector<const T> x = a.stored(j);
    if (x.size >= short_vector && std::isfinite(blis::sum_of_sizes(x))) continue;
    for (Index i = 0; i < x.size; ++i) {
      if (!std::isfinite(std::real(x[i])) || !std::isfinite(std::imag(x[i]))) return false;
    }
  }
  return true;
}

AOCL_INSTANTIATE_FUNCTION(sum_of_moduli);
AOCL_INSTANTIATE_FUNCTION(norm);
AOCL_INSTANTIATE_FUNCTION(symmetric_norm);
AOCL_INSTANTIATE_FUNCTION(symmetric_norm_scratch);
AOCL_INSTANTIATE_FUNCTION(is_finite);

}  // namespace aocl::flame
