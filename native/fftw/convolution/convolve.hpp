// The linear convolution of two arrays of one rank.
#pragma once

#include "fftw/whole/views.hpp"

namespace aocl::fftw {

/// Whether it takes little memory: no more than that of one block of outputs.
bool has_short_filter(const View& a, const View& b);

/// `out` holds T, and gets the middle of the outputs Σ a[k - j] b[j] along the axes. Along any
/// other axis, a and b each have its size or 1. It shares no memory with them. They hold any type
/// that fits T, and are not empty. An output is NaN or infinite only where its direct sum is.
template <Scalar T>
void convolve(const View& a, const View& b, AxisSet axes, const View& out);

}  // namespace aocl::fftw
