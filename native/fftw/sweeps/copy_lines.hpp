// Moving lines between the caller's layout and a dense one.
#pragma once

#include "fftw/problem.hpp"

namespace aocl::fftw {

/// Some lines, wherever they lie.
template <class R>
struct Lines {
  Array<R> data;
  Index stride;
  /// From one line to the next.
  Index step;
};

/// `parts` is 1 for reals, and 2 for complex numbers.
template <class R>
void copy_lines(Lines<R> from, Lines<R> to, Index lines, Index length, Index parts);

}  // namespace aocl::fftw
