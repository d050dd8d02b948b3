// The linear convolution of two arrays of one rank.
#pragma once

#include "fftw/convolution/patch.hpp"

namespace aocl::fftw {

/// out[k] = Σ a[k - j] b[j], for the k of the box of `out`, each of which must have a term. `out`
/// shares no memory with a or b. An output is NaN or infinite only where its direct sum is.
template <Scalar T>
void convolve(Tile<T> operands, Patch<T> out);

}  // namespace aocl::fftw
