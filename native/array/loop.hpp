// The n-dimensional iterator. It walks several arrays together in tiles, in the order that suits
// their memory, and shares the tiles among threads.
#pragma once

#include <span>

#include "array/tile.hpp"
#include "array/view.hpp"
#include "core/function_ref.hpp"

namespace aocl::array {

inline constexpr int max_operands = 4;

struct Tile : TileShape {
  std::array<Patch, max_operands> patches;
};

class Tiles;

/// The first operand leads: it gives the shape, to which the others are broadcast as in NumPy, and
/// its memory gives the order. Axes that are one run in every operand become one.
class Loop {
 public:
  /// Throws an Error if an operand does not broadcast.
  explicit Loop(std::span<const View* const> operands);

  /// The number of elements.
  Index size() const { return size_; }
  /// The length of the innermost axis, along which the rows of tiles lie.
  Index run_length() const { return dimensions_[0].size; }
  /// In bytes, along that axis.
  Index step(int operand) const { return dimensions_[0].steps[operand]; }
  /// Whether some operand has its neighbours in memory along another axis, as a transpose does.
  bool is_crossed() const { return crossing_axis() != 0; }

  /// Whether writing one operand, tile by tile, could change elements of another that are yet to be
  /// read. Not so if the two are the same elements in the same order.
  bool spoils(int written, int read) const;

  /// Cuts the loop into tiles of at most `capacity` elements, which depend on the operands alone.
  /// Each call of `task` gets some of them. It may be on another thread, and must not throw.
  void run(Index capacity, double nanoseconds_per_element, FunctionRef<void(Tiles&)> task);

 private:
  friend Tiles;

  struct Dimension {
    Index size;
    /// How much of it one tile takes.
    Index extent;
    std::array<Index, max_operands> steps;
  };

  void add_last();
  void merge();
  int crossing_axis() const;
  int long_axis() const;
  Index cut(Index capacity);

  std::span<const View* const> operands_;
  Index size_ = 1;
  int rank_ = 0;
  /// The axis that leads from one row of a tile to the next.
  int row_axis_ = 1;
  std::array<char*, max_operands> starts_{};
  /// From the innermost. There are at least two.
  std::array<Dimension, Axes::capacity> dimensions_;
};

/// Consecutive tiles of a loop.
class Tiles {
 public:
  Tiles(const Loop& loop, Range range);

  /// Null after the last, and once the call is cancelled.
  const Tile* next() {
    if (taken_ == count_ || (taken_ > 0 && !advance())) return nullptr;
    ++taken_;
    return &tile_;
  }

 private:
  bool advance();
  void move(int axis, Index position);
  void measure();

  const Loop& loop_;
  Index count_;
  Index taken_ = 0;
  Tile tile_;
  std::array<Index, Axes::capacity> positions_;
};

}  // namespace aocl::array
