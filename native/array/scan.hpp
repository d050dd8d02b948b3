// Looking for values in an array.
#pragma once

#include <optional>

#include "array/view.hpp"

namespace aocl::array {

/// Whether there is neither NaN nor an infinity. An axis of stride 0 is looked at once.
bool all_finite(const View& view);

/// The place of the first that there is, counting the elements in row-major order; the largest
/// Index if the count is beyond that.
std::optional<Index> first_non_finite(const View& view);

}  // namespace aocl::array
