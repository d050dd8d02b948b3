// Tiles in which some operands are transposed: dense down the columns, and not along the rows.
#pragma once

#include <cstdlib>

#include "array/blocks.hpp"
#include "array/loop.hpp"
#include "core/memory/prefetch.hpp"

namespace aocl::array {

inline bool is_crossed(const Patch& patch, Index bytes) {
  return patch.row_step == bytes && std::abs(patch.step) > bytes;
}

/// Whether as many operands lie down the columns as along the rows. Going down then leaves no more
/// of them to transpose, and reads the inputs in their own order.
inline bool lies_down(const Tile& tile, std::span<const BlockOperand> operands) {
  int down = 0;
  int along = 0;
  for (std::size_t k = 0; k < operands.size(); ++k) {
    const Index bytes = bytes_in(operands[k].view->element);
    down += static_cast<int>(is_crossed(tile.patches[k], bytes));
    along += static_cast<int>(tile.patches[k].step == bytes);
  }
  return down > 0 && down >= along;
}

inline void transpose(const Tile& tile, std::size_t operands, Tile& into) {
  into.length = tile.rows;
  into.rows = tile.length;
  for (std::size_t k = 0; k < operands; ++k)
    into.patches[k] = {tile.patches[k].data, tile.patches[k].row_step, tile.patches[k].step};
}

/// The columns of a tile are too short for the processor to fetch them ahead by itself.
inline void prefetch_crossed(const Tile& tile, std::span<const BlockOperand> operands) {
  for (std::size_t k = 0; k < operands.size(); ++k) {
    const Patch& patch = tile.patches[k];
    if (!is_crossed(patch, bytes_in(operands[k].view->element))) continue;
    const Index last = tile.rows * patch.row_step - 1;
    for (Index i = 0; i < tile.length; ++i) {
      const char* column = patch.at<char>(0, i);
      for (Index at = 0; at < last; at += cache_line_bytes) prefetch<Cache::l2>(column + at);
      prefetch<Cache::l2>(column + last);
    }
  }
}

}  // namespace aocl::array
