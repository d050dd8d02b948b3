// The unblocked factorizations at which recursions end. Their matrices have dense columns.
#pragma once

#include "core/memory/cache_sets.hpp"
#include "core/settings/settings.hpp"
#include "flame/views.hpp"
#include "generated/tuned/small_steps.hpp"

namespace aocl::flame {

template <Scalar T>
struct LeafKernels {
  /// P A = L U, with `offset` added to each pivot. Returns the first column whose pivot is 0, or
  /// -1.
  Index (*lu)(const Matrix<T>& a, Pivot* pivots, Index offset);
  /// The first columns of A = L Lᴴ, which may be tall. Stops at the first whose pivot is not
  /// positive and returns it, or else -1.
  Index (*cholesky)(const Matrix<T>& a);
  /// A = Q R, with Q as reflectors.
  void (*qr)(const Matrix<T>& a, const Vector<T>& tau);
  /// C := (I - tau v vᴴ) C
  void (*reflect)(const T* v, T tau, const Matrix<T>& c);
  /// C := C (I - tau v vᴴ)
  void (*reflect_right)(const Matrix<T>& c, const T* v, T tau);
};

template <Scalar T>
const LeafKernels<T>& leaf_kernels() {
  return kernels_for<LeafKernels<T>>(settings().target);
}

inline Breakdown breakdown_at(Index column) { return column < 0 ? Breakdown{} : Breakdown{column}; }

/// Whether a leaf is better run in place than on a copy.
template <Scalar T>
bool suits_a_leaf(const Matrix<T>& a) {
  return a.has_dense_columns() && (a.cols <= tuned::small_steps::most_colliding_columns ||
                                   !columns_collide<T>(a.col_stride));
}

}  // namespace aocl::flame
