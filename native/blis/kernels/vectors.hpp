// The level-1 kernels. Their vectors are dense, and an output may be the same array as an input.
#pragma once

#include "core/scalar.hpp"
#include "core/target.hpp"

namespace aocl::blis {

/// The first element of greatest |re| + |im|. NaN is passed over; with nothing else, the size is
/// -1.
template <class R>
struct Largest {
  R size = -1;
  Index index = 0;
};

template <Scalar T>
using InDouble = std::conditional_t<ComplexScalar<T>, Complex128, double>;

template <Scalar T>
struct VectorKernels {
  T (*dot)(Index n, const T* x, const T* y, bool conjugate_x);
  InDouble<T> (*wide_dot)(Index n, const T* x, const T* y, bool conjugate_x);
  /// n is at most 2^24.
  Largest<Real<T>> (*largest)(Index n, const T* x);
  /// y := alpha x
  void (*scale)(Index n, T alpha, const T* x, T* y, bool conjugate_x);
  /// y := alpha x + y
  void (*axpy)(Index n, T alpha, const T* x, T* y, bool conjugate_x);
  /// y := alpha x + beta y
  void (*axpby)(Index n, T alpha, const T* x, T beta, T* y);

  // These treat a complex vector as a real one of twice the length. Sums of floats keep their
  // small terms.
  double (*sum_of_sizes)(Index n, const T* x);
  /// Of `scale` x.
  double (*sum_of_squares)(Index n, const T* x, Real<T> scale);
  /// (x, y) := (h[0] x + h[1] y, h[2] x + h[3] y)
  void (*mix)(Index n, T* x, T* y, const Real<T>* h);
  void (*swap)(Index n, T* x, T* y);
};

}  // namespace aocl::blis
