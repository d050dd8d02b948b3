// Copying between arrays of any strides and element types.
#pragma once

#include "array/view.hpp"

namespace aocl::array {

/// Broadcasts `from` to the shape of `to`, and converts it. The two may overlap.
///
/// Any type converts to itself and to a floating one, except complex to real. Before it writes, it
/// throws an Error for another pair of types or for shapes that do not broadcast, and
/// std::bad_alloc if there is an overlap and no room for a copy.
void copy(const View& from, const View& to);

template <class T>
void fill(const View& to, T value) {
  copy(view_of(&value, {}), to);
}

}  // namespace aocl::array
