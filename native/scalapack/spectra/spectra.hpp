// Distributed eigenvalues and singular values. The values are whole on every rank. A must be
// finite. Each returns whether it converged.
#pragma once

#include "scalapack/factor/factor.hpp"

namespace aocl::scalapack {

/// A = Z Λ Zᴴ from the lower triangle, with rising values. Z may be empty.
template <Scalar T>
bool diagonalize_hermitian(const DistributedMatrix<T>& a, const Vector<Real<T>>& values,
                           const DistributedMatrix<T>& z);

/// A = U S Vᴴ, with falling values and as many vectors. Either kind may be empty. A is destroyed.
template <Scalar T>
bool decompose_singular(const DistributedMatrix<T>& a, const Vector<Real<T>>& values,
                        const DistributedMatrix<T>& u, const DistributedMatrix<T>& vt);

}  // namespace aocl::scalapack
