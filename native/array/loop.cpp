#include "array/loop.hpp"

#include <cstdlib>

#include "core/error.hpp"
#include "core/settings/settings.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/thread_pool.hpp"
#include "generated/tuned/iterator.hpp"

namespace aocl::array {
namespace {

/// Strides of 0 allow any number of elements. Up to this many, their bytes can still be counted.
constexpr Index most_elements = Index{1} << 56;

[[noreturn]] void refuse_to_broadcast() {
  throw Error(ErrorCode::shape_mismatch, "the shapes of the arrays do not broadcast together");
}

/// The step of a view, in bytes, along the axis that is `depth` from the last and has this size.
AOCL_INLINE Index broadcast_step(const View& view, int depth, Index size) {
  if (depth >= view.rank()) return 0;
  const Axis axis = view.axes[view.rank() - 1 - depth];
  if (axis.size == 1) return 0;
  if (axis.size != size) refuse_to_broadcast();
  // The strides of an empty view may be anything, so the product may wrap.
  return static_cast<Index>(static_cast<std::uint64_t>(axis.stride) * bytes_in(view.element));
}

}  // namespace

Loop::Loop(std::span<const View* const> operands) : operands_(operands) {
  const View& leader = *operands[0];
  size_ = leader.size();
  if (size_ > most_elements) {
    throw Error(ErrorCode::invalid_value, "an array may have at most 2^56 elements");
  }
  int depths = 0;
  for (std::size_t k = 0; k < operands.size(); ++k) {
    starts_[k] = static_cast<char*>(operands[k]->data);
    depths = std::max(depths, operands[k]->rank());
  }
  for (int depth = 0; depth < depths; ++depth) {
    const Index size = depth < leader.rank() ? leader.axes[leader.rank() - 1 - depth].size : 1;
    Dimension& dimension = dimensions_[rank_];
    dimension = {size, 1, {}};
    for (std::size_t k = 0; k < operands.size(); ++k)
      dimension.steps[k] = broadcast_step(*operands[k], depth, size);
    if (size > 1 && size_ > 0) add_last();
  }
  merge();
  while (rank_ < 2) dimensions_[rank_++] = {1, 1, {}};
}

/// Takes in the dimension after the last, and keeps the leader's steps positive and rising.
AOCL_INLINE void Loop::add_last() {
  Dimension& dimension = dimensions_[rank_];
  if (dimension.steps[0] < 0) {
    for (std::size_t k = 0; k < operands_.size(); ++k) {
      starts_[k] += (dimension.size - 1) * dimension.steps[k];
      dimension.steps[k] = -dimension.steps[k];
    }
  }
  for (int at = rank_++; at > 0 && dimensions_[at - 1].steps[0] > dimensions_[at].steps[0]; --at)
    std::swap(dimensions_[at - 1], dimensions_[at]);
}

AOCL_INLINE void Loop::merge() {
  if (rank_ < 2) return;
  int last = 0;
  for (int axis = 1; axis < rank_; ++axis) {
    Dimension& inner = dimensions_[last];
    const Dimension& outer = dimensions_[axis];
    bool continues = true;
    for (std::size_t k = 0; k < operands_.size(); ++k)
      continues &= outer.steps[k] == inner.size * inner.steps[k];
    if (continues) {
      inner.size *= outer.size;
    } else if (++last != axis) {
      dimensions_[last] = outer;
    }
  }
  rank_ = last + 1;
}

/// The axis of the shortest step in the first operand for which that is not the innermost; or 0.
int Loop::crossing_axis() const {
  for (std::size_t k = 1; k < operands_.size(); ++k) {
    int nearest = 0;
    for (int axis = 1; axis < rank_; ++axis) {
      const Index reach = std::abs(dimensions_[axis].steps[k]);
      if (reach != 0 && reach < std::abs(dimensions_[nearest].steps[k])) nearest = axis;
    }
    if (nearest != 0) return nearest;
  }
  return 0;
}

/// The first outer axis that makes a tile worth while, or else the longest.
int Loop::long_axis() const {
  int longest = 1;
  for (int axis = 1; axis < rank_; ++axis) {
    if (run_length() * dimensions_[axis].size >= tuned::iterator::least_tile) return axis;
    if (dimensions_[axis].size > dimensions_[longest].size) longest = axis;
  }
  return longest;
}

bool Loop::spoils(int written, int read) const {
  if (size_ == 0) return false;
  const auto bounds = [&](int k) {
    auto first = reinterpret_cast<std::uintptr_t>(starts_[k]);
    auto end = first + bytes_in(operands_[k]->element);
    for (int axis = 0; axis < rank_; ++axis) {
      const Index reach = (dimensions_[axis].size - 1) * dimensions_[axis].steps[k];
      first += smaller(reach, 0);
      end += larger(reach, 0);
    }
    return std::pair{first, end};
  };
  const auto [x, x_end] = bounds(written);
  const auto [y, y_end] = bounds(read);
  if (x >= y_end || y >= x_end) return false;
  if (starts_[written] != starts_[read]) return true;
  if (operands_[written]->element != operands_[read]->element) return true;
  return std::any_of(dimensions_.begin(), dimensions_.begin() + rank_,
                     [&](const Dimension& d) { return d.steps[written] != d.steps[read]; });
}

/// Returns the number of tiles. Where operands cross, tiles are about square, so that each uses all
/// of a cache line while it has it.
Index Loop::cut(Index capacity) {
  const int crossing = crossing_axis();
  const bool is_square =
      crossing != 0 && run_length() * dimensions_[crossing].size >= tuned::iterator::least_tile;
  row_axis_ = is_square ? crossing : long_axis();
  Dimension& along = dimensions_[0];
  Dimension& down = dimensions_[row_axis_];
  Index side = 1;
  while (is_square && 4 * side * side <= capacity) side *= 2;
  along.extent = smaller(along.size, capacity / smaller(down.size, side));
  down.extent = smaller(down.size, capacity / along.extent);
  return size_ / (along.size * down.size) * ceil_div(along.size, along.extent) *
         ceil_div(down.size, down.extent);
}

void Loop::run(Index capacity, double nanoseconds_per_element, FunctionRef<void(Tiles&)> task) {
  if (size_ == 0) return;
  const auto take = [&](Range range) {
    Tiles tiles(*this, range);
    task(tiles);
  };
  if (rank_ == 2 && size_ <= capacity) {
    for (int axis = 0; axis < 2; ++axis) dimensions_[axis].extent = dimensions_[axis].size;
    return take({0, 1});
  }
  const Index count = cut(capacity);
  const auto microseconds =
      static_cast<Index>(static_cast<double>(size_) * nanoseconds_per_element / 1000);
  const Index wanted = smaller(
      smaller(microseconds / tuned::iterator::microseconds_per_task, tuned::iterator::most_tasks),
      count);
  const Threads threads{
      smaller(settings().usable_threads(), wanted / tuned::iterator::tasks_per_thread),
      microseconds};
  if (threads.most <= 1) return take({0, count});
  const Index each = ceil_div(count, wanted);
  parallel_for(ceil_div(count, each), threads, [&](Index i) {
    if (!cancelled()) take({i * each, smaller(each, count - i * each)});
  });
}

Tiles::Tiles(const Loop& loop, Range range) : loop_(loop), count_(range.size) {
  for (std::size_t k = 0; k < loop.operands_.size(); ++k) {
    tile_.patches[k] = {loop.starts_[k], loop.dimensions_[0].steps[k],
                        loop.dimensions_[loop.row_axis_].steps[k]};
  }
  positions_[0] = positions_[1] = 0;
  for (int axis = 2; axis < loop.rank_; ++axis) positions_[axis] = 0;
  for (int axis = 0; range.first != 0; ++axis) {
    const Loop::Dimension& dimension = loop.dimensions_[axis];
    const Index tiles = ceil_div(dimension.size, dimension.extent);
    move(axis, range.first % tiles * dimension.extent);
    range.first /= tiles;
  }
  measure();
}

bool Tiles::advance() {
  for (int axis = 0;; ++axis) {
    const Loop::Dimension& dimension = loop_.dimensions_[axis];
    const Index ahead = positions_[axis] + dimension.extent;
    move(axis, ahead < dimension.size ? ahead : 0);
    if (ahead < dimension.size) break;
  }
  measure();
  return !cancelled();
}

AOCL_INLINE void Tiles::move(int axis, Index position) {
  for (std::size_t k = 0; k < loop_.operands_.size(); ++k)
    tile_.patches[k].data += (position - positions_[axis]) * loop_.dimensions_[axis].steps[k];
  positions_[axis] = position;
}

AOCL_INLINE void Tiles::measure() {
  const auto extent = [&](int axis) {
    return smaller(loop_.dimensions_[axis].extent, loop_.dimensions_[axis].size - positions_[axis]);
  };
  tile_.length = extent(0);
  tile_.rows = extent(loop_.row_axis_);
}

}  // namespace aocl::array
