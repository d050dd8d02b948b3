// A sweep with many shifts, through a Hessenberg matrix or a Hessenberg-triangular pencil.
#pragma once

#include "core/function_ref.hpp"
#include "flame/schur/bulge.hpp"

namespace aocl::flame {

/// Where the reflectors of some steps go. For one matrix, both are the same place.
template <Scalar T>
struct BulgePaths {
  ReflectorStep<T>* of_rows;
  ReflectorStep<T>* of_cols;
};

template <Scalar T>
struct Sweep {
  /// All but A may be empty. Q follows the rows, and Z the columns.
  Matrix<T> a, b, q, z;
  Range block;
  /// The rows and columns that are kept up to date.
  Range reach;
  /// As `chase` in bulge.hpp, for the bulge of that number.
  FunctionRef<void(Index bulge, Range steps, Range window, BulgePaths<T>)> chase;
};

/// Chases so many bulges through the block, in their order.
template <Scalar T>
void sweep_in_chains(const Sweep<T>& sweep, Index bulges);
template <Scalar T>
Scratch chains_scratch(Index bulges);

/// Makes up to `most` pairs of the eigenvalues, least first, and returns how many.
template <Scalar T>
Index pair_up(const Vector<Complex<T>>& values, Shifts<T>* pairs, Index most);

/// Shifts that all come from one cluster do nothing to eigenvalues that are equally far from it.
/// Each bulge then meets the same matrix and makes the same reflectors, whose rounding errors add
/// up in Z and do not average out. A few shifts from the 2 x 2 `top` of the block keep it moving.
template <Scalar T>
void vary_clustered(Matrix<const T> top, Shifts<T>* pairs, Index count);

}  // namespace aocl::flame
