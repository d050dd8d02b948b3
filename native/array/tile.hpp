// What a loop hands to a kernel: a small rectangle of each array.
#pragma once

#include "core/scalar.hpp"

namespace aocl::array {

/// So many rows, each of `length` elements. Neither is 0.
struct TileShape {
  Index length;
  Index rows;

  AOCL_INLINE Index size() const { return length * rows; }
};

/// Where one array has a tile. The steps count bytes.
struct Patch {
  char* data;
  Index step;
  Index row_step;

  template <class T>
  AOCL_INLINE T* at(Index row, Index i) const {
    return reinterpret_cast<T*>(data + row * row_step + i * step);
  }
};

}  // namespace aocl::array
