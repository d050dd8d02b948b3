// A panel of A = L D Lᴴ with Bunch and Kaufman's pivoting.
#pragma once

#include "core/settings/settings.hpp"
#include "flame/ldl/ldl.hpp"

namespace aocl::flame {

/// The columns of L and W are padded to a multiple of this.
inline constexpr Index ldl_row_unit = 16;

template <Scalar T>
struct LdlKernels {
  /// Eliminates the blocks that start in the first `width` columns of A, lists them, and returns
  /// how many there are. The rest of A gets only their swaps. L and W = L D get what it has yet to
  /// lose, with the later swaps. They have dense columns, and one more than `width`.
  Index (*eliminate)(const Matrix<T>& a, bool hermitian, Index width, const Matrix<T>& l,
                     const Matrix<T>& w, PivotBlock* blocks);
};

}  // namespace aocl::flame
