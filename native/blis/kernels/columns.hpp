// Matrix-vector kernels, which work on several dense columns of A at once. Their vectors are dense.
#pragma once

#include "core/target.hpp"
#include "core/vector_view.hpp"

namespace aocl::blis {

/// Either or both of  y_rows += alpha A x_cols  and  y_cols += alpha Aᵀ x_rows,  reading A once.
/// Each may use the conjugate of A.
template <Scalar T>
struct ColumnProducts {
  MatrixView<const T> a;
  T alpha;
  const T* x_cols;
  T* y_rows;
  bool conjugate_for_rows;
  const T* x_rows;
  T* y_cols;
  bool conjugate_for_cols;
};

template <Scalar T>
struct ColumnKernels {
  void (*into_rows)(const ColumnProducts<T>&);
  void (*into_cols)(const ColumnProducts<T>&);
  void (*into_both)(const ColumnProducts<T>&);
};

}  // namespace aocl::blis
