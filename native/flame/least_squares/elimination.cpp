#include "flame/least_squares/elimination.hpp"

#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "flame/accuracy/sizes.hpp"
#include "flame/blas.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/swaps.hpp"
#include "flame/tiny.hpp"

namespace aocl::flame {
namespace {

/// Estimates of the rounding errors in each element of a matrix that is being factored.
template <Scalar T>
class ElementErrors {
  using R = Real<T>;

 public:
  ElementErrors(const Matrix<T>& a, R cutoff) : a_(a), errors_(a.rows, a.cols) {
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

  /// For when the pivot has come from (p, q) to (k, k), and its multipliers are under it. Both
  /// those and the pivot's row have errors.
  void pass_on(Index k, Index p, Index q) const {
    if (p != k) swap_vectors(row(errors_, k), row(errors_, p));
    if (q != k) swap_vectors(column(errors_, k), column(errors_, q));
    R* const of_multipliers = &errors_(0, k);
    for (Index i = k + 1; i < a_.rows; ++i) of_multipliers[i] /= larger_part(a_(k, k));
    for (Index j = k + 1; j < a_.cols; ++j) {
      R* const own = &errors_(0, j);
      const R size = larger_part(a_(k, j));
      const R error = own[k];
      for (Index i = k + 1; i < a_.rows; ++i)
        own[i] = std::max({own[i], larger_part(a_(i, k)) * error, of_multipliers[i] * size});
    }
  }

 private:
  Matrix<T> a_;
  ScratchMatrix<R> errors_;
};

}  // namespace

template <Scalar T>
std::vector<PivotRow<Real<T>>> eliminate(const Matrix<T>& a, Pivot* order,
                                         RowPivoting<Real<T>> wanted) {
  using R = Real<T>;
  std::vector<PivotRow<R>> pivots;
  const ScratchVector<R> errors(a.rows);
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
    if (largest[p] == 0) break;
    const Index q = blis::index_of_largest<T>(row(rest, p));
    if (p != 0) swap_vectors(row(a, k), row(a, k + p));
    if (q != 0) swap_vectors(column(a, k), column(a, k + q));
    std::swap(errors[k], errors[k + p]);
    std::swap(order[k], order[k + q]);
    pivots.push_back({k + p, errors[k]});

    const auto [a00, a01, a10, a11] = rest.quarters(1);
    for (Index i = 1; i < rest.rows; ++i) {
      rest(i, 0) = true_quotient(rest(i, 0), a00(0, 0));
      errors[k + i] = std::max(errors[k + i], larger_part(rest(i, 0)) * errors[k]);
    }
    if (of_elements) of_elements->pass_on(k, k + p, k + q);
    subtract_product(a11, a10, a01);
  }
  return pivots;
}

AOCL_INSTANTIATE_FUNCTION(eliminate);

}  // namespace aocl::flame
