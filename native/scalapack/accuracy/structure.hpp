// Whether a square matrix is triangular or Hermitian. Every rank gets the same answer.
#pragma once

#include "scalapack/products/products.hpp"

namespace aocl::scalapack {

/// A row and a column.
using Position = std::optional<std::pair<Index, Index>>;

/// Some element above the diagonal that is not 0, if there is one.
template <Scalar T>
Position find_above_diagonal(const DistributedMatrix<T>& a);

/// Some element on or under the diagonal that differs from the conjugate of its mirror image in
/// more than half the digits, whatever the units of the rows and columns.
template <Scalar T>
Position find_asymmetry(const DistributedMatrix<T>& a, bool diagonal_alone);

}  // namespace aocl::scalapack
