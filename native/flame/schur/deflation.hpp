// Braman, Byers and Mathias's aggressive early deflation.
#pragma once

#include "flame/schur/bulge.hpp"
#include "flame/scratch.hpp"

namespace aocl::flame {

struct Deflation {
  /// How many rows at the end of the block are done.
  Index converged;
  /// How many other eigenvalues of the window there are to serve as shifts.
  Index shifts;
};

/// Looks at the last `size` rows of an unreduced block. There must be room for as many shifts.
/// Does nothing if the budget runs out.
template <Scalar T>
Deflation deflate_early(const SchurWork<T>& work, Range block, Index size, Complex<T>* shifts,
                        StepBudget& budget);

/// For an H of order n.
template <Scalar T>
Scratch deflation_scratch(Index n, Index size);

}  // namespace aocl::flame
