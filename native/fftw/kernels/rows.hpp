// Loops over the dense rows of the plain names. Complex numbers come as their interleaved parts.
#pragma once

#include "core/scalar.hpp"
#include "core/target.hpp"

namespace aocl::fftw {

template <Scalar T>
struct RowKernels {
  using R = Real<T>;

  /// out[k] += Σ h[j] x[k - j], for each k below `count` and each j below `taps`.
  void (*add_sums)(Index count, Index taps, const R* x, const R* h, R* out);
  /// Multiplies each part of n elements by its factor, and turns -0 into 0.
  void (*scale_parts)(Index n, R of_real, R of_imaginary, R* x);
};

}  // namespace aocl::fftw
