// The outputs of a convolution as the sums of their terms.
#pragma once

#include <span>

#include "fftw/convolution/outputs.hpp"

namespace aocl::fftw {

/// The last two axes of an operand, whose rows are dense.
template <Scalar T>
struct Plane {
  /// The element in the first row and column.
  const T* data;
  Range rows;
  Range cols;
  Index pitch;
};

/// Adds their terms to some neighbours in a row of the outputs. They all have one.
template <Scalar T>
void add_row_of_sums(const Plane<T>& a, const Plane<T>& b, Index row, Range cols, T* sums);

/// Writes some outputs of one axis. Zeros around x let all of them share vectors, so h must be
/// finite.
template <Scalar T>
void sum_short_line(std::span<const T> x, std::span<const T> h, Range outputs, T* sums);

/// Adds their terms to outputs of any rank.
template <Scalar T>
void add_direct_sums(const Tile<T>& tile, const Outputs& outputs, const Patch<T>& sums);

/// In units of one term in double precision.
template <Scalar T>
double cost_of_direct_sums(const Tile<T>& tile, const Outputs& outputs);

}  // namespace aocl::fftw
