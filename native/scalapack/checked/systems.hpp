// Square systems as the plain names solve them: rightly, or with a Refusal. Each solver replaces B
// by the solution.
#pragma once

#include "scalapack/accuracy/scaled_lu.hpp"
#include "scalapack/checked/checks.hpp"

namespace aocl::scalapack {

/// `lu.factors` start as a copy of `lu.original`. If `kept` is not null they are that itself, which
/// is then copied there if it may be needed, and otherwise becomes empty. Returns the reciprocal
/// condition number.
template <Scalar T>
double factor_general(ScaledLu<T>& lu, std::optional<Temporary<T>>* kept, bool wants_condition,
                      FunctionRef<void(double)> report);

/// Without a finding for that case, it takes a matrix that is singular to working precision.
template <Scalar T>
void solve_general(ScaledLu<T> lu, double rcond, std::optional<Finding> if_singular,
                   const DistributedMatrix<T>& b);

/// Factors a lower triangle that has zeros above it. Returns the reciprocal condition number, or 1
/// if that is not wanted.
template <Scalar T>
double factor_definite(const DistributedMatrix<T>& a, bool wants_condition);

template <Scalar T>
void require_clearly_definite(double rcond);

/// With L, or with an upper triangle Lᴴ.
template <Scalar T>
void solve_definite(const DistributedTriangle<T>& factor, const DistributedMatrix<T>& b);

/// A has zeros in its other triangle.
template <Scalar T>
void solve_triangular(const DistributedTriangle<T>& a, bool checks, const DistributedMatrix<T>& b);

}  // namespace aocl::scalapack
