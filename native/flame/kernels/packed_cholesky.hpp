// Cholesky's factorization of a matrix that fits in L2, as one kernel.
#pragma once

#include "core/settings/settings.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

template <Scalar T>
struct PackedCholesky {
  /// A = L Lᴴ, where A has dense columns or rows. Stops at the first column whose pivot is not
  /// positive and returns it, or else -1. The scratch memory is aligned to a cache line.
  Index (*factor)(const Matrix<T>& a, T* scratch);

  /// Bounds on the kernels' strips, and on their tiles' columns.
  static constexpr Index most_strip_rows = 4 * cache_line_bytes / bytes_of<T>;
  static constexpr Index most_columns = 4;

  /// How many elements it needs.
  static Index scratch_size(Index n) {
    const Index side = n + most_strip_rows;
    return side * (side + most_strip_rows) / 2 + side * most_columns;
  }
};

}  // namespace aocl::flame
