// A user's `gemm`, by the method and on the threads that the settings ask for.
#pragma once

#include "blis/level3/gemm.hpp"
#include "blis/level3/strassen.hpp"

namespace aocl::blis {

template <Scalar T>
AOCL_INLINE void gemm_as_chosen(T alpha, const Operand<T>& a, const Operand<T>& b, T beta,
                                MatrixView<T> c) {
  if (const auto& from = settings().strassen_from) [[unlikely]] {
    const Index least = smaller(a.cols, smaller(c.rows, c.cols));
    if (least >= *from && alpha != T{0})
      return strassen(least / 2 >= *from ? 2 : 1, alpha, a, b, beta, c);
  }
  if (c.rows * c.cols >= 1024 && alpha != T{0} && try_sharing_small<T>({alpha, a, b, beta, c}))
    return;
  gemm(alpha, a, b, beta, c);
}

}  // namespace aocl::blis
