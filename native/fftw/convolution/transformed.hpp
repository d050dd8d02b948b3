// Outputs from transforms, where those are accurate enough.
#pragma once

#include "fftw/convolution/cyclic.hpp"
#include "fftw/convolution/outputs.hpp"
#include "fftw/convolution/weights.hpp"

namespace aocl::fftw {

/// In the units of `cost_of_direct_sums`.
template <Scalar T>
double cost_of_transforms(const Period& period);

/// Adds the tile's terms to those of the outputs for which it can show that the error is no more
/// than that of a direct sum of all their terms in `whole`. Returns the other outputs. The elements
/// are finite.
template <Scalar T>
Outputs add_by_transforms(const WeightedTile<T>& weighted, const Outputs& outputs,
                          const Tile<T>& whole, const Patch<T>& sums);

}  // namespace aocl::fftw
