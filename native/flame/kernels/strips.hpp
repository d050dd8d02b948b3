// The step that left-looking factorizations share: take from a column what the earlier ones
// contribute to it.
#pragma once

#include "core/simd/products.hpp"

namespace aocl::AOCL_TARGET {

/// y := finish(y - A u), where A has `count` dense columns and `minus_u(l)` gives -u_l. `finish(i,
/// v)` gets the vectors in order, each with its first row. Lanes past the last row hold 0 or NaN.
template <Scalar T, class Coefficient, class Finish>
AOCL_INLINE void subtract_columns(T* y, Index rows, const T* a, Index stride, Index count,
                                  const Coefficient& minus_u, const Finish& finish) {
  constexpr int most = 4;
  const auto strip = [&]<int Vectors>(Index top, std::integral_constant<int, Vectors>, auto last) {
    const auto read = [&](const T* from, int v) {
      return v == Vectors - 1 ? last.load(reals(from + v * lanes<T>))
                              : load_once(reals(from + v * lanes<T>));
    };
    Vector<Real<T>> sums[Vectors];
    unrolled<Vectors>([&](int v) { sums[v] = read(y + top, v); });
    const T* column = a + top;
    for (Index l = 0; l < count; ++l, column += stride) {
      const Factor<T> factor(minus_u(l));
      unrolled<Vectors>([&](int v) { sums[v] = factor.times_plus(read(column, v), sums[v]); });
    }
    unrolled<Vectors>([&](int v) {
      Real<T>* to = reals(y + top + v * lanes<T>);
      const auto result = finish(top + v * lanes<T>, sums[v]);
      v == Vectors - 1 ? last.store(to, result) : store(to, result);
    });
  };
  struct AllLanes {
    AOCL_INLINE Vector<Real<T>> load(const Real<T>* from) const { return load_once(from); }
    AOCL_INLINE void store(Real<T>* to, Vector<Real<T>> v) const { AOCL_TARGET::store(to, v); }
  };

  Index top = 0;
  for (; rows - top > most * lanes<T>; top += most * lanes<T>)
    strip(top, std::integral_constant<int, most>{}, AllLanes{});
  const Index vectors = ceil_div(rows - top, lanes<T>);
  const FirstLanes<Real<T>> last((rows - top - (vectors - 1) * lanes<T>)*parts<T>);
  unrolled<most>([&](auto fewer) {
    if (vectors == fewer + 1) strip(top, std::integral_constant<int, fewer + 1>{}, last);
  });
}

}  // namespace aocl::AOCL_TARGET
