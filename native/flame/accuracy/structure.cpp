#include "flame/accuracy/structure.hpp"

#include "core/threads/cancellation.hpp"
#include "flame/accuracy/sizes.hpp"
#include "flame/blas.hpp"
#include "flame/kernels/sizes.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
class SymmetryTest {
  using R = Real<T>;

 public:
  /// The scales start as the roots of the diagonal, which is right for a definite matrix.
  SymmetryTest(const Matrix<const T>& a, bool hermitian, R tolerance)
      : a_(a), hermitian_(hermitian), tolerance_(tolerance), scales_(a.rows * parts<T>) {
    for (Index i = 0; i < a.rows; ++i) set_scale(i, std::sqrt(larger_part(a(i, i))));
  }

  bool passes_at_once() const {
    const Matrix<const T> dense = a_.has_dense_columns() ? a_ : a_.transposed();
    if (a_.rows >= SizeKernels<T>::least_order && dense.has_dense_columns())
      return size_kernels<T>().is_symmetric(dense, hermitian_, scales_.data, tolerance_);
    return !find_difference(a_.rows, [](Place) { return false; });
  }

  std::optional<Place> find_difference_on_diagonal() const {
    return find_difference(0, [](Place) { return false; });
  }

  /// Qᴴ A Q for a singular A has rows that are nothing but rounding errors, and no scaling should
  /// blow those up. Unlike rows in a small unit, they disagree with the large rows too, and their
  /// diagonal element is no smaller than the rest.
  std::optional<Place> find_difference_after_scaling() {
    const Index n = a_.rows;
    Sizes<T> sizes(n, n);
    sizes.measure(whole(a_));
    const R rounding = 8 * static_cast<R>(n) * tolerance_ * tolerance_ * sizes.rows.greatest();
    const ScratchVector<bool> is_noise(n);
    for (Index i = 0; i < n; ++i) {
      const R largest = std::max(sizes.rows.largest[i], sizes.cols.largest[i]);
      is_noise[i] = largest <= rounding &&
                    (a_(i, i) == T{0} || larger_part(a_(i, i)) >= tolerance_ * largest) &&
                    mostly_disagrees(i, rounding, sizes);
    }
    equilibrate(sizes);
    return find_difference(n, [&](Place at) {
      return (is_noise[at.row] || is_noise[at.col]) && difference(at) <= 2 * rounding;
    });
  }

 private:
  R scale(Index i) const { return scales_[i * parts<T>]; }
  void set_scale(Index i, R value) const {
    scales_[i * parts<T>] = scales_[(i + 1) * parts<T> - 1] = value;
  }

  R difference(Place at) const {
    const T gap = a_(at.row, at.col) - conjugate_if(hermitian_, a_(at.col, at.row));
    return std::isnan(abs1(gap)) ? std::numeric_limits<R>::infinity() : larger_part(gap);
  }

  /// Whether row i differs from column i in most places, and in one whose row is not `small`.
  bool mostly_disagrees(Index i, R small, const Sizes<T>& sizes) const {
    Index lead = 0;
    bool with_large = false;
    for (Index k = 0; k < a_.rows; ++k) {
      if (k == i || (a_(i, k) == T{0} && a_(k, i) == T{0})) continue;
      const bool disagrees = difference({i, k}) > tolerance_ * larger_part(a_(i, k));
      lead += disagrees ? 1 : -1;
      with_large = with_large || (disagrees && sizes.rows.largest[k] > small);
    }
    return with_large && lead >= 0;
  }

  /// What is not finite below the diagonal is for the caller to find.
  template <class Excuse>
  std::optional<Place> find_difference(Index diagonals, const Excuse& is_excused) const {
    for (Index j = 0; j < a_.rows; ++j) {
      for (Index i = j; i < smaller(j + diagonals + 1, a_.rows); ++i) {
        const R size = std::max(larger_part(a_(i, j)), scale(i) * scale(j));
        if (difference({i, j}) > tolerance_ * size && !std::isnan(abs1(a_(i, j))) &&
            !is_excused(Place{i, j}))
          return Place{i, j};
      }
    }
    return std::nullopt;
  }

  /// Ruiz's iteration. Each sweep halves the exponent by which a row's largest element misses 1.
  void equilibrate(Sizes<T>& sizes) const {
    const ScratchVector<R> weights(a_.rows);
    fill(whole(weights.as_column()), 1);
    for (int sweep = 0; sweep < 12; ++sweep) {
      bool is_settled = true;
      for (Index i = 0; i < a_.rows; ++i) {
        const R size = std::max(sizes.rows.largest[i], sizes.cols.largest[i]);
        if (size == 0 || !std::isfinite(size)) continue;
        weights[i] /= std::sqrt(size);
        is_settled = is_settled && size > R{0.25} && size < 4;
      }
      if (is_settled) break;
      sizes.measure(whole(a_), weights.data, weights.data);
    }
    // Many scalings are level. The one that the diagonal suggests does not depend on the units.
    const ScratchVector<R> by_diagonal(a_.rows);
    for (Index i = 0; i < a_.rows; ++i) by_diagonal[i] = 1 / std::max(scale(i), least_normal<T>);
    sizes.measure(whole(a_), nullptr, by_diagonal.data);
    for (Index i = 0; i < a_.rows; ++i)
      set_scale(i, std::min(sizes.rows.largest[i], 1 / weights[i]));
  }

  Matrix<const T> a_;
  bool hermitian_;
  R tolerance_;
  ScratchVector<R> scales_;
};

}  // namespace

template <Scalar T>
std::optional<Place> find_nonzero(Banded<const T> a) {
  const bool by_rows = a.runs_along_rows();
  if (by_rows) a = a.transposed();
  for (Index j = 0; j < a.width() && !cancelled(); ++j) {
    const Vector<const T> x = a.stored(j);
    if (x.stride == 1 && x.size >= short_vector && size_kernels<T>().is_zero(x.size, x.data))
      continue;
    const Index distinct = x.stride == 0 ? smaller(x.size, 1) : x.size;
    for (Index k = 0, i = a.rows_of(j).first; k < distinct; ++k, ++i) {
      if (x[k] != T{0}) return by_rows ? Place{j, i} : Place{i, j};
    }
  }
  return std::nullopt;
}

template <Scalar T>
bool is_zero_outside(Banded<const T> a) {
  if (a.runs_along_rows()) a = a.transposed();
  const auto [data, n, cols, one, stride] = a.matrix;
  if (one != 1 || stride != n || n < short_vector) return false;
  // What lies between the band of one column and that of the next is all in a row.
  const auto is_zero = size_kernels<T>().is_zero;
  for (Index j = 0; j + 1 < n && !cancelled(); ++j) {
    const Index end = a.rows_of(j).end();
    if (!is_zero(n - end + a.rows_of(j + 1).first, data + j * n + end)) return false;
  }
  return true;
}

template <Scalar T>
std::optional<Place> find_non_finite(const Banded<const T>& a) {
  const Banded<const T> rows = a.transposed();
  for (Index i = 0; i < rows.width() && !cancelled(); ++i) {
    for (Index j = rows.rows_of(i).first; j < rows.rows_of(i).end(); ++j) {
      const T x = a.matrix(i, j);
      if (!std::isfinite(std::real(x)) || !std::isfinite(std::imag(x))) return Place{i, j};
    }
  }
  return std::nullopt;
}

template <Scalar T>
std::optional<Place> gather_symmetric(const Matrix<T>& a, bool hermitian, Real<T> tolerance) {
  SymmetryTest<T> test(a, hermitian, tolerance);
  if (test.passes_at_once()) return std::nullopt;
  const bool has_upper = find_nonzero<T>(above_diagonal(a)).has_value();
  if (has_upper && find_nonzero<T>(below_diagonal(a))) return test.find_difference_after_scaling();
  if (has_upper) mirror_lower(a.transposed(), hermitian);
  return test.find_difference_on_diagonal();
}

template <Scalar T>
bool is_plainly_symmetric(Matrix<const T> a, bool hermitian, Real<T> tolerance) {
  return SymmetryTest<T>(a, hermitian, tolerance).passes_at_once();
}

AOCL_INSTANTIATE_FUNCTION(is_plainly_symmetric);
AOCL_INSTANTIATE_FUNCTION(find_nonzero);
AOCL_INSTANTIATE_FUNCTION(is_zero_outside);
AOCL_INSTANTIATE_FUNCTION(find_non_finite);
AOCL_INSTANTIATE_FUNCTION(gather_symmetric);

}  // namespace aocl::flame
