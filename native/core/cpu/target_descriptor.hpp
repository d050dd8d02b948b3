// What shared code may know of a target. spec/targets.ts has the values and tells what they mean,
// and `descriptor_of` in generated/target_descriptors.hpp gives them.
#pragma once

#include <span>

#include "core/scalar.hpp"
#include "core/target.hpp"

namespace aocl {

struct RegisterTile {
  int vectors;
  int columns;
  bool is_unrolled;
};

struct TargetDescriptor {
  /// The baseline target is its own.
  Target fallback;
  bool rounds_like_fallback;
  int vector_bytes;
  int registers;
  RegisterTile tile;
  std::span<const int> radices;
};

}  // namespace aocl
