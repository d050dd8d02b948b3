// The level-1 kernels for vectors with strides. They touch nothing between the elements.
#pragma once

#include "blis/kernels/vectors.hpp"

namespace aocl::blis {

template <Scalar T>
struct StridedKernels {
  // These take any stride, and are otherwise those of `VectorKernels`.
  Largest<Real<T>> (*largest)(Index n, const T* x, Index stride);
  double (*sum_of_sizes)(Index n, const T* x, Index stride);
  double (*sum_of_squares)(Index n, const T* x, Index stride, Real<T> scale);

  // These take two vectors of one stride, which is positive and less than a register's elements.
  // They are the same or lie apart.
  T (*dot)(Index n, Index stride, const T* x, const T* y, bool conjugate_x);
  /// y := alpha x
  void (*scale)(Index n, Index stride, T alpha, const T* x, T* y);
  /// y := alpha x + y
  void (*axpy)(Index n, Index stride, T alpha, const T* x, T* y);
};

}  // namespace aocl::blis
