// L1 picks a line's set by its address modulo 4 KiB, and a set holds only 8 or 12 lines.
#pragma once

#include "core/scalar.hpp"

namespace aocl {

/// Whether columns so far apart all start in at most `Sets` sets, where they evict each other.
template <Scalar T, Index Sets = 2>
AOCL_INLINE bool columns_collide(Index col_stride) {
  return col_stride * bytes_of<T> % (4096 / Sets) == 0;
}

}  // namespace aocl
