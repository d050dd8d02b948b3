// Whether a tile holds neither NaN nor an infinity.
#pragma once

#include "array/tile.hpp"
#include "core/target.hpp"

namespace aocl::array {

template <Scalar T>
struct FiniteKernels {
  bool (*all_finite)(const TileShape& shape, const Patch& patch);
};

}  // namespace aocl::array
