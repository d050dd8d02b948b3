// A product of matrices of any element types. No large one is converted whole.
#pragma once

#include "array/view.hpp"
#include "core/matrix_view.hpp"

namespace aocl::blis {

/// C := A B, for a C that is not empty.
template <Scalar T>
void multiply_matrices(const array::View& a, const array::View& b, MatrixView<T> c);

}  // namespace aocl::blis
