// Several reflectors at once: H₀ H₁ ... = I - V T Vᴴ with T upper triangular. V and T hold their
// zeros and ones here, so that every step is a plain product. With a crew, a step also takes
// the scratch memory of `set_inner_product`.
#pragma once

#include "flame/blas.hpp"
#include "flame/scratch.hpp"
#include "flame/support/row_bands.hpp"

namespace aocl::flame {

template <Scalar T>
struct BlockReflector {
  Operand<T> v;
  Operand<T> t;

  /// Of op(H), for which T may be lower triangular.
  BlockReflector changed(Op op) const {
    return {op.transposes != op.conjugates ? v.conjugate() : v, op(t)};
  }

  /// C := H C
  void apply(const Matrix<T>& c, Crew* crew = nullptr) const;
};

/// Of `apply`, and of `complete_triangle` before it.
template <Scalar T>
Scratch block_reflector_scratch(Index rows, Index reflectors, Index cols);

/// Copies V from under the diagonal of `stored`.
template <Scalar T>
void unpack_vectors(const Matrix<T>& v, In<T> stored);

/// Finds T, given V and with the taus on its diagonal.
template <Scalar T>
void complete_triangle(const Matrix<T>& t, ConstMatrix<T> v, Crew* crew = nullptr);

/// Finds T01 = -T00 V0ᴴ V1 T11 for the first `half` reflectors and the rest, given T00 and T11.
template <Scalar T>
void join_triangles(const Matrix<T>& t, ConstMatrix<T> v, Index half, Crew* crew = nullptr);

}  // namespace aocl::flame
