#include "node/stack.hpp"

namespace aocl::node {

Range require_inside(const char* name, Index length, int parts, Index offset,
                     const std::vector<Axis>& axes) {
  for (const Axis& axis : axes) call::size({name, 0}, axis.size);
  if (std::ranges::count(axes, 0, &Axis::size) > 0) return {0, 0};
  // Doubles hold these exactly up to 2^53, and anything larger is outside every array.
  auto lowest = static_cast<double>(offset);
  auto highest = lowest;
  for (const auto [size, stride] : axes) {
    const double reach = static_cast<double>(size - 1) * static_cast<double>(stride);
    (reach < 0 ? lowest : highest) += reach;
  }
  if (lowest < 0) {
    throw Error(ErrorCode::invalid_value,
                text(name, " must lie within its data, but starts at element ",
                     static_cast<Index>(std::max(lowest, -0x1p53))));
  }
  if (highest >= static_cast<double>(length)) {
    call::fail_too_short({name, 0}, highest + 1, length, parts, "its shape, strides and offset");
  }
  return {static_cast<Index>(lowest), static_cast<Index>(highest - lowest) + 1};
}

}  // namespace aocl::node
