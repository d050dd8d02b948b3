// The inner products of the columns of a matrix of any element type.
#pragma once

#include "array/view.hpp"
#include "core/matrix_view.hpp"

namespace aocl::blis {

/// C := Aᵀ A, or Aᴴ A if `hermitian`. Each triangle is the exact mirror of the other.
template <Scalar T>
void gram(const array::View& a, bool hermitian, MatrixView<T> c);

}  // namespace aocl::blis
