// Copying a tile, from any element type to any that can stand for it.
#pragma once

#include "array/elements.hpp"
#include "array/tile.hpp"
#include "core/target.hpp"

namespace aocl::array {

/// The two patches must not overlap.
using Conversion = void (*)(const TileShape& shape, const Patch& from, const Patch& to);

struct ConversionKernels {
  /// By the types from which and to which. Null from complex to any real type but boolean, and to
  /// int16, uint16 or uint32 from any other.
  Conversion between[element_count][element_count];
};

}  // namespace aocl::array
