// Copying between arrays of any strides and element types.
#pragma once

#include "array/view.hpp"

namespace aocl::array {

/// Broadcasts `from` to the shape of `to`, and converts it. The two may overlap.
///
/// A type copies to itself bit for bit. It converts to any other but int16, uint16 and uint32, and
/// a complex one only to complex and boolean. Integers are truncated and saturate: `first_unfit`
/// tells whether that would happen. Before it writes, it throws an Error for another pair of types
/// or for shapes that do not broadcast, and std::bad_alloc if there is an overlap and no room for a
/// copy.
void copy(const View& from, const View& to);

template <class T>
void fill(const View& to, T value) {
  copy(view_of(&value, {}), to);
}

}  // namespace aocl::array
