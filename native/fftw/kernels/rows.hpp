// Loops over the dense rows of the plain names. Complex numbers come as their interleaved parts.
#pragma once

#include "core/scalar.hpp"
#include "core/target.hpp"

namespace aocl::fftw {

/// The terms h[i, j] x[-i, -j] of one output of a convolution, for each i below `rows` and each j
/// below `taps`. Pitches count reals.
template <class R>
struct Terms {
  Index rows;
  Index taps;
  const R* x;
  Index x_pitch;
  const R* h;
  Index h_pitch;
};

template <Scalar T>
struct RowKernels {
  using R = Real<T>;

  /// Adds the terms to out[0], and to each of the next outputs those with x one place further on.
  void (*add_sums)(Index count, const Terms<R>& terms, R* out);
  /// Multiplies each part of n elements by its factor, and turns -0 into 0.
  void (*scale_parts)(Index n, R of_real, R of_imaginary, R* x);
  /// The largest size of a part of n elements. NaN counts as infinite.
  R (*peak)(Index n, const R* x);
  /// out = x first second weights, from left to right, for n reals. Returns the sum of its squares.
  double (*weigh)(Index n, const R* x, double first, double second, const double* weights,
                  double* out);
};

/// For numbers that are held as an integer, `high`, and the rest, `low`.
struct SplitKernels {
  /// Multiplies n reals in `high` by a factor, and splits them. Returns the squares of `low`.
  double (*split)(Index n, double factor, double* high, double* low);
  /// x = x y for n complex numbers in whole vectors, where `high` gets the product of the two
  /// highs.
  void (*multiply)(Index n, double* high, double* low, const double* y_high, const double* y_low);
  /// high = round(high factor) + low factor, for n reals in whole vectors.
  void (*join)(Index n, double factor, double* high, const double* low);
};

}  // namespace aocl::fftw
