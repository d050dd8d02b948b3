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

/// The same for a value that `copy` to this type would spoil: a fraction, NaN or a number out of
/// range for an integer type, and a finite number that overflows float16.
std::optional<Index> first_unfit(const View& view, Element type);

}  // namespace aocl::array
