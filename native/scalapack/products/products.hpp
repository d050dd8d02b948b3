// The distributed BLAS, for matrices on one grid in any layouts. If beta is 0, C is not read.
#pragma once

#include "flame/support/norms.hpp"
#include "generated/tuned/distributed.hpp"
#include "scalapack/layout/redistribute.hpp"

namespace aocl::scalapack {

/// C := alpha A + beta C
template <Scalar T>
void add(const DistributedMatrix<T>& c, Exactly<T> alpha, const DistributedMatrix<T>& a,
         Exactly<T> beta);

/// C := alpha A B + beta C
template <Scalar T>
void multiply(const DistributedMatrix<T>& c, Exactly<T> alpha, const DistributedMatrix<T>& a,
              const DistributedMatrix<T>& b, Exactly<T> beta);

/// The lower triangle of C := alpha A Aᵀ + beta C.
template <Scalar T>
void rank_k_update(const DistributedMatrix<T>& c, Exactly<T> alpha, const DistributedMatrix<T>& a,
                   Exactly<T> beta);

template <Scalar T>
struct DistributedTriangle {
  DistributedMatrix<T> matrix;
  bool lower;
  bool unit = false;

  DistributedTriangle as(Op op) const { return {matrix.as(op), lower != op.transposes, unit}; }
};

/// B := A⁻¹ B
template <Scalar T>
void solve_left(const DistributedTriangle<T>& a, const DistributedMatrix<T>& b);

/// B := A B
template <Scalar T>
void multiply_left(const DistributedTriangle<T>& a, const DistributedMatrix<T>& b);

template <Scalar T>
Real<T> norm(flame::NormKind kind, const DistributedMatrix<T>& a);

template <Scalar T>
Breakdown first_zero_on_diagonal(const DistributedMatrix<T>& a);

/// Calls `visit(j, above)` for each local column j, of which so many local elements are above the
/// diagonal.
template <Scalar T>
void for_each_split_column(const DistributedMatrix<T>& a, const auto& visit) {
  a.cols.for_each_run([&](Range run, Index place) {
    for (Index j = 0; j < run.size; ++j)
      visit(place + j, a.rows.before(smaller(run.first + j, a.rows.size)));
  });
}

/// Whether each block of columns is wide enough to be a product of its own.
template <Scalar T>
bool goes_by_blocks(const DistributedMatrix<T>& c) {
  return c.cols.block >= tuned::distributed::least_block && c.local.row_stride == 1;
}

// These two need no messages, but let those that are pending move on.

/// C += alpha A B
template <Scalar T>
void add_local_product(const Matrix<T>& c, Exactly<T> alpha, const Operand<T>& a,
                       const Operand<T>& b);

/// The same in some columns of the lower triangle of a `squared` C. This rank's rows of A and
/// columns of B are given, or if C `goes_by_blocks`, all the columns of B may be.
template <Scalar T>
void add_lower_product(const DistributedMatrix<T>& c, Range cols, Exactly<T> alpha,
                       const Operand<T>& a, const Operand<T>& b);

}  // namespace aocl::scalapack
