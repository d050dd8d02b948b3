// Products of stacks of matrices, of any element types.
#pragma once

#include "array/view.hpp"

namespace aocl::blis {

/// out := a b, matrix by matrix. All three have the same outer sizes, and `out` holds T and is not
/// empty.
template <Scalar T>
void multiply_stacks(const array::View& a, const array::View& b, const array::View& out);

}  // namespace aocl::blis
