// The passes over a matrix that come before a checked factorization.
#pragma once

#include "core/settings/settings.hpp"
#include "flame/views.hpp"
#include "generated/tuned/checks.hpp"

namespace aocl::flame {

template <class R>
struct LineSize {
  R sum;
  R largest;
};

template <Scalar T>
struct SizeKernels {
  using R = Real<T>;

  /// Of the n real numbers `|x| * weights * weight`. Each also goes into its entry of `sums` and of
  /// `largest`.
  LineSize<R> (*measure)(Index n, const R* x, const R* weights, R weight, R* sums, R* largest);
  /// Whether each element differs from its mirror image by at most `tolerance` times its own size,
  /// or times the `scales` of its row and column. A has dense columns and at least `least_order` of
  /// them. The scales have an entry for each real number of a column.
  bool (*is_symmetric)(const Matrix<const T>& a, bool hermitian, const R* scales, R tolerance);
  /// Whether n elements are all 0, of either sign.
  bool (*is_zero)(Index n, const T* x);

  static constexpr Index least_order = tuned::checks::least_compared_order;
};

template <Scalar T>
const SizeKernels<T>& size_kernels() {
  return kernels_for<SizeKernels<T>>(settings().target);
}

}  // namespace aocl::flame
