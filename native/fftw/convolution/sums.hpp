// Convolution with the accuracy of the direct sums, and mostly at the cost of transforms.
#pragma once

#include "fftw/convolution/patch.hpp"

namespace aocl::fftw {

/// The outputs of a box, in row-major order. The rows of the tile are dense.
template <Scalar T>
std::vector<T> sums_of_terms(const Tile<T>& tile, const Box& outputs);

}  // namespace aocl::fftw
