// Level 1: one number from whole vectors.
#pragma once

#include "core/vector_view.hpp"

namespace aocl::blis {

template <Scalar T>
T dot(const VectorView<const T>& x, const VectorView<const T>& y, bool conjugate_x);

/// Products and sum in double precision.
double dot_in_double(const VectorView<const float>& x, const VectorView<const float>& y);

/// The sum of |re| + |im|.
template <Scalar T>
Real<T> sum_of_sizes(const VectorView<const T>& x);

/// The Euclidean norm. Nothing overflows or underflows unless the result does.
template <Scalar T>
Real<T> norm(const VectorView<const T>& x);

/// The first index of the greatest |re| + |im|, or -1 if x is empty. As in the reference BLAS, a
/// NaN wins if it comes first and is passed over anywhere else.
template <Scalar T>
Index index_of_largest(const VectorView<const T>& x);

}  // namespace aocl::blis
