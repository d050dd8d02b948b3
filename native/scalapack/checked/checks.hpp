// What the plain names ask of their matrices. Each throws a Refusal on all ranks or on none.
#pragma once

#include "scalapack/checked/refusal.hpp"
#include "scalapack/layout/distributed_matrix.hpp"

namespace aocl::scalapack {

template <Scalar T>
void require_finite(const DistributedMatrix<T>& a, Finding otherwise);

template <Scalar T>
bool is_lower_triangular(const DistributedMatrix<T>& a);

template <Scalar T>
void require_triangular(const DistributedMatrix<T>& a, bool lower);

/// Of a Hermitian matrix, which may be given by one triangle and zeros.
template <Scalar T>
bool reads_lower_triangle(const DistributedMatrix<T>& a);

/// A copy that only some matrices need, and that the caller therefore has not made room for.
template <Scalar T>
void copy_late(const DistributedMatrix<T>& a, std::optional<Temporary<T>>& copy);

}  // namespace aocl::scalapack
