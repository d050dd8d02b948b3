// Level 2: y := alpha A x + beta y. If beta is 0, y is not read; if alpha is 0, A and x are not.
#pragma once

#include "blis/level2/band.hpp"
#include "core/vector_view.hpp"

namespace aocl::blis {

/// If A has no columns, y is left as it is, as in the reference BLAS.
template <Scalar T>
void gemv(T alpha, const Operand<T>& a, const VectorView<const T>& x, T beta,
          const VectorView<T>& y);

/// y += alpha A x for dense vectors, and an A with dense rows or columns. It never allocates.
template <Scalar T>
void add_product(T alpha, const Operand<T>& a, const T* x, T* y);

template <Scalar T>
void band_times_vector(T alpha, const Band<const T>& a, const VectorView<const T>& x, T beta,
                       const VectorView<T>& y);

/// A is given by one triangle. If it is Hermitian, its diagonal is taken as real.
template <Scalar T>
void symmetric_times_vector(bool hermitian, T alpha, const Band<const T>& a,
                            const VectorView<const T>& x, T beta, const VectorView<T>& y);

}  // namespace aocl::blis
