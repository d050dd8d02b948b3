// The norm of all the elements of an array, as one vector.
#pragma once

#include "array/view.hpp"

namespace aocl::node {

/// The order is 1, 2 or infinity. The elements may be of any type that converts to T.
template <Scalar T>
Real<T> norm_of_elements(double order, const array::View& x);

}  // namespace aocl::node
