// Braman, Byers and Mathias's aggressive early deflation.
#pragma once

#include "flame/schur/bulge.hpp"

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

}  // namespace aocl::flame
