// Estimates of 1 / (|A| |A⁻¹|) from a factorization and the norm of A, at the cost of a few solves.
// They are rarely off by more than a factor of 3, and never too small.
#pragma once

#include "core/function_ref.hpp"
#include "flame/ldl/ldl.hpp"
#include "flame/scratch.hpp"
#include "flame/support/norms.hpp"

namespace aocl::flame {

/// Replaces a column x by M x, or by Mᴴ x.
template <Scalar T>
using LinearMap = Exactly<FunctionRef<void(const Matrix<T>& x, bool adjoint)>>;

/// A lower bound on the 1-norm of M, or infinity if applying M does not give finite numbers.
template <Scalar T>
Real<T> estimate_norm(Index n, LinearMap<T> map);

/// Of that, and of each estimate below, given what applying the map or solving needs.
template <Scalar T>
Scratch estimate_scratch(Index n, const Scratch& map);

/// `kind` is the 1-norm or the infinity norm, here and below. `solve` applies A⁻¹.
template <Scalar T>
Real<T> reciprocal_condition(Index n, NormKind kind, Real<T> norm_of_a, LinearMap<T> solve);

template <Scalar T>
Real<T> lu_condition(Matrix<const T> factors, NormKind kind, Real<T> norm_of_a);

template <Scalar T>
Real<T> band_lu_condition(Banded<const T> factors, const Pivot* pivots, NormKind kind,
                          Real<T> norm_of_a);

template <Scalar T>
Real<T> cholesky_condition(const Triangle<T>& l, Real<T> norm_of_a);

template <Scalar T>
Real<T> ldl_condition(const Ldl<const T>& ldl, Real<T> norm_of_a);

template <Scalar T>
Real<T> triangle_condition(const Triangle<T>& a, NormKind kind);

}  // namespace aocl::flame
