// Sums of squares down the columns of a matrix that lies by rows.
#pragma once

#include "core/settings/settings.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

template <Scalar T>
struct SquareKernels {
  /// A has dense rows, and there is a sum for each real number of a row.
  void (*add_by_columns)(const Matrix<const T>& a, double* sums);
};

template <Scalar T>
const SquareKernels<T>& square_kernels() {
  return kernels_for<SquareKernels<T>>(settings().target);
}

}  // namespace aocl::flame
