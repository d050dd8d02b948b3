#include "node/operation.hpp"

#include <algorithm>

namespace aocl::node {

void require_inside(const char* name, Index length, int parts, Index offset,
                    std::span<const Index> shape, std::span<const Index> stride) {
  for (const Index size : shape) call::size({name, 0}, size);
  if (std::ranges::count(shape, 0) > 0) return;
  // Doubles hold these exactly up to 2^53, and anything larger is outside every array.
  auto lowest = static_cast<double>(offset);
  auto highest = lowest;
  for (std::size_t axis = 0; axis < shape.size(); ++axis) {
    const double reach = static_cast<double>(shape[axis] - 1) * static_cast<double>(stride[axis]);
    (reach < 0 ? lowest : highest) += reach;
  }
  if (lowest < 0) {
    throw Error(ErrorCode::invalid_value,
                text(name, " must lie within its data, but starts before element 0"));
  }
  if (highest >= static_cast<double>(length)) {
    call::fail_too_short({name, 0}, highest + 1, length, parts, "its shape, strides and offset");
  }
}

}  // namespace aocl::node
