// The short reflectors H = I - tau v vᴴ that chase bulges down a band.
#pragma once

#include "core/settings/settings.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

template <Scalar T>
struct ShortReflector {
  /// With its 1, and padded with zeros like the columns that it is applied to.
  T* v;
  T tau;
};

/// The reflectors of so many sweeps, each a row further down than the last, are applied together.
/// A bundle holds their vectors as the columns of a row-major matrix, and then a square that has
/// their taus on its diagonal and vᵢᴴ vⱼ above it.
inline constexpr int bundle_sweeps = 4;

/// The elements of a bundle of vectors of this length.
AOCL_INLINE Index bundle_size(Index length) {
  return (length + 2 * bundle_sweeps - 1) * bundle_sweeps;
}

template <Scalar T>
struct BulgeKernels {
  /// A := Gᴴ A H for a square of this order. If `pivot` is negative, G must be H. Otherwise G is
  /// made, so that it leaves only a real diagonal element in that column, where the 1 of H must
  /// be. The rest of that column is left undefined.
  using Reflect = void (*)(T* a, Index order, const ShortReflector<T>& h, ShortReflector<T>& g,
                           Index pivot);

  Index vector_length;
  /// For columns that are padded with zeros to 1, 2, 4 and 8 vectors.
  Reflect reflect[4];

  /// The columns of a strip, which is row-major.
  Index strip_width;
  /// Applies `length / bundle_sweeps` bundles to the first rows of a strip. They are stored from
  /// the lowest, which acts first, to the one at the top.
  void (*apply_bundles)(const T* bundles, Index length, T* strip);
};

template <Scalar T>
const BulgeKernels<T>& bulge_kernels() {
  return kernels_for<BulgeKernels<T>>(settings().target);
}

}  // namespace aocl::flame
