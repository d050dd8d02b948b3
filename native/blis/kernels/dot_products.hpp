// A product whose elements are taken as dot products, with vectors along the depth. No lane is idle
// however few rows and columns it has, and neither operand needs transposing.
#pragma once

#include "core/scalar.hpp"
#include "core/target.hpp"

namespace aocl::blis {

/// C := alpha A B + beta C. A has dense rows and B dense columns. C may have any strides, and is
/// not read if beta is 0.
template <Scalar T>
struct DotProducts {
  Index m;
  Index n;
  Index k;
  const T* a;
  Index a_row_stride;
  const T* b;
  Index b_col_stride;
  T* c;
  Index c_row_stride;
  Index c_col_stride;
  Real<T> alpha[2];  // real and imaginary part
  Real<T> beta[2];
  bool conjugate_a;
  bool conjugate_b;
  /// While a row of A is read, the one that starts so many elements later is prefetched, unless
  /// this is 0.
  Index lead;
};

template <Scalar T>
struct DotKernels {
  /// An element's bits do not depend on which other rows and columns come with it.
  void (*multiply)(const DotProducts<T>&);
};

}  // namespace aocl::blis
