// How near to singular a matrix is, at the cost of a few solves with its factors. Every rank gets
// the same answer.
#pragma once

#include "core/function_ref.hpp"
#include "scalapack/accuracy/lines.hpp"

namespace aocl::scalapack {

/// Replaces some columns X by M X, or by Mᴴ X.
template <Scalar T>
using SpreadMap = Exactly<FunctionRef<void(const Spread<T>& x, bool adjoint)>>;

/// Applies the map to columns that are whole on every rank. M is square, with the rows of `like`.
template <Scalar T>
void map_whole(const Spread<T>& like, SpreadMap<T> map, const Matrix<T>& x, bool adjoint);

/// A lower bound on the 1-norm of diag(left) M diag(right). Empty weights stand for ones.
template <Scalar T>
double estimate_norm(const Spread<T>& like, SpreadMap<T> map, const Weights& left = {},
                     const Weights& right = {});

/// Whether the largest elements of all rows and columns are alike, and far from overflow and
/// underflow.
template <Scalar T>
bool is_balanced(const Spread<T>& a);

/// `factor_cholesky` of a lower triangle, with zeros above it. With it comes the reciprocal
/// condition number of A when that is scaled to a diagonal of ones.
template <Scalar T>
std::pair<Breakdown, double> factor_cholesky_with_condition(const Spread<T>& a);

/// The reciprocal of the factor by which the solution X of a triangular system can magnify
/// rounding errors. A has zeros in its other triangle. Some units make any such A well conditioned,
/// so this is 1 unless A is balanced as it is.
template <Scalar T>
double triangular_condition(const SpreadTriangle<T>& a, const Spread<T>& x);

}  // namespace aocl::scalapack
