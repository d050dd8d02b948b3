#include "array/kernels/sort.hpp"

#include <limits>

#include "array/kernels/sorting_network.hpp"
#include "core/threads/cancellation.hpp"
#include "generated/tuned/sorting.hpp"

namespace aocl::AOCL_TARGET {
namespace {

using namespace sorting;

constexpr int most_rows = tuned::sorting::network_rows(this_target);

/// n is at least one vector. Rows past the end are filled with the highest key.
template <class T, int Rows>
[[gnu::noinline]] void sort_in_rows(T* x, Index n) {
  using Limits = std::numeric_limits<T>;
  constexpr int width = key_lanes<T>;
  constexpr T highest = Limits::has_infinity ? Limits::infinity() : Limits::max();
  // With fewer elements, half the rows would have done.
  constexpr int full_rows = Rows > width ? Rows / 2 : 1;
  Keys<T> last_places;
  for (int lane = 0; lane < width; ++lane) last_places[lane] = static_cast<T>(lane);
  last_places += static_cast<T>(n - width);
  Keys<T> v[Rows];
#pragma GCC unroll 32
  for (int row = 0; row < Rows; ++row) {
    const int first = row * width;
    v[row] = load_keys(x + (row < full_rows ? first : smaller(first, n - width)));
    // A row that would pass the end is moved back, and then starts with keys of other rows.
    const auto is_repeat = (last_places < static_cast<T>(first)) & (first > n - width ? -1 : 0);
    if (row >= full_rows) v[row] = is_repeat != 0 ? highest - Keys<T>{} : v[row];
  }
  alignas(key_bytes) T sorted[Rows * width];
  sort_matrix<T>(v, sorted);
#pragma GCC unroll 32
  for (int row = 0; row < Rows; ++row) {
    const Index first = row < full_rows ? row * width : smaller(row * width, n - width);
    store_keys(x + first, load_keys(sorted + first));
  }
}

template <class T, int Rows = key_lanes<T>>
AOCL_INLINE void sort_in_fewest_rows(T* x, Index n) {
  if constexpr (Rows < most_rows) {
    if (n > Rows * key_lanes<T>) return sort_in_fewest_rows<T, 2 * Rows>(x, n);
  }
  sort_in_rows<T, Rows>(x, n);
}

template <class T>
void sort_short(T* x, Index n) {
  if (n >= key_lanes<T>) return sort_in_fewest_rows(x, n);
  for (Index end = 1; end < n; ++end) {
    for (Index i = end; i > 0; --i) put_in_order(x[i - 1], x[i]);
  }
}

/// Batcher's merge exchange, which is a network for any number of rows.
template <class T>
[[gnu::flatten]] void sort_each_column(T* x, Index rows, Index columns) {
  static_assert(array::column_unit % key_lanes<T> == 0);
  const auto put_rows_in_order = [columns](T* upper, T* lower) {
    for (Index i = 0; i < columns; i += key_lanes<T>) {
      Keys<T> a = load_keys(upper + i);
      Keys<T> b = load_keys(lower + i);
      put_in_order(a, b);
      store_keys(upper + i, a);
      store_keys(lower + i, b);
    }
  };
  Index half = 1;
  while (2 * half < rows) half *= 2;
  for (Index p = half; p > 0; p /= 2) {
    for (Index q = 2 * half; q > p; q /= 2) {
      const bool is_first = q == 2 * half;
      const Index distance = is_first ? p : q - p;
      for (Index i = 0; i + distance < rows; ++i) {
        if (((i & p) == 0) == is_first)
          put_rows_in_order(x + i * columns, x + (i + distance) * columns);
      }
    }
  }
}

/// Fills the gap between `left` and `right` from both ends.
template <class T, bool TakesEqual>
struct Partition {
  static constexpr Index width = key_lanes<T>;
  Keys<T> pivot;
  T* left;
  T* right;

  AOCL_INLINE unsigned going_left(Keys<T> v) const {
    return set_of(TakesEqual ? v <= pivot : v < pivot);
  }

  /// Writes a whole vector at each end, so both need room for one.
  AOCL_INLINE void add(const T* from) {
    const Keys<T> v = load_keys(from);
    const unsigned set = going_left(v);
    const Keys<T> ordered = set_first(v, set);
    store_keys(left, ordered);
    store_keys(right - width, ordered);
    const Index count = size_of_set(set);
    left += count;
    right += count - width;
  }

  /// The same for the first lanes alone.
  AOCL_INLINE void add_first(Index lanes, const T* from) {
    const Keys<T> v = load_keys(from);
    const unsigned used = (1U << lanes) - 1;
    const unsigned set = going_left(v) & used;
    store_keys(left, set_first(v, set));
    store_keys(right - width, set_first(v, set | (((1U << width) - 1) ^ used)));
    left += size_of_set(set);
    right -= lanes - size_of_set(set);
  }
};

/// In place, after Bramas. Elements at both ends are set aside to make room. Each block is then
/// read from the end that has less room, so the other end has enough for all of it.
template <class T, bool TakesEqual>
[[gnu::flatten]] Index partition(T* x, Index n, T pivot) {
  constexpr Index width = key_lanes<T>;
  constexpr Index block = tuned::sorting::partition_vectors * width;
  if (n < 3 * width) {
    Index count = 0;
    for (Index i = 0; i < n; ++i) {
      const T key = x[i];
      x[i] = x[count];
      x[count] = key;
      count += TakesEqual ? key <= pivot : key < pivot;
    }
    return count;
  }
  alignas(key_bytes) T aside[3 * block];
  const Index kept = n < 2 * block ? n : 2 * block + n % block;
  const Index at_end = n < 2 * block ? 0 : block;
  const T* unread = x + kept - at_end;
  const T* unread_end = x + n - at_end;
  __builtin_memcpy(aside, unread_end, at_end * sizeof(T));
  __builtin_memcpy(aside + at_end, x, (kept - at_end) * sizeof(T));

  Partition<T, TakesEqual> parts{pivot - Keys<T>{}, x, x + n};
  const std::atomic<bool>* const stop = n > Index{1} << 20 ? cancellation_flag : nullptr;
  while (unread != unread_end) {
    if (stop != nullptr && stop->load(std::memory_order_relaxed)) return n / 2;
    if (unread - parts.left <= parts.right - unread_end) {
#pragma GCC unroll 8
      for (Index i = 0; i < block; i += width) parts.add(unread + i);
      unread += block;
    } else {
      unread_end -= block;
#pragma GCC unroll 8
      for (Index i = block - width; i >= 0; i -= width) parts.add(unread_end + i);
    }
  }
  // The odd elements go first. The gap is then whole vectors, and the last two writes coincide.
  parts.add_first(kept % width, aside);
#pragma GCC unroll 2
  for (Index i = kept % width; i < kept; i += width) parts.add(aside + i);
  return parts.left - x;
}

template <class T>
consteval array::SortKernels<T> make(array::SortKernels<T> /*type*/) {
  return {most_rows * key_lanes<T>, sort_short<T>, sort_each_column<T>, partition<T, false>,
          partition<T, true>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_TABLES(
    make, template struct KernelsOf<array::SortKernels<float>, AOCL_TARGET::this_target>;
    template struct KernelsOf<array::SortKernels<double>, AOCL_TARGET::this_target>;
    template struct KernelsOf<array::SortKernels<std::int32_t>, AOCL_TARGET::this_target>;)
