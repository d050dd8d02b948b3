// Distributed factorizations and what is solved with them. Pivots and taus are whole on every rank.
#pragma once

#include "core/function_ref.hpp"
#include "scalapack/products/products.hpp"

namespace aocl::scalapack {

/// P A = L U. It runs on past a zero pivot, and returns the first. `report` hears of each step,
/// with the share of the work that is done.
template <Scalar T>
Breakdown factor_lu(const DistributedMatrix<T>& given, std::span<Pivot> pivots,
                    FunctionRef<void(double)> report);

/// B := op(A)⁻¹ B
template <Scalar T>
void solve_lu(const DistributedMatrix<T>& factors, std::span<const Pivot> pivots, Op op,
              const DistributedMatrix<T>& b);

/// Turns the factors into A⁻¹, unless U is singular.
template <Scalar T>
Breakdown invert_lu(const DistributedMatrix<T>& factors, std::span<const Pivot> pivots);

/// A = L Lᴴ in the lower triangle. It stops at the first pivot that is not positive.
template <Scalar T>
Breakdown factor_cholesky(const DistributedMatrix<T>& given);

/// A = Q R, with Q as LAPACK's reflectors.
template <Scalar T>
void factor_qr(const DistributedMatrix<T>& given, const Vector<T>& tau);

/// C := op(Q) C, for as many reflectors as there are taus.
template <Scalar T>
void apply_reflectors(const DistributedMatrix<T>& vectors, flame::ConstVector<T> tau, Op op,
                      const DistributedMatrix<T>& c);

/// Solves op(A) X = B, where op is none or the adjoint, by least squares or for the least norm. B
/// has as many rows as the longer side of A. A is left as its QR or LQ factors, which must have
/// full rank.
template <Scalar T>
Breakdown solve_least_squares(const DistributedMatrix<T>& a, bool adjoint,
                              const DistributedMatrix<T>& b);

}  // namespace aocl::scalapack
