// How elements get from one place to another, for the files of this folder.
#pragma once

#include "array/kernels/convert.hpp"
#include "core/function_ref.hpp"

namespace aocl::array {

/// The kernel of the target in force. Throws an Error if the types have none.
Conversion conversion(Element from, Element to);

/// Calls `use` with a copy in the workspace. Axes of stride 0 keep it, and so take no room.
void with_private_copy(const View& view, FunctionRef<void(const View&)> use);

/// The view with each axis of stride 0 cut to one element, if it has any.
inline View without_repeats(const View& view) {
  View once = view;
  for (Axis& axis : once.axes) {
    if (axis.stride == 0) axis.size = smaller(axis.size, 1);
  }
  return once;
}

}  // namespace aocl::array
