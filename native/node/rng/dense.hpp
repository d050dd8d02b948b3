// Most arrays of rng are plain memory, whose type the operation knows better than the view does.
#pragma once

#include <span>

#include "node/array_argument.hpp"

namespace aocl::node {

/// Whether it has no gaps either.
inline bool is_row_major(const array::View& array) {
  if (array.empty()) return true;
  Index count = 1;
  for (int at = array.rank() - 1; at >= 0; count *= array.axes[at--].size) {
    if (array.axes[at].size > 1 && array.axes[at].stride != count) return false;
  }
  return true;
}

/// The memory of a row-major array, or nothing if it was left out.
inline std::span<std::byte> dense_memory(const ArrayArgument& array) {
  if (!array.is_given() || array.empty()) return {};
  require(is_row_major(array));
  return {static_cast<std::byte*>(array.data),
          static_cast<std::size_t>(array.size() * array::bytes_in(array.element))};
}

template <class T>
std::span<T> dense_span(const ArrayArgument& array) {
  const std::span<std::byte> bytes = dense_memory(array);
  require(reinterpret_cast<std::uintptr_t>(bytes.data()) % alignof(T) == 0);
  return {reinterpret_cast<T*>(bytes.data()), bytes.size() / sizeof(T)};
}

}  // namespace aocl::node
