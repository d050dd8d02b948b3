// Walking down dense columns a few vectors at a time, so that each stays in a register while many
// columns go by.
#pragma once

#include "core/simd/products.hpp"

namespace aocl::AOCL_TARGET {

/// `Vectors` vectors of rows from `top` on, of which the last may have only some lanes.
template <Scalar T, int Vectors, class Last>
struct Strip {
  static constexpr int vectors = Vectors;
  Index top;
  Last last;

  /// Lanes that do not exist are 0.
  AOCL_INLINE Vector<Real<T>> load(const T* column, int v) const {
    const Real<T>* from = reals(column + top + v * lanes<T>);
    return v == Vectors - 1 ? last.load(from) : load_once(from);
  }
  AOCL_INLINE void store(T* column, int v, Vector<Real<T>> value) const {
    Real<T>* to = reals(column + top + v * lanes<T>);
    v == Vectors - 1 ? last.store(to, value) : AOCL_TARGET::store(to, value);
  }
};

/// Calls `body(strip)` for strips of up to `Most` vectors that cover at least one row.
template <Scalar T, int Most, class Body>
AOCL_INLINE void for_each_strip(Index rows, const Body& body) {
  using R = Real<T>;
  struct AllLanes {
    AOCL_INLINE Vector<R> load(const R* from) const { return load_once(from); }
    AOCL_INLINE void store(R* to, Vector<R> v) const { AOCL_TARGET::store(to, v); }
  };
  Index top = 0;
  for (; rows - top >= Most * lanes<T>; top += Most * lanes<T>)
    body(Strip<T, Most, AllLanes>{top, {}});
  if (top == rows) return;
  const Index vectors = ceil_div(rows - top, lanes<T>);
  const FirstLanes<R> last((rows - top - (vectors - 1) * lanes<T>)*parts<T>);
  unrolled<Most>([&](auto fewer) {
    if (vectors == fewer + 1) body(Strip<T, fewer + 1, FirstLanes<R>>{top, last});
  });
}

/// The step that left-looking factorizations share: y := finish(y - A u), where A has `count`
/// columns and `minus_u(l)` gives -u_l. `finish(i, v)` gets the vectors in order, each with its
/// first row. Lanes past the last row hold 0 or NaN.
template <Scalar T, class Coefficient, class Finish>
AOCL_INLINE void subtract_columns(T* y, Index rows, const T* a, Index stride, Index count,
                                  const Coefficient& minus_u, const Finish& finish) {
  for_each_strip<T, 4>(rows, [&]<class Rows>(Rows strip) {
    Vector<Real<T>> sums[Rows::vectors];
    unrolled<Rows::vectors>([&](int v) { sums[v] = strip.load(y, v); });
    const T* column = a;
    for (Index l = 0; l < count; ++l, column += stride) {
      const Factor<T> factor(minus_u(l));
      unrolled<Rows::vectors>(
          [&](int v) { sums[v] = factor.times_plus(strip.load(column, v), sums[v]); });
    }
    unrolled<Rows::vectors>(
        [&](int v) { strip.store(y, v, finish(strip.top + v * lanes<T>, sums[v])); });
  });
}

}  // namespace aocl::AOCL_TARGET
