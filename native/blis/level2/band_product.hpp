// The product of a part of a `Band` and a dense vector, from which the routines of level 2 for
// bands and triangles are made.
#pragma once

#include "blis/kernels/band_columns.hpp"
#include "blis/level2/band.hpp"

namespace aocl::blis {

/// The same storage, with the main diagonal left out.
template <Scalar T>
Band<const T> without_diagonal(Band<const T> a) {
  (a.lower ? a.above : a.below) = -1;
  return a;
}

/// y += alpha A x for the part of A in some rows and columns, which count after any transposition.
/// x and y are indexed as the whole of A is. It never allocates.
template <Scalar T>
void add_band_product(T alpha, const Band<const T>& a, Range rows, Range cols, const T* x, T* y);

/// The same on this thread, and along the stored columns however short they are.
template <Scalar T>
AOCL_INLINE void add_band_columns(const BandKernels<T>& kernels, T alpha, const Band<const T>& a,
                                  Range rows, Range cols, const T* x, T* y) {
  (a.transposed ? kernels.into_cols : kernels.into_rows)(
      {a.data, a.step, a.growth, a.below, a.above, a.transposed ? cols : rows,
       a.transposed ? rows : cols, alpha, x, y, a.conjugated, x, y, a.conjugated});
}

}  // namespace aocl::blis
