// A large matrix times a panel, where the matrix is read just once and so is not worth packing. Its
// elements are broadcast from where they lie, and vectors run along the rows of the panel.
#pragma once

#include "core/settings/settings.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

/// The rows of a panel are dense, and padded to a multiple of this.
inline constexpr Index panel_row_bytes = 256;

template <Scalar T>
struct PanelProductKernels {
  /// C += A P, for rows of C and P that have `width` elements and no gaps. Meanwhile `next`, which
  /// has dense columns, is prefetched.
  void (*add)(T* c, const Operand<T>& a, const T* p, Index width, const Matrix<const T>& next);
};

}  // namespace aocl::flame
