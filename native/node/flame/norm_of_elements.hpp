// Norms of vectors whose elements may be of any type that converts to T.
#pragma once

#include "array/view.hpp"

namespace aocl::node {

/// The p-norm of all the elements of an array, as one vector.
template <Scalar T>
double norm_of_elements(double p, const array::View& x);

/// The p-norm of each vector along the last axis, in row-major order. X has elements, and two axes
/// or more.
template <Scalar T>
void norms_along_last_axis(double p, const array::View& x, Real<T>* norms);

}  // namespace aocl::node
