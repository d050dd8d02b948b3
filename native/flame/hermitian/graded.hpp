// Hermitian eigenproblems whose diagonal elements differ by many orders of magnitude, as with a
// tiny mass, a penalty on a stiffness, or variables in mixed units.
#pragma once

#include "flame/hermitian/hermitian.hpp"

namespace aocl::flame {

/// As `select_hermitian`, for the lower triangle of a finite A, and B = L Lᴴ unless L is empty.
/// Changes neither. Returns nothing if the problem is not graded, or is beyond this method.
template <Scalar T>
std::optional<Selected> select_graded(const Matrix<T>& a, const Matrix<T>& l,
                                      Selection<Real<T>> wanted, Real<T>* values,
                                      const Matrix<T>& z);

}  // namespace aocl::flame
