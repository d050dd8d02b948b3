// Jacobi's method for a Hermitian matrix. As Demmel and Veselić show, its errors are small beside
// each element's own row and column, so the small eigenvalues of a graded matrix keep their digits.
#pragma once

#include "flame/views.hpp"

namespace aocl::flame {

/// Makes A, which has both triangles, diagonal. Z is empty, or is multiplied by the eigenvectors.
/// Says whether it converged.
template <Scalar T>
bool diagonalize_by_jacobi(const Matrix<T>& a, const Matrix<T>& z);

/// A := Vᴴ A V and Z := Z V, where V acts on two ranges of the variables, and makes their part of A
/// into `block`.
template <Scalar T>
void transform_variables(const Matrix<T>& a, const Matrix<T>& z, Range first, Range second,
                         ConstMatrix<T> v, ConstMatrix<T> block);

}  // namespace aocl::flame
