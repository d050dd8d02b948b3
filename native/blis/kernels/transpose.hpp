// The kernel of a transposed copy.
#pragma once

#include "core/matrix_view.hpp"
#include "core/target.hpp"

namespace aocl::blis {

template <Scalar T>
struct TransposeKernels {
  /// B := alpha Aᵀ, or alpha Aᴴ. Both have dense columns. A real alpha scales the parts one by one.
  void (*transpose)(T alpha, MatrixView<const T> a, bool conjugate, MatrixView<T> b);
};

}  // namespace aocl::blis
