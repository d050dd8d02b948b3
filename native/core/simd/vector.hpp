// The vector layer, for files that are compiled once per target. The build defines AOCL_TARGET as
// the target's namespace and AOCL_TARGET_HEADER as its file in this folder. That file has what
// needs intrinsics; everything here is the same for any width.
#pragma once

#include <utility>

#include "generated/target_descriptors.hpp"
#include AOCL_TARGET_HEADER

namespace aocl::AOCL_TARGET {

inline constexpr TargetDescriptor this_descriptor = descriptor_of(this_target);
static_assert(this_descriptor.vector_bytes == vector_bytes);

/// One register of reals. It has the arithmetic operators, lane by lane.
template <class R>
using Vector = typename simd::VectorOf<R, vector_bytes>::Type;

/// How many T fit in one register.
template <class T>
inline constexpr int lanes = vector_bytes / sizeof(T);

/// Calls `body(i)` for i = 0 .. N - 1 with i a constant, so that arrays indexed by it can stay in
/// registers.
template <int N, class Body>
AOCL_INLINE void unrolled(const Body& body) {
  [&]<int... I>(std::integer_sequence<int, I...>) __attribute__((always_inline)) {
    (body(std::integral_constant<int, I>{}), ...);
  }
  (std::make_integer_sequence<int, N>{});
}

/// Complex numbers as their interleaved parts.
template <Scalar T>
AOCL_INLINE const Real<T>* reals(const T* data) {
  return reinterpret_cast<const Real<T>*>(data);
}
template <Scalar T>
AOCL_INLINE Real<T>* reals(T* data) {
  return reinterpret_cast<Real<T>*>(data);
}

template <class R>
AOCL_INLINE Vector<R> broadcast(R x) {
  return x - Vector<R>{};  // Subtraction keeps the sign of -0, so it costs nothing.
}

/// Loads and stores need no alignment.
template <class R>
AOCL_INLINE Vector<R> load(const R* from) {
  Vector<R> v;
  __builtin_memcpy(&v, from, sizeof v);
  return v;
}
template <class R>
AOCL_INLINE void store(R* to, Vector<R> v) {
  using Unaligned [[gnu::aligned(alignof(R))]] = Vector<R>;
  *reinterpret_cast<Unaligned*>(to) = v;
}

/// For a value with several uses. GCC likes to read memory again for each, and loads are scarce.
template <class R>
AOCL_INLINE Vector<R> load_once(const R* from) {
  Vector<R> v = load(from);
  keep_in_register(v);
  return v;
}

/// Lane i of the result is lane `Pick(i)` of a followed by b.
template <auto Pick, class V>
AOCL_INLINE V shuffle(V a, V b) {
  return [&]<int... I>(std::integer_sequence<int, I...>) __attribute__((always_inline)) {
    return __builtin_shufflevector(a, b, Pick(I)...);
  }
  (std::make_integer_sequence<int, sizeof(V) / sizeof(a[0])>{});
}

/// Exchanges the real and imaginary parts of interleaved complex numbers.
template <class V>
AOCL_INLINE V swap_parts(V v) {
  return shuffle<[](int i) { return i ^ 1; }>(v, v);
}

/// (even, odd, even, odd, ...)
template <class R>
AOCL_INLINE Vector<R> alternate(R even, R odd) {
  return shuffle<[](int i) { return i + (i % 2) * lanes<R>; }>(broadcast(even), broadcast(odd));
}

/// Transposes the square of T that `rows` holds, by exchanging the off-diagonal blocks of every
/// 2 x 2 of blocks, for blocks of `Size` = 1, 2, 4, ... elements.
template <Scalar T, int Size = 1>
AOCL_INLINE void transpose(Vector<Real<T>> (&rows)[lanes<T>]) {
  if constexpr (Size < lanes<T>) {
    constexpr int width = lanes<Real<T>>;
    constexpr int step = Size * parts<T>;
    constexpr auto left_blocks = [](int i) { return (i & step) != 0 ? width + i - step : i; };
    constexpr auto right_blocks = [](int i) { return (i & step) != 0 ? width + i : i + step; };
#pragma GCC unroll 16
    for (int i = 0; i < lanes<T>; ++i) {
      if ((i & Size) != 0) continue;
      const auto upper = rows[i];
      const auto lower = rows[i + Size];
      rows[i] = shuffle<left_blocks>(upper, lower);
      rows[i + Size] = shuffle<right_blocks>(upper, lower);
    }
    transpose<T, 2 * Size>(rows);
  }
}

template <class V>
AOCL_INLINE V absolute(V v) {
  using Bits = decltype(v < V{});
  return reinterpret_cast<V>(reinterpret_cast<Bits>(v) & ~reinterpret_cast<Bits>(-V{}));
}

/// Combines the upper half of the lanes with the lower, again and again, until every group of
/// `Keep` lanes holds the result.
template <int Keep, class V, class Combine, int Half = sizeof(V) / sizeof(V{}[0]) / 2>
AOCL_INLINE V fold_lanes(V v, const Combine& combine) {
  if constexpr (Half < Keep) {
    return v;
  } else {
    const V other = shuffle<[](int i) { return i ^ Half; }>(v, v);
    return fold_lanes<Keep, V, Combine, Half / 2>(combine(v, other), combine);
  }
}

}  // namespace aocl::AOCL_TARGET

/// Ends a kernel file: each table that is then instantiated is `make(Table{})` for this target.
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names.
#define AOCL_PUBLISH_TABLES(make, ...)                                                      \
  namespace aocl {                                                                          \
  template <class Kernels, Target target>                                                   \
  constinit const Kernels KernelsOf<Kernels, target>::table = AOCL_TARGET::make(Kernels{}); \
  __VA_ARGS__                                                                               \
  }

/// The same for `Table<T>` in each element type.
#define AOCL_PUBLISH_KERNELS(Table, make)                                                      \
  AOCL_PUBLISH_TABLES(make, template struct KernelsOf<Table<float>, AOCL_TARGET::this_target>; \
                      template struct KernelsOf<Table<double>, AOCL_TARGET::this_target>;      \
                      template struct KernelsOf<Table<Complex64>, AOCL_TARGET::this_target>;   \
                      template struct KernelsOf<Table<Complex128>, AOCL_TARGET::this_target>;)
// NOLINTEND(bugprone-macro-parentheses)
