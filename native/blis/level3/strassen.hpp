// Strassen's method, for users who ask for it.
#pragma once

#include "blis/level3/gemm.hpp"

namespace aocl::blis {

/// `gemm` with seven products of quarters in place of eight, so many `levels` deep.
template <Scalar T>
void strassen(int levels, T alpha, Operand<T> a, Operand<T> b, T beta, MatrixView<T> c);

}  // namespace aocl::blis
