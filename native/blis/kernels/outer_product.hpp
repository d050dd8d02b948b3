// The kernel of a rank-1 update. The columns of A are dense, and so is x.
#pragma once

#include "core/target.hpp"
#include "core/vector_view.hpp"

namespace aocl::blis {

/// A += alpha x yᵀ, where either vector may be conjugated.
template <Scalar T>
struct OuterProduct {
  MatrixView<T> a;
  T alpha;
  const T* x;
  bool conjugate_x;
  VectorView<const T> y;
  bool conjugate_y;
};

template <Scalar T>
struct OuterProductKernels {
  void (*add_outer)(const OuterProduct<T>&);
};

}  // namespace aocl::blis
