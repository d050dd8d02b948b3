// Walking along arrays one vector at a time, with aligned accesses and yet the same bits at any
// alignment.
//
// A sweep deals element i to lane (i + skew) mod N of its N lanes of sums, where the skew comes
// from the address. Alignment thus only rotates the lanes. `total` adds lanes that are N/2 apart,
// then N/4 apart, and so on, and no rotation changes which those are.
#pragma once

#include <bit>
#include <cstdint>

#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET {

/// The vector that starts at element i, in any array.
template <Scalar T>
struct WholeVector {
  Index i;
  AOCL_INLINE Vector<Real<T>> load(const T* x) const { return load_once(reals(x + i)); }
  AOCL_INLINE void store(T* x, Vector<Real<T>> v) const { AOCL_TARGET::store(reals(x + i), v); }
};

/// Calls `body(way, at)` for each vector of [0, n), where `at.load(array)` and `at.store(array, v)`
/// reach that vector of any array, and lanes outside [0, n) load as 0. `way` cycles through
/// [0, Ways), for bodies that keep several sums. Accesses to `anchor` are the ones that get
/// aligned.
template <int Ways, Scalar T, class Body>
AOCL_INLINE void sweep(Index n, const T* anchor, const Body& body) {
  using R = Real<T>;
  constexpr Index width = lanes<T>;
  using Whole = WholeVector<T>;
  struct Head {
    LastLanes<R> last;
    Index i = 0;
    AOCL_INLINE Vector<R> load(const T* x) const { return last.load(reals(x)); }
    AOCL_INLINE void store(T* x, Vector<R> v) const { last.store(reals(x), v); }
  };
  struct Tail {
    FirstLanes<R> first;
    Index i;
    AOCL_INLINE Vector<R> load(const T* x) const { return first.load(reals(x + i)); }
    AOCL_INLINE void store(T* x, Vector<R> v) const { first.store(reals(x + i), v); }
  };

  Index i = 0;
  const int skew = reinterpret_cast<std::uintptr_t>(anchor) % vector_bytes / sizeof(T);
  if (skew != 0 && n >= 4 * width) {
    i = width - skew;
    body(Ways - 1, Head{LastLanes<R>(skew * parts<T>)});
  }
  for (const Index last = n - Ways * width; i <= last; i += Ways * width) {
    unrolled<Ways>([&](int way) { body(way, Whole{i + way * width}); });
  }
  unrolled<Ways>([&](int way) {
    if (n - i >= width) {
      if (way < Ways - 1) body(way, Whole{i});
    } else if (i < n) {
      body(way, Tail{FirstLanes<R>((n - i) * parts<T>), i});
    }
    i += width;
  });
}

/// Calls `write(at, read(at))` for each vector of [0, n), which has at least one. The last overlaps
/// the one before, since a masked load would wait for any recent store within its reach.
template <Scalar T, class Read, class Write>
AOCL_INLINE void sweep_with_overlap(Index n, const Read& read, const Write& write) {
  const WholeVector<T> last{n - lanes<T>};
  const auto end = read(last);
  for (WholeVector<T> at{0}; at.i < last.i; at.i += lanes<T>) write(at, read(at));
  write(last, end);
}

/// Sets each vector of y to `value(at)`. A short y may still have stores of the last call under
/// way.
template <int Ways, Scalar T, class Value>
AOCL_INLINE void overwrite(Index n, T* y, const Value& value) {
  if (n < lanes<T> || n >= 32 * lanes<T>)
    return sweep<Ways>(n, y, [&](int, auto at) { at.store(y, value(at)); });
  sweep_with_overlap<T>(n, value, [&](auto at, auto v) { at.store(y, v); });
}

/// Adds up the sums of a sweep. The first `Keep` lanes hold the result.
template <int Keep, class V, int Ways>
AOCL_INLINE V total(V (&sums)[Ways]) {
  // The upper half goes into the lower, again and again.
  unrolled<Ways - 1>([&](auto step) {
    constexpr int from = Ways - 1 - step;
    constexpr int to = from - std::bit_floor(unsigned{from});
    sums[to] += sums[from];
  });
  return fold_lanes<Keep>(sums[0], [](V a, V b) { return a + b; });
}

}  // namespace aocl::AOCL_TARGET
