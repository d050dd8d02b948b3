// The roots of a secular equation, one in each lane of a vector.
#pragma once

#include "flame/divide_and_conquer/secular.hpp"

namespace aocl::flame {

struct SecularKernels {
  /// Puts the root after each of some poles at that index of `roots`. No root depends on which
  /// others are found with it.
  void (*find_roots)(const SecularEquation& f, Range which, PointNearPole* roots);
  /// Rounds one of its vectors to single precision.
  void (*narrow)(Index n, const double* from, float* to);
};

template <class Table = SecularKernels>
const Table& secular_kernels() {
  return kernels_for<Table>(settings().target);
}

}  // namespace aocl::flame
