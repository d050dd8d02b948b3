// Where eigenvalues cluster, sweep after sweep meets almost the same matrix and makes the same
// reflectors. Their rounding errors then add up in the Schur vectors, and do not average out.
#pragma once

#include "flame/views.hpp"

namespace aocl::flame {

/// Whether the columns are about as orthonormal as errors that average out would leave them. It is
/// an estimate from two products with a vector.
template <Scalar T>
bool seems_orthonormal(const Matrix<T>& z);

/// Makes columns orthonormal that nearly are, by a change as small as their error.
template <Scalar T>
void restore_orthonormality(const Matrix<T>& z);

}  // namespace aocl::flame
