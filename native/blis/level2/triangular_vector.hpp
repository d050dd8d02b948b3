// Level 2 with a triangular matrix in full, band or packed storage.
#pragma once

#include "blis/level2/band.hpp"
#include "core/vector_view.hpp"

namespace aocl::blis {

/// x := A⁻¹ x. A zero on the diagonal gives Inf or NaN.
template <Scalar T>
void solve_triangular_vector(const Band<const T>& a, const VectorView<T>& x);

/// x := A x
template <Scalar T>
void multiply_triangular_vector(const Band<const T>& a, const VectorView<T>& x);

}  // namespace aocl::blis
