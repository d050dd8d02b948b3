#include "array/blocks.hpp"

#include "array/loop.hpp"
#include "array/short_run.hpp"
#include "array/staging.hpp"
#include "generated/tuned/iterator.hpp"

namespace aocl::array {
namespace {

using Operands = std::span<const BlockOperand>;
using BlockBody = FunctionRef<void(Index, void* const*)>;

/// Stands in for one operand of one task, wherever its own memory will not do.
class Buffer {
 public:
  /// The block for a tile. That of an input holds its elements.
  void* open(const BlockOperand& operand, Conversion convert, const TileShape& shape,
             const Patch& patch) {
    const Index bytes = bytes_in(operand.block_type);
    const bool is_dense = (patch.step == bytes || shape.length == 1) &&
                          (patch.row_step == shape.length * bytes || shape.rows == 1);
    if (is_dense && operand.view->element == operand.block_type) return patch.data;
    // An input that is broadcast gives the same tile many times in a row.
    const bool is_held =
        patch.data == source_ && shape.length == shape_.length && shape.rows == shape_.rows;
    if (!operand.is_written && !is_held) {
      convert(shape, patch, as_patch(operand, shape));
      source_ = patch.data;
      shape_ = {shape.length, shape.rows};
    }
    return memory_;
  }

  void close(const BlockOperand& operand, Conversion convert, const TileShape& shape,
             const Patch& patch, const void* block) {
    if (operand.is_written && block == memory_) convert(shape, as_patch(operand, shape), patch);
  }

 private:
  Patch as_patch(const BlockOperand& operand, const TileShape& shape) {
    const Index bytes = bytes_in(operand.block_type);
    return {memory_, bytes, shape.length * bytes};
  }

  alignas(cache_line_bytes) char memory_[tuned::iterator::buffer_bytes];
  const char* source_ = nullptr;
  TileShape shape_{};
};

Index block_capacity(const Loop& loop, Operands operands) {
  using namespace tuned::iterator;
  Index widest = 1;
  bool runs_serve = true;
  for (int k = 0; k < std::ssize(operands); ++k) {
    const auto [view, block_type, is_written] = operands[k];
    widest = larger(widest, bytes_in(block_type));
    runs_serve &= view->element == block_type && loop.step(k) == bytes_in(block_type);
  }
  if (loop.run_length() < long_row || loop.is_crossed()) return buffer_bytes / widest;
  return smaller(loop.run_length(), runs_serve ? unbuffered_block : buffer_bytes / widest);
}

/// The first input that an output would change before it is read, if any.
const BlockOperand* spoiled_input(const Loop& loop, Operands operands) {
  for (int out = 0; out < std::ssize(operands); ++out) {
    for (int in = 0; operands[out].is_written && in < std::ssize(operands); ++in) {
      if (!operands[in].is_written && loop.spoils(out, in)) return &operands[in];
    }
  }
  return nullptr;
}

/// The length of the one block that the operands are as they lie, or 0 if they are not.
Index length_as_one_block(Operands operands) {
  std::array<ShortRun, max_operands> runs;
  for (std::size_t k = 0; k < operands.size(); ++k) {
    const View& view = *operands[k].view;
    runs[k] = short_run(view);
    if (runs[k].length == 0 || view.element != operands[k].block_type) return 0;
    if (k > 0 && !have_one_shape(view, *operands[0].view)) return 0;
    for (std::size_t other = 0; other < k; ++other) {
      const bool is_same =
          runs[k].first == runs[other].first && view.element == operands[other].block_type;
      if (!is_same && !are_apart(runs[k], runs[other])) return 0;
    }
  }
  return runs[0].length;
}

[[gnu::noinline]] void run_in_tiles(Operands operands, BlockBody body,
                                    double nanoseconds_per_element) {
  const std::size_t count = operands.size();
  std::array<const View*, max_operands> views{};
  std::array<Conversion, max_operands> conversions{};
  for (std::size_t k = 0; k < count; ++k) {
    const auto [view, block_type, is_written] = operands[k];
    views[k] = view;
    conversions[k] =
        is_written ? conversion(block_type, view->element) : conversion(view->element, block_type);
  }
  Loop loop({views.data(), count});

  if (const BlockOperand* input = spoiled_input(loop, operands)) {
    return with_private_copy(*input->view, [&](const View& own) {
      std::array<BlockOperand, max_operands> changed{};
      std::ranges::copy(operands, changed.begin());
      changed[input - operands.data()].view = &own;
      for_each_block({changed.data(), count}, body, nanoseconds_per_element);
    });
  }

  loop.run(block_capacity(loop, operands), nanoseconds_per_element, [&](Tiles& tiles) {
    std::array<Buffer, max_operands> buffers;
    std::array<void*, max_operands> blocks{};
    while (const Tile* tile = tiles.next()) {
      for (std::size_t k = 0; k < count; ++k)
        blocks[k] = buffers[k].open(operands[k], conversions[k], *tile, tile->patches[k]);
      body(tile->size(), blocks.data());
      for (std::size_t k = 0; k < count; ++k)
        buffers[k].close(operands[k], conversions[k], *tile, tile->patches[k], blocks[k]);
    }
  });
}

}  // namespace

void for_each_block(Operands operands, BlockBody body, double nanoseconds_per_element) {
  std::array<void*, max_operands> blocks{};
  for (std::size_t k = 0; k < operands.size(); ++k) blocks.at(k) = operands[k].view->data;
  const Index length = length_as_one_block(operands);
  if (length == 0) return run_in_tiles(operands, body, nanoseconds_per_element);
  body(length, blocks.data());
}

}  // namespace aocl::array
