// What a matrix-vector kernel keeps in registers while it passes down a group of columns: the
// factors that combine them, and their dot products.
#pragma once

#include "core/arithmetic.hpp"
#include "core/simd/products.hpp"

namespace aocl::AOCL_TARGET {

/// Stands for `ChosenLanes` where all are.
template <class R>
struct AllLanes {
  using V = Vector<R>;
  AOCL_INLINE V load(const R* from) const { return load_once(from); }
  AOCL_INLINE void store(R* to, V v) const { AOCL_TARGET::store(to, v); }
  AOCL_INLINE V multiply_add(V a, V b, V c) const { return AOCL_TARGET::multiply_add(a, b, c); }
};

/// The dot products of `Count` columns with one vector.
template <Scalar T, int Count>
class ColumnDots {
  using R = Real<T>;
  using V = Vector<R>;
  /// How many results share a vector.
  static constexpr int together = smaller(Count, lanes<T>);

 public:
  /// Not a constructor, because GCC keeps an object that has one in memory.
  AOCL_INLINE void start() {
#pragma GCC unroll 16
    for (int at = 0; at < Count * parts<T>; ++at) sums_[at / Count][at % Count] = V{};
  }

  template <class Lanes = AllLanes<R>>
  AOCL_INLINE void add(int j, V column, V x, const Lanes& some = {}) {
    sums_[0][j] = some.multiply_add(column, x, sums_[0][j]);
    if constexpr (ComplexScalar<T>)
      sums_[1][j] = some.multiply_add(column, swap_parts(x), sums_[1][j]);
  }

  /// y_j += alpha times the sum of column j, or of its conjugate, for j below `count`.
  template <int First = 0>
  AOCL_INLINE void add_to(T* y, Index count, const Factor<T>& alpha, bool conjugate) const {
    V dots = merged<0, First, 1>();
    if constexpr (ComplexScalar<T>) {
      const V signs = alternate<R>(1, -1);
      const V crossed = merged<1, First, 1>();
      dots = conjugate ? halves_added<1>(dots, crossed * signs)
                       : halves_added<1>(dots * signs, crossed);
    }
    constexpr int length = together * parts<T>;
    auto terms = adjacent(alpha.times(dots), std::make_integer_sequence<int, length>{});
    R* to = reals(y + First);
    if (count == Count) [[likely]] {
      decltype(terms) old;
      __builtin_memcpy(&old, to, sizeof old);
      terms += old;
      __builtin_memcpy(to, &terms, sizeof terms);
    } else {
#pragma GCC unroll 8
      for (int i = 0; i < length; ++i) {
        if (First + i / parts<T> < count) to[i] += terms[i];
      }
    }
    if constexpr (First + together < Count) add_to<First + together>(y, count, alpha, conjugate);
  }

 private:
  /// Adds lanes that are `Half` apart. Those of a go to the lower of the two, and those of b to the
  /// upper.
  template <int Half>
  AOCL_INLINE static V halves_added(V a, V b) {
    return shuffle<[](int i) { return (i & Half) != 0 ? i + lanes<R> : i; }>(a, b) +
           shuffle<[](int i) { return (i & Half) != 0 ? (i ^ Half) + lanes<R> : i ^ Half; }>(a, b);
  }

  /// Every `Step`-th of `together` sums in one vector, each in a block of lanes. At a step of 1,
  /// each block starts with its total. Lanes are added in the order that `total` has.
  template <int Part, int First, int Step>
  AOCL_INLINE V merged() const {
    constexpr int block = lanes<R> * Step / together;
    V v = sums_[Part][First];
    if constexpr (Step < together)
      v = halves_added<block>(merged<Part, First, 2 * Step>(),
                              merged<Part, First + Step, 2 * Step>());
    const auto plus = [](V a, V b) { return a + b; };
    if constexpr (Step == 1) v = fold_lanes<parts<T>, V, decltype(plus), block / 2>(v, plus);
    return v;
  }

  /// The totals side by side, in a vector that is no longer.
  template <int... I>
  AOCL_INLINE static auto adjacent(V v, std::integer_sequence<int, I...> /*lanes*/) {
    return __builtin_shufflevector(v, v, (I / parts<T> * (lanes<R> / together) + I % parts<T>)...);
  }

  V sums_[parts<T>][Count];
};

}  // namespace aocl::AOCL_TARGET
