// Arithmetic, comparisons and choices on a tile, element by element.
#pragma once

#include "array/elements.hpp"
#include "array/tile.hpp"
#include "core/target.hpp"
#include "generated/enums/array_operator.hpp"

namespace aocl::array {

inline constexpr std::size_t operator_count = static_cast<std::size_t>(Operator::where) + 1;

/// The first patch is the result, and the others are the inputs, as `for_each_tile` gives them.
/// Returns false if an integer has overflowed.
using ElementwiseKernel = bool (*)(const TileShape& shape, const Patch* patches);

struct Elementwise {
  /// Null if the operator has no meaning in the type.
  ElementwiseKernel kernel;
  /// It is slow on rows of fewer elements.
  int step;
  Element result;
};

struct ElementwiseKernels {
  /// By the type of the inputs, and the operator. `lt` and `le` have none, being `gt` and `ge` with
  /// the inputs exchanged.
  Elementwise operators[element_count][operator_count];
  /// For the floating types. The inputs are x, y, rtol, atol, and whether NaN is close to NaN.
  Elementwise is_close[dtype_count];
};

}  // namespace aocl::array
