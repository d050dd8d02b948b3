// Running sums along an axis.
#pragma once

#include "array/view.hpp"

namespace aocl::array {

/// `out` has the shape of `a`, is floating or int32, and is the same elements or apart from it.
/// Terms are added in order, in double precision. Returns false if a sum is too large for int32,
/// and has then written nothing.
bool cumsum(const View& a, int axis, const View& out);

}  // namespace aocl::array
