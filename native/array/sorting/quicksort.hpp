// Sorting and selection of dense float, double or int32 keys, none of which is NaN.
#pragma once

#include <span>

#include "array/kernels/sort.hpp"
#include "core/threads/thread_pool.hpp"

namespace aocl::array {

/// No input takes more than n log n steps: after too many uneven splits, a piece goes to heapsort.
/// Every function returns early if the call is cancelled.
template <class T>
class Quicksort {
 public:
  /// A piece may be split so many times for each bit of its length. Tests turn that down.
  explicit Quicksort(int splits_per_bit = 2);

  /// With more than one thread, it may throw std::bad_alloc.
  void sort(T* x, Index n, Threads threads = {1}) const;

  /// Puts at each of these rising places the key that sorting would, with none higher before it and
  /// none lower after it.
  void select(T* x, Index n, std::span<const Index> places) const;

  /// Moves the keys that are not above `bound` to the front, and returns their number.
  Index gather_up_to(T* x, Index n, T bound) const { return kernels_.partition_up_to(x, n, bound); }

  /// See `SortKernels`.
  void sort_each_column(T* x, Index rows, Index columns) const {
    kernels_.sort_each_column(x, rows, columns);
  }

 private:
  struct Piece {
    T* x;
    Index n;
    /// How often it may still be split.
    int splits;
  };

  Piece whole(T* x, Index n) const;
  T pivot_of(Piece piece) const;
  /// Keys between the two are in their places.
  std::pair<Piece, Piece> split(Piece piece) const;
  /// Sorts the piece, unless it should be split.
  bool finishes(Piece piece) const;
  void sort_piece(Piece piece) const;
  void select_in(Piece piece, const T* origin, std::span<const Index> places) const;

  const SortKernels<T>& kernels_;
  int splits_per_bit_;
};

}  // namespace aocl::array
