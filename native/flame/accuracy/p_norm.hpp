// The p-norm of a vector, for any p as NumPy has it.
#pragma once

#include "flame/views.hpp"

namespace aocl::flame {

/// Nothing overflows or underflows unless the result does.
template <Scalar T>
double p_norm(const Vector<const T>& x, double p);

}  // namespace aocl::flame
