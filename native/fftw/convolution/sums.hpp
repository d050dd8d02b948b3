// Convolution with the accuracy of the direct sums, and mostly at the cost of transforms.
#pragma once

#include "fftw/convolution/patch.hpp"

namespace aocl::fftw {

/// Writes the outputs in the box of `sums`. The rows of all three patches are dense.
template <Scalar T>
void sum_terms(const Tile<T>& tile, const Patch<T>& sums);

}  // namespace aocl::fftw
