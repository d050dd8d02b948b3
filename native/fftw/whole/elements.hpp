// What plain names do to the elements of an array before and after a transform.
#pragma once

#include "fftw/whole/views.hpp"

namespace aocl::fftw {

/// Multiplies the real and the imaginary parts by a factor each, and turns -0 into 0.
template <Scalar T>
void scale_parts(const View& view, Real<T> of_real, Real<T> of_imaginary);

/// Along each axis, `from` is cut or padded with zeros to the size of `to`.
void copy_padded(const View& from, const View& to);

/// Completes the spectrum of real data, which has the first n / 2 + 1 terms along one of its axes.
template <class R>
void mirror_spectrum(const View& spectrum, AxisSet axes, int halved);

/// Moves the first element along each of the axes to the middle, or back from there.
void shift_spectrum(const View& from, const View& to, AxisSet axes, bool is_inverse);

/// The frequencies of the first `count` terms for n samples that are `spacing` apart. Those of the
/// second half are negative, unless the count is that of half a spectrum.
void fill_frequencies(Index n, double spacing, bool is_half, double* out, Index count);

}  // namespace aocl::fftw
