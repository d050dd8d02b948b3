// Level 1: element by element. Two vectors have one size, and are either the same or apart.
#pragma once

#include <array>

#include "core/vector_view.hpp"

namespace aocl::blis {

/// x := alpha x. It multiplies even by 0, so that NaN and Inf show.
template <Scalar T>
void scale(T alpha, const VectorView<T>& x);

/// The same for each part on its own.
template <ComplexScalar T>
void scale_by_real(Real<T> alpha, const VectorView<T>& x);

/// y := alpha x + y. If alpha is 0, x is not read.
template <Scalar T>
void axpy(T alpha, const VectorView<const T>& x, const VectorView<T>& y);

/// y := alpha x + beta y. A vector whose scalar is 0 is not read.
template <Scalar T>
void axpby(T alpha, const VectorView<const T>& x, T beta, const VectorView<T>& y);

template <Scalar T>
void copy_vector(const VectorView<const T>& x, const VectorView<T>& y);

template <Scalar T>
void swap_vectors(const VectorView<T>& x, const VectorView<T>& y);

/// (x, y) := (h[0] x + h[1] y, h[2] x + h[3] y)
template <Scalar T>
void mix(const VectorView<T>& x, const VectorView<T>& y, std::array<Real<T>, 4> h);

}  // namespace aocl::blis
