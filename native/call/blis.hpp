// All that the generated calls of the BLAS need.
#pragma once

#include "blis/blis.hpp"
#include "call/checks/bands.hpp"
#include "call/checks/matrices.hpp"
#include "call/checks/vectors.hpp"

namespace aocl::call {

/// op(A) for a triangular A in full storage.
template <Scalar T>
AOCL_INLINE blis::Triangle<T> triangle(MatrixView<const T> a, Uplo uplo, Transpose op, Diag diag) {
  return {applied<T>(op, a), (uplo == Uplo::lower) != transposes(op), diag == Diag::unit};
}

}  // namespace aocl::call
