// Pencils whose B has rows or columns far smaller than the others, even after balancing: a tiny
// mass, say. Beside the norm of B they are 0, but their eigenvalues are finite.
//
// A pivoted QR factorization with sorted rows writes such a B as Q D U, with D diagonal and U well
// conditioned. The pencil (Qᴴ A U⁻¹, D) then has all its grading in the columns of D, and the
// rotations of the QZ iteration keep each column accurate beside its own length.
#pragma once

#include "flame/pencil/pencil.hpp"
#include "flame/support/block_triangular.hpp"

namespace aocl::flame {

/// How far the largest elements of the rows, or of the columns, differ in their exponents.
template <Scalar T>
int spread_of_lines(const Matrix<T>& a);

/// As `solve_pencil`, for a pencil that is in this form.
template <Scalar T>
Index solve_graded_pencil(const Pencil<T>& pencil, const BlockTriangularForm& form,
                          const Quotients<T>& values);

}  // namespace aocl::flame
