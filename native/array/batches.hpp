// The outer loop of work along some axes, such as a sum or a sort: it walks the other axes.
#pragma once

#include <bit>
#include <span>

#include "array/view.hpp"
#include "core/function_ref.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/thread_pool.hpp"

namespace aocl::array {

/// Bit i stands for axis i.
using AxisSet = std::uint64_t;

constexpr AxisSet only(int axis) { return AxisSet{1} << axis; }
constexpr bool has(AxisSet set, int axis) { return (set & only(axis)) != 0; }

/// The axes in the set as few axes as can be, and at least one. They keep their row-major order.
Axes merged_axes(const Axes& axes, AxisSet set = ~AxisSet{0});

/// An array with the sizes of `like`, in row-major order without gaps.
inline View row_major(void* data, Element element, const Axes& like) {
  View dense{data, element, like};
  Index stride = dense.empty() ? 0 : 1;
  for (int axis = dense.rank(); axis-- > 0; stride *= dense.axes[axis].size)
    dense.axes[axis].stride = stride;
  return dense;
}

/// The binary digits of n, which is about how often it can be halved.
inline int bits_in(Index n) {
  return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(n)));
}

/// How many threads so much work repays.
Threads threads_for(double nanoseconds);

/// Calls `body(i)` for each i of [0, n) in order. Returns false, and early, if the call is
/// cancelled.
template <class Body>
AOCL_INLINE bool for_each_index(Index n, const Body& body) {
  constexpr Index turn = Index{1} << 16;
  for (Index first = 0; first < n; first += turn) {
    if (first > 0 && cancelled()) return false;
    for (Index i = first, end = smaller(first + turn, n); i < end; ++i) body(i);
  }
  return true;
}

/// A _line_ is what an array has along the chosen axes, at one position of the others. A _batch_ is
/// some lines that lie at equal distances.
class Batches {
 public:
  static constexpr int most_arrays = 3;

  /// For each array, a vector of the first elements of the lines.
  struct Batch {
    Index size;
    std::array<char*, most_arrays> starts;
  };

  /// The first array gives the order. Each of the others has its sizes apart from `along`, and
  /// either all of those axes or none. None is empty. Batches have one line until `set_size`.
  Batches(std::initializer_list<const View*> arrays, AxisSet along, Index line_length);

  /// The most lines that a batch can have.
  Index run_length() const { return dimensions_[run_axis_].size; }
  /// From one line of a batch to the next, in elements.
  Index stride(int array) const { return dimensions_[run_axis_].strides[array]; }
  Index lines() const { return lines_; }
  Index size() const { return size_; }
  Index count() const { return lines_ / run_length() * ceil_div(run_length(), size_); }

  /// At most so many, and at least 1.
  void set_size(Index lines) { size_ = std::clamp<Index>(lines, 1, run_length()); }

  Batch operator[](Index index) const;

  /// One array's part of a batch, with a row for each line.
  View view(const Batch& batch, int array, const Axes& line) const;

  /// Whether there are too few batches to keep these threads busy.
  bool are_too_few_for(Threads threads) const;

  /// Calls `body(batch, scratch)` for each, unless the call is cancelled. It must not throw, except
  /// on one thread. Throws std::bad_alloc before the first call.
  void run(Threads threads, Index scratch_bytes, FunctionRef<void(const Batch&, char*)> body) const;

 private:
  struct Dimension {
    Index size;
    std::array<Index, most_arrays> strides;
  };

  void add(Dimension dimension);
  void merge();

  int arrays_ = 0;
  int rank_ = 0;
  int run_axis_ = 0;
  Index lines_ = 1;
  Index size_ = 1;
  std::array<char*, most_arrays> starts_{};
  std::array<Element, most_arrays> elements_{};
  /// From the innermost.
  std::array<Dimension, Axes::capacity> dimensions_;
};

}  // namespace aocl::array
