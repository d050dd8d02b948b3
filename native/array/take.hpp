// Picking elements by their indices.
#pragma once

#include <optional>

#include "array/batches.hpp"

namespace aocl::array {

struct WrongIndex {
  /// In row-major order of the indices.
  Index place;
  double value;
};

/// Picks from each line of `a` the elements that `indices` name. Negative ones count from the end.
/// The line is one axis, or all of them in row-major order. `out` has the type and the other axes
/// of `a`, with those of `indices` in place of the line, and is apart from `a`.
///
/// If an index is not whole or out of range, it returns the first such and has written nothing.
std::optional<WrongIndex> take(const View& a, std::optional<int> axis, const View& indices,
                               const View& out);

}  // namespace aocl::array
