// Matrix-vector kernels for columns that start and end in different rows: those of a band, or of a
// triangle in full or packed storage. Their vectors are dense.
#pragma once

#include "core/scalar.hpp"
#include "core/target.hpp"

namespace aocl::blis {

/// Either or both of  y_rows += alpha S x_cols  and  y_cols += alpha Sᵀ x_rows,  reading S once.
/// Each may use the conjugate of S.
///
/// S is stored as a `Band` says, and only its part in `rows` and `cols` counts. Vectors are indexed
/// as the whole of S is. A `below` or `above` of -1 leaves out the diagonal.
///
/// Threads may divide the rows of the first product anywhere, and the columns of the second,
/// without changing the operations that an element of y gets.
template <Scalar T>
struct BandProducts {
  const T* data;
  Index step;
  Index growth;
  Index below;
  Index above;
  Range rows;
  Range cols;
  T alpha;
  const T* x_cols;
  T* y_rows;
  bool conjugate_for_rows;
  const T* x_rows;
  T* y_cols;
  bool conjugate_for_cols;
};

template <Scalar T>
struct BandKernels {
  void (*into_rows)(const BandProducts<T>&);
  void (*into_cols)(const BandProducts<T>&);
  void (*into_both)(const BandProducts<T>&);
};

}  // namespace aocl::blis
