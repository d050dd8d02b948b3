// Braman, Byers and Mathias's aggressive early deflation.
#pragma once

#include "core/function_ref.hpp"
#include "flame/schur/bulge.hpp"
#include "flame/scratch.hpp"

namespace aocl::flame {

struct Deflation {
  /// How many rows at the end of the block are done.
  Index converged;
  /// How many other eigenvalues of the window there are to serve as shifts.
  Index shifts;
};

/// Moves the blocks of the Schur form T that have converged to its end, and returns how many rows
/// come before them. The spike is `tie` times the first row of V, and up to `tiny` it is always
/// negligible. `exchange` must update T and V.
template <Scalar T>
Index sort_by_convergence(const Matrix<T>& t, const Matrix<T>& v, Real<T> tie, Real<T> tiny,
                          FunctionRef<bool(Range upper_block, Index below)> exchange);

/// Looks at the last `size` rows of an unreduced block. There must be room for as many shifts.
/// Does nothing if the budget runs out.
template <Scalar T>
Deflation deflate_early(const SchurWork<T>& work, Range block, Index size, Complex<T>* shifts,
                        StepBudget& budget);

/// For an H of order n.
template <Scalar T>
Scratch deflation_scratch(Index n, Index size);

}  // namespace aocl::flame
