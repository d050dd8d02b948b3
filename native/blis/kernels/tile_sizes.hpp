// The register tile of each target.
#pragma once

#include "core/target.hpp"

namespace aocl::blis {

/// A tile keeps `vectors` x `columns` sums in registers, beside `vectors` of A and a broadcast from
/// B. A complex column needs two sums, so complex tiles have half the columns.
struct TileSize {
  int vectors;
  int columns;
};

consteval TileSize tile_size(Target target) {
  switch (target) {
    case Target::portable: return {2, 4};  // 16 registers, and products need one of their own
    case Target::avx2: return {2, 6};      // 16 registers
    case Target::avx512: return {3, 8};    // 32 registers
  }
  return {};
}

}  // namespace aocl::blis
