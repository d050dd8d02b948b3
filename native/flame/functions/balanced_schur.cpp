#include "flame/functions/balanced_schur.hpp"

#include <numeric>

#include "core/threads/cancellation.hpp"
#include "flame/schur/schur.hpp"
#include "flame/support/exponents.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/row_strips.hpp"
#include "flame/support/trial_values.hpp"

namespace aocl::flame {

template <Scalar T>
BalancedSchur<T>::BalancedSchur(const Matrix<T>& a)
    : form(a), t(a), z(a.rows, a.rows), balanced(a.rows, a.rows), order(a.rows), exponents(a.rows) {
  const Index n = a.rows;
  std::iota(order.data, order.data + n, 0);
  std::fill_n(exponents.data, n, 0);
  for (Range block{n, 0}; block.first > 0;) {
    block = form.block_before(block.first);
    is_uniform = is_uniform && block.size == n;
    if (block.size > 1) arrange(block);
  }
  permute(a, order, order);
  for (Index i = 0; i < n; ++i) order[i] = form.rows[order[i]];
  assign(balanced, a);
  if (!is_uniform)
    shift_exponents<T>(balanced, [&](Index i, Index j) { return exponents[j] - exponents[i]; });
  // The elements between blocks had no say in the scales.
  if (!is_uniform && !is_finite<T>(whole(balanced))) {
    std::fill_n(exponents.data, n, 0);
    assign(balanced, a);
  }

  assign(t, balanced);
  fill_with_diagonal(whole(z), 0, 1);
  for (Range block{n, 0}; block.first > 0 && converged && !cancelled();) {
    block = form.block_before(block.first);
    if (block.size > 1) decompose(block);
  }
}

/// The QR iteration keeps the small eigenvalues of a graded matrix only if that falls downwards.
template <Scalar T>
void BalancedSchur<T>::arrange(Range block) {
  const Index n = block.size;
  const Matrix<T> trial = square_at<T>(balanced, block);
  assign(trial, square_at(t, block));
  const ScratchVector<Real<T>> record(n);
  const ScratchVector<int> scales(n);
  const ScratchVector<int> sizes(n);
  balance(trial, false, true, record);
  for (Index i = 0; i < n; ++i) {
    scales[i] = exponent_of(record[i]);
    sizes[i] = exponent_of(norm<T>(NormKind::largest, whole(trial.columns({i, 1}))));
  }
  if (spread_of(scales) <= 3 && spread_of(sizes) <= 5) return;

  is_uniform = false;
  center(scales);
  std::sort(order.data + block.first, order.data + block.end(), [&](Index i, Index j) {
    return std::pair{-sizes[i - block.first], i} < std::pair{-sizes[j - block.first], j};
  });
  for (Index i = block.first; i < block.end(); ++i) exponents[i] = scales[order[i] - block.first];
}

template <Scalar T>
void BalancedSchur<T>::decompose(Range block) {
  const Matrix<T> vectors = square_at<T>(z, block);
  converged = decompose_schur(square_at(t, block), vectors) == 0;
  if (!converged) return;
  multiply_in_place(t.block(0, block.first, block.first, block.size), vectors);
  multiply_in_place(t.block(block.first, block.end(), block.size, t.cols).transposed(),
                    operand(vectors).conjugate());
}

template <Scalar T>
Real<T> probe_sylvester(const Matrix<T>& s, const Matrix<T>& t, const Matrix<T>& r,
                        const Matrix<T>& y) {
  using R = Real<T>;
  const auto length = [](const Matrix<T>& m) { return norm<T>(NormKind::frobenius, whole(m)); };
  // Its root leaves as much range for Y as for R.
  const R root = std::sqrt(length(s) + length(t));
  fill_with_trial_values(r, root);
  assign(y, r);
  const auto [scale, perturbed] =
      solve_sylvester<T>(s, as_it_is, 1, t, as_it_is, y, LeastPivot::least_normal);
  rescale(whole(r), 1, scale);
  return perturbed || scale != 1 ? std::numeric_limits<R>::infinity() : length(y) * root;
}

#define AOCL_INSTANTIATE(T) template class BalancedSchur<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE
AOCL_INSTANTIATE_FUNCTION(probe_sylvester);

}  // namespace aocl::flame
