#include "array/blocks.hpp"

#include <atomic>

#include "array/crossed_tile.hpp"
#include "array/loop.hpp"
#include "array/short_run.hpp"
#include "array/staging.hpp"
#include "generated/tuned/iterator.hpp"

namespace aocl::array {
namespace {

using Operands = std::span<const BlockOperand>;
using TileBody = FunctionRef<bool(const TileShape&, const Patch*)>;

/// What a body can take: only one dense block of each operand, or also rows and repeated values.
struct Takes {
  Index least_row;

  bool rows() const { return least_row != INT64_MAX; }
};

constexpr Takes only_blocks{INT64_MAX};

/// Stands in for one operand of one task, wherever its own memory will not do.
class Buffer {
 public:
  /// The patch for a tile. That of an input holds its elements.
  Patch open(const BlockOperand& operand, Conversion convert, const TileShape& shape,
             const Patch& patch) {
    // An input that is broadcast gives the same tile many times in a row.
    const bool is_held =
        patch.data == source_ && shape.length == shape_.length && shape.rows <= shape_.rows;
    if (!operand.is_written && !is_held) {
      convert(shape, patch, as_patch(operand, shape));
      source_ = patch.data;
      shape_ = {shape.length, shape.rows};
    }
    return as_patch(operand, shape);
  }

  void close(const BlockOperand& operand, Conversion convert, const TileShape& shape,
             const Patch& patch, const Patch& used) {
    if (operand.is_written && used.data == memory_) convert(shape, as_patch(operand, shape), patch);
  }

 private:
  Patch as_patch(const BlockOperand& operand, const TileShape& shape) {
    const Index bytes = bytes_in(operand.block_type);
    return {memory_, bytes, shape.length * bytes};
  }

  alignas(cache_line_bytes) char memory_[tuned::iterator::crossed_buffer_bytes];
  const char* source_ = nullptr;
  TileShape shape_{};
};

/// Whether the rows of an operand, with this step, can be used where they lie.
bool rows_serve(Takes takes, const BlockOperand& operand, Index step) {
  return operand.view->element == operand.block_type &&
         (step == bytes_in(operand.block_type) ||
          (step == 0 && takes.rows() && !operand.is_written));
}

/// The same for a whole tile, as one row.
bool serves_joined(Takes takes, const BlockOperand& operand, const TileShape& shape,
                   const Patch& patch) {
  const Index step = shape.length == 1 && !takes.rows() ? bytes_in(operand.block_type) : patch.step;
  return rows_serve(takes, operand, step) &&
         (shape.rows == 1 || patch.row_step == shape.length * step);
}

/// A tile whose operands all lie well can be large. Otherwise it must fit the buffers.
Index tile_capacity(Takes takes, const Loop& loop, Operands operands) {
  using namespace tuned::iterator;
  Index widest = 1;
  bool all_serve = true;
  for (int k = 0; k < std::ssize(operands); ++k) {
    widest = larger(widest, bytes_in(operands[k].block_type));
    all_serve &= rows_serve(takes, operands[k], loop.step(k));
  }
  const Index length = loop.run_length();
  if (takes.rows()) {
    if (all_serve && length >= takes.least_row) return unbuffered_block;
    return smaller((loop.is_crossed() ? crossed_buffer_bytes : buffer_bytes) / widest,
                   unbuffered_block);
  }
  if (length < long_row || loop.is_crossed()) return buffer_bytes / widest;
  return smaller(length, all_serve ? unbuffered_block : buffer_bytes / widest);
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

/// The length of the one row that the operands are as they lie, or 0 if they are not.
AOCL_INLINE Index length_as_one_row(Takes takes, Operands operands) {
  std::array<ShortRun, max_operands> runs;
  runs[0] = {};
  for (std::size_t k = 0; k < operands.size(); ++k) {
    const View& view = *operands[k].view;
    runs[k] = short_run(view);
    if (runs[k].length == 0 || view.element != operands[k].block_type) return 0;
    const bool is_repeated = takes.rows() && view.rank() == 0;
    if (k > 0 && !is_repeated && !have_one_shape(view, *operands[0].view)) return 0;
    for (std::size_t other = 0; other < k; ++other) {
      const bool is_same = runs[k].first == runs[other].first && runs[k].end == runs[other].end &&
                           view.element == operands[other].block_type;
      if (!is_same && !are_apart(runs[k], runs[other])) return 0;
    }
  }
  return runs[0].length;
}

[[gnu::noinline]] bool run_in_tiles(Takes takes, Operands operands, TileBody body,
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

  std::atomic<bool> goes_on{true};
  if (const BlockOperand* input = spoiled_input(loop, operands)) {
    with_private_copy(*input->view, [&](const View& own) {
      std::array<BlockOperand, max_operands> changed{};
      std::ranges::copy(operands, changed.begin());
      changed[input - operands.data()].view = &own;
      goes_on = run_in_tiles(takes, {changed.data(), count}, body, nanoseconds_per_element);
    });
    return goes_on;
  }

  const bool prefetches = loop.size() >= tuned::iterator::least_prefetched && loop.is_crossed();
  loop.run(tile_capacity(takes, loop, operands), nanoseconds_per_element, [&](Tiles& tiles) {
    std::array<Buffer, max_operands> buffers;
    std::array<Patch, max_operands> used;
    Tile transposed;
    while (const Tile* tile = goes_on ? tiles.next() : nullptr) {
      if (prefetches) prefetch_crossed(*tile, operands);
      if (takes.rows() && lies_down(*tile, operands)) {
        transpose(*tile, count, transposed);
        tile = &transposed;
      }
      const bool joins = tile->length < takes.least_row;
      for (std::size_t k = 0; k < count; ++k) {
        const Patch& patch = tile->patches[k];
        const bool serves = joins ? serves_joined(takes, operands[k], *tile, patch)
                                  : rows_serve(takes, operands[k], patch.step);
        used[k] = serves ? Patch{patch.data, patch.step, patch.row_step}
                         : buffers[k].open(operands[k], conversions[k], *tile, patch);
      }
      const TileShape shape{joins ? tile->size() : tile->length, joins ? 1 : tile->rows};
      if (!body(shape, used.data())) goes_on = false;
      for (std::size_t k = 0; k < count; ++k)
        buffers[k].close(operands[k], conversions[k], *tile, tile->patches[k], used[k]);
    }
  });
  return goes_on;
}

}  // namespace

void for_each_block(Operands operands, FunctionRef<void(Index, void* const*)> body,
                    double nanoseconds_per_element) {
  if (const Index length = length_as_one_row(only_blocks, operands); length > 0) {
    std::array<void*, max_operands> blocks{};
    for (std::size_t k = 0; k < operands.size(); ++k) blocks.at(k) = operands[k].view->data;
    return body(length, blocks.data());
  }
  const auto on_tile = [&](const TileShape& shape, const Patch* patches) {
    std::array<void*, max_operands> blocks{};
    for (std::size_t k = 0; k < operands.size(); ++k) blocks[k] = patches[k].data;
    body(shape.length, blocks.data());
    return true;
  };
  run_in_tiles(only_blocks, operands, on_tile, nanoseconds_per_element);
}

bool for_each_tile(Operands operands, Index least_row, TileBody body,
                   double nanoseconds_per_element) {
  const Takes takes{larger(least_row, tuned::iterator::least_separate_row)};
  const Index length = length_as_one_row(takes, operands);
  if (length == 0) return run_in_tiles(takes, operands, body, nanoseconds_per_element);
  std::array<Patch, max_operands> patches;
  for (std::size_t k = 0; k < operands.size(); ++k) {
    const View& view = *operands[k].view;
    patches[k] = {static_cast<char*>(view.data), view.rank() == 0 ? 0 : bytes_in(view.element), 0};
  }
  return body({length, 1}, patches.data());
}

}  // namespace aocl::array
