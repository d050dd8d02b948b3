// The kernels of updates of rank 1 and 2. The columns of A are dense, and so is x.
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

/// A += alpha x xᴴ if y is null, and otherwise alpha x yᴴ + conj(alpha) y xᴴ. Nothing is conjugated
/// unless A is Hermitian. One triangle of A, or of its conjugate, is stored as a `Band` says.
template <Scalar T>
struct SymmetricUpdate {
  T* data;
  Index step;
  Index growth;
  Index order;
  bool lower;
  bool hermitian;
  bool conjugated;
  T alpha;
  const T* x;
  const T* y;
};

template <Scalar T>
struct OuterProductKernels {
  void (*add_outer)(const OuterProduct<T>&);
  void (*add_to_triangle)(const SymmetricUpdate<T>&, Range cols);
};

}  // namespace aocl::blis
