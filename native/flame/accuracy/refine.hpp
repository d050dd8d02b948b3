// Iterative refinement of solutions X of A X = B, with bounds on their errors.
#pragma once

#include "flame/scratch.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

template <Scalar T>
struct Solutions {
  Matrix<const T> b;
  Matrix<T> x;
  /// For each column, a bound on its largest error relative to its largest element.
  Real<T>* forward_errors;
  /// The least relative change to the elements of A and b for which it is exact.
  Real<T>* backward_errors;
};

/// For op(A) X = B.
template <Scalar T>
void refine_lu(ConstMatrix<T> a, ConstMatrix<T> factors, const Pivot* pivots, Op op,
               const Solutions<T>& solutions);

/// A is given by its lower triangle, which is conjugated if L is.
template <Scalar T>
void refine_cholesky(ConstMatrix<T> a, const Triangle<T>& l, const Solutions<T>& solutions);

/// Of either.
template <Scalar T>
Scratch refine_scratch(Index n);

}  // namespace aocl::flame
