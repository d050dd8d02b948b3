// Sorts a matrix of keys in registers, with a vector for each row. The order runs down the columns,
// so most comparisons are between whole rows and need no shuffle: Batcher's odd-even network sorts
// the columns, and bitonic merges then join them in twos, fours and eights.
#pragma once

#include "array/kernels/sort_lanes.hpp"

namespace aocl::AOCL_TARGET::sorting {

/// Equal keys change places, so zeros of both signs survive.
template <class V>
AOCL_INLINE void put_in_order(V& a, V& b) {
  const V least = lower(a, b);
  b = higher(b, a);
  a = least;
}

/// Merges the sorted halves of the `Count` rows `v[0]`, `v[Step]`, ...
template <int Count, int Step, class V>
AOCL_INLINE void merge_odd_even(V* v) {
  if constexpr (Count == 2) {
    put_in_order(v[0], v[Step]);
  } else {
    merge_odd_even<Count / 2, 2 * Step>(v);
    merge_odd_even<Count / 2, 2 * Step>(v + Step);
#pragma GCC unroll 16
    for (int i = 1; i < Count - 1; i += 2) put_in_order(v[i * Step], v[(i + 1) * Step]);
  }
}

template <int Rows, class V>
AOCL_INLINE void sort_columns(V* v) {
  if constexpr (Rows > 1) {
    sort_columns<Rows / 2>(v);
    sort_columns<Rows / 2>(v + Rows / 2);
    merge_odd_even<Rows, 1>(v);
  }
}

template <int Rows, class V>
AOCL_INLINE void sort_bitonic_columns(V* v) {
  if constexpr (Rows > 1) {
#pragma GCC unroll 16
    for (int i = 0; i < Rows / 2; ++i) put_in_order(v[i], v[i + Rows / 2]);
    sort_bitonic_columns<Rows / 2>(v);
    sort_bitonic_columns<Rows / 2>(v + Rows / 2);
  }
}

/// Lane i gets lane i ^ Bits.
template <int Bits, class V>
AOCL_INLINE V flipped(V v) {
  return shuffle<[](int i) { return i ^ Bits; }>(v, v);
}

/// b in the lanes whose number has this bit, and a in the others.
template <int Bit, class V>
AOCL_INLINE V blended(V a, V b) {
  return shuffle<[](int i) { return (i & Bit) != 0 ? i + int{sizeof a / sizeof a[0]} : i; }>(a, b);
}

/// The steps of a bitonic merge that compare lanes `Distance` apart, and nearer.
template <int Distance, class V>
AOCL_INLINE V merge_within(V v) {
  if constexpr (Distance == 0) {
    return v;
  } else {
    const V other = flipped<Distance>(v);
    return merge_within<Distance / 2>(blended<Distance>(lower(v, other), higher(v, other)));
  }
}

/// Groups of `Group` columns are sorted already.
template <int Rows, int Group, class V>
AOCL_INLINE void merge_columns(V* v) {
  if constexpr (Group < sizeof(V) / sizeof v[0][0]) {
#pragma GCC unroll 16
    for (int i = 0; i < Rows / 2; ++i) {
      V a = v[i];
      V b = flipped<2 * Group - 1>(v[Rows - 1 - i]);
      put_in_order(a, b);
      v[i] = merge_within<Group / 2>(blended<Group>(a, b));
      v[Rows - 1 - i] = merge_within<Group / 2>(flipped<2 * Group - 1>(blended<Group>(b, a)));
    }
    sort_bitonic_columns<Rows>(v);
    merge_columns<Rows, 2 * Group>(v);
  }
}

template <int Lanes, int Size = 1, class V>
AOCL_INLINE void transpose_square(V* v) {
  if constexpr (Size < Lanes) {
#pragma GCC unroll 8
    for (int i = 0; i < Lanes; ++i) {
      if ((i & Size) != 0) continue;
      const V a = v[i];
      const V b = v[i + Size];
      v[i] = shuffle<[](int k) { return (k & Size) != 0 ? Lanes + k - Size : k; }>(a, b);
      v[i + Size] = shuffle<[](int k) { return (k & Size) != 0 ? Lanes + k : k + Size; }>(a, b);
    }
    transpose_square<Lanes, 2 * Size>(v);
  }
}

/// Writes all the keys in rising order. There are at least as many rows as lanes.
template <class T, int Rows>
AOCL_INLINE void sort_matrix(Keys<T> (&v)[Rows], T* sorted) {
  constexpr int width = key_lanes<T>;
  sort_columns<Rows>(v);
  merge_columns<Rows, 1>(v);
#pragma GCC unroll 16
  for (int top = 0; top < Rows; top += width) {
    transpose_square<width>(v + top);
#pragma GCC unroll 8
    for (int lane = 0; lane < width; ++lane) store_keys(sorted + lane * Rows + top, v[top + lane]);
  }
}

}  // namespace aocl::AOCL_TARGET::sorting
