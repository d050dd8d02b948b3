// The p-norm of each column of a matrix, whichever way that lies in memory.
#pragma once

#include "flame/views.hpp"

namespace aocl::flame {

/// Nothing overflows or underflows unless a result does.
template <Scalar T>
void column_norms(const Matrix<const T>& a, double p, double* norms);

/// The p-norm of a vector whose two parts have these.
double joined_norm(double first, double second, double p);

}  // namespace aocl::flame
