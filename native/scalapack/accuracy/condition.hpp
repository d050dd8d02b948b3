// How near to singular a matrix is, at the cost of a few solves with its factors. Every rank gets
// the same answer.
#pragma once

#include "core/function_ref.hpp"
#include "scalapack/accuracy/lines.hpp"

namespace aocl::scalapack {

/// Replaces some columns X by M X, or by Mᴴ X.
template <Scalar T>
using DistributedMap = Exactly<FunctionRef<void(const DistributedMatrix<T>& x, bool adjoint)>>;

/// Numbers from ±1/2 to ±1, with no pattern that a null vector could be orthogonal to.
class Probes {
 public:
  double next() {
    state_ = state_ * 6'364'136'223'846'793'005U + 1'442'695'040'888'963'407U;
    const double draw = static_cast<double>(static_cast<std::int64_t>(state_)) * 0x1p-64;
    return draw + std::copysign(0.5, draw);
  }

 private:
  std::uint64_t state_ = 1;
};

/// Applies the map to columns that are whole on every rank. M is square, with the rows of `like`.
template <Scalar T>
void map_whole(const DistributedMatrix<T>& like, DistributedMap<T> map, const Matrix<T>& x,
               bool adjoint);

/// A lower bound on the 1-norm of diag(left) M diag(right). Empty weights stand for ones.
template <Scalar T>
double estimate_norm(const DistributedMatrix<T>& like, DistributedMap<T> map,
                     const Weights& left = {}, const Weights& right = {});

/// An estimate of the 1-norm condition number of a matrix with this norm, whose inverse is
/// diag(weights) M diag(weights). Far from singular, it is rough and takes one solve or two.
template <Scalar T>
double estimate_condition(const DistributedMatrix<T>& like, DistributedMap<T> map, double norm,
                          const Weights& weights = {});

/// The 1-norm of A if the largest elements of all its rows and columns are alike, and far from
/// overflow and underflow. Otherwise, and if A is not finite, 0.
template <Scalar T>
double norm_if_balanced(const DistributedMatrix<T>& a);

/// `factor_cholesky` of a lower triangle, with zeros above it. With it comes the reciprocal
/// condition number of A when that is scaled to a diagonal of ones.
template <Scalar T>
std::pair<Breakdown, double> factor_cholesky_with_condition(const DistributedMatrix<T>& a);

/// The reciprocal of the factor by which the solution X of a triangular system can magnify
/// rounding errors. A has zeros in its other triangle. Some units make any such A well conditioned,
/// so this is 1 unless A is balanced as it is.
template <Scalar T>
double triangular_condition(const DistributedTriangle<T>& a, const DistributedMatrix<T>& x);

}  // namespace aocl::scalapack
