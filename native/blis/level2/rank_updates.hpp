// Level 2: adding outer products to a matrix. If alpha is 0, nothing is read or written.
#pragma once

#include "blis/level2/band.hpp"
#include "core/vector_view.hpp"

namespace aocl::blis {

/// A += alpha x yᵀ, or alpha x yᴴ. A has dense rows or columns.
template <Scalar T>
void rank_1_update(T alpha, const VectorView<const T>& x, const VectorView<const T>& y,
                   bool conjugate_y, MatrixView<T> a);

/// One triangle of A += alpha x xᵀ, or alpha x xᴴ. A Hermitian A's diagonal comes out real.
template <Scalar T>
void symmetric_rank_1_update(bool hermitian, T alpha, const VectorView<const T>& x,
                             const Band<T>& a);

/// One triangle of A += alpha x yᵀ + alpha y xᵀ, or alpha x yᴴ + conj(alpha) y xᴴ.
template <Scalar T>
void symmetric_rank_2_update(bool hermitian, T alpha, const VectorView<const T>& x,
                             const VectorView<const T>& y, const Band<T>& a);

}  // namespace aocl::blis
