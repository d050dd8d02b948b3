// Copying, scaling and transposing whole matrices.
#pragma once

#include "core/matrix_view.hpp"
#include "core/target.hpp"

namespace aocl::blis {

/// C := beta C as a product means it: with beta 0, C is not read. A real beta scales the parts of a
/// complex number one by one.
template <Scalar T>
void scale_output(T beta, MatrixView<T> c);

/// B := alpha A, in any two layouts. B may be A itself. A real alpha scales parts one by one.
template <Scalar T>
void copy_scaled(T alpha, Operand<T> a, MatrixView<T> b);

template <Scalar T>
void copy_on_this_thread(Target target, T alpha, Operand<T> a, MatrixView<T> b);

/// The same for an A and B with dense rows or columns that start at one address. Only a transpose
/// that changes the shape or the stride needs a whole temporary copy.
template <Scalar T>
void copy_scaled_in_place(T alpha, Operand<T> a, MatrixView<T> b);

}  // namespace aocl::blis
