// Runs a function that wants dense arrays of one type over views of any strides and types.
#pragma once

#include <span>
#include <tuple>
#include <utility>

#include "array/tile.hpp"
#include "array/view.hpp"
#include "core/function_ref.hpp"

namespace aocl::array {

/// A view, and the type of the blocks that stand for it. With `const T` they are read from it, and
/// with `T` they are written to it and start with any values.
template <class T>
struct As {
  const View& view;
};

struct BlockOperand {
  const View* view;
  Element block_type;
  bool is_written;
};

/// The form for a caller that learns the operands at run time. There are one to four.
void for_each_block(std::span<const BlockOperand> operands,
                    FunctionRef<void(Index n, void* const* blocks)> body,
                    double nanoseconds_per_element = 1);

/// Calls `body(n, blocks...)` with n matching elements of each operand, until all have had a turn:
///
///     for_each_block(std::tuple{As<T>{out}, As<const T>{x}}, [](Index n, T* out, const T* x) {});
///
/// The first operand gives the shape, and inputs are broadcast to it. A block is the view's own
/// memory where that is dense and of the right type, and otherwise a small buffer. Inputs may
/// overlap outputs in any way, and `body` then sees two blocks that are the same or apart. Outputs
/// must have the first operand's shape, and must not overlap each other.
///
/// `body` runs in any order and on several threads, and must not throw. What `copy` would throw is
/// thrown before its first call.
template <class... T, class Body>
void for_each_block(const std::tuple<As<T>...>& operands, const Body& body,
                    double nanoseconds_per_element = 1) {
  [&]<std::size_t... K>(std::index_sequence<K...>) {
    const BlockOperand list[]{{&std::get<K>(operands).view, element_of<T>, !std::is_const_v<T>}...};
    const auto call = [&](Index n, void* const* blocks) { body(n, static_cast<T*>(blocks[K])...); };
    for_each_block(list, call, nanoseconds_per_element);
  }(std::index_sequence_for<T...>{});
}

/// Like `for_each_block`, for a kernel that steps from row to row itself and can repeat a value, so
/// that fewer operands need a buffer. `body` gets a patch for each operand, in its block type. A
/// row of it is dense, or in an input may have a step of 0. Rows shorter than `least_row` are
/// joined, and no tile has more than `tuned::iterator::unbuffered_block` elements.
///
/// Once `body` returns false, some tiles may be left out, and the result is false.
bool for_each_tile(std::span<const BlockOperand> operands, Index least_row,
                   FunctionRef<bool(const TileShape& shape, const Patch* patches)> body,
                   double nanoseconds_per_element);

}  // namespace aocl::array
