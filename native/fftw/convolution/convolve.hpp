// The linear convolution of two arrays of one rank.
#pragma once

#include "array/view.hpp"

namespace aocl::fftw {

/// Whether it takes little memory: no more than that of one block of outputs.
bool has_short_filter(const array::View& a, const array::View& b);

/// `out` holds T in dense rows, and gets the middle of the outputs Σ a[k - j] b[j]. It shares no
/// memory with a or b, which hold any type that fits T, and are not empty. An output is NaN or
/// infinite only where its direct sum is.
template <Scalar T>
void convolve(const array::View& a, const array::View& b, const array::View& out);

}  // namespace aocl::fftw
