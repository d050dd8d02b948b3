// The kernels that only real transforms of odd length use.
#pragma once

#include "fftw/precision.hpp"

namespace aocl::fftw {

/// The most terms in half a spectrum that is summed directly.
inline constexpr int most_summed_terms = 32;

/// Between a block whose complex columns each hold the transforms of two real ones, and a matrix
/// with a row for each of the real columns: the first half of its spectrum, times twiddles. The
/// rows of both are padded, so that a last vector which overlaps its neighbour has its own place.
template <class R>
struct PairedColumns {
  /// Of a column. It is odd.
  Index length;
  /// How many real columns there are.
  Index count;
  Index block_stride;
  Index matrix_stride;
  /// For each vector of the block's rows and each of the matrix's, a vector for each real column.
  const R* twiddles;
};

/// Between half a spectrum, and some columns of the matrix that has term k + `period` l in row l
/// and column k. Terms past the middle of the spectrum are the conjugates of their mirror images.
struct Fold {
  Index period;
  Index rows;
  Range columns;
  /// Of the matrix, whose rows are padded.
  Index stride;
};

/// The middle of a cyclic correlation of 2 `half` reals that are transformed in pairs, for the k of
/// a range within [1, half / 2]. With a = z[k] and b = conj(z[half - k]), it works in place:
///
///   p = front[k] (a + b + t[k] (a - b)),   z[k] = p + q - t[k] (p - q),
///   q = back[k] (a + b - t[k] (a - b)),    z[half - k] = conj(p + q + t[k] (p - q)).
template <class R>
struct Correlation {
  Index half;
  /// From the first t of the range on.
  const R* twiddles;
  /// From k = 1 on.
  const R* front;
  const R* back;
};

/// Pairs of kernels have the forward one first.
template <class R>
struct OddKernels {
  /// A whole transform of n reals. For each vector of half the spectrum, `weights` has a vector of
  /// roots for each of the indices from 1 to n / 2.
  void (*sum[2])(Index n, const R* weights, const R* in, R* out){};
  void (*unpair)(const PairedColumns<R>&, const R* block, R* matrix) = nullptr;
  void (*pair)(const PairedColumns<R>&, const R* matrix, R* block) = nullptr;
  void (*fold)(const Fold&, const R* matrix, R* spectrum) = nullptr;
  void (*unfold)(const Fold&, const R* spectrum, R* matrix) = nullptr;
  void (*correlate)(const Correlation<R>&, Range which, R* z) = nullptr;
};

}  // namespace aocl::fftw
