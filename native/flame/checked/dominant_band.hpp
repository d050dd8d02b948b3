// A narrow band whose diagonal outweighs the rest of each row, as those of differential equations
// and splines do. It needs no pivoting, and so no scaling either, and one sweep down and one up
// solve it.
#pragma once

#include "flame/views.hpp"

namespace aocl::flame {

/// X := A⁻¹ B, if A is such a band and far from singular, and X is finite. X is apart from B.
template <Scalar T>
bool try_dominant_band(const Banded<const T>& a, const Matrix<const T>& b, const Matrix<T>& x);

}  // namespace aocl::flame
