// A real bidiagonal or symmetric tridiagonal matrix.
#pragma once

#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {

template <class R>
struct TwoDiagonals {
  using Number = std::remove_const_t<R>;

  /// The main diagonal, and the one beside it.
  Vector<R> d;
  Vector<R> e;

  Index size() const { return d.size; }
  TwoDiagonals part(Range range) const {
    return {d.part(range), e.part({range.first, larger(range.size - 1, 0)})};
  }
  TwoDiagonals reversed() const { return {d.reversed(), e.reversed()}; }

  /// The power of two just below the largest element, or 1 if there is none.
  Number unit() const {
    const auto largest = [](const Vector<R>& x) {
      return norm<Number>(NormKind::largest, whole<const Number>(x.as_column()));
    };
    return power_of_two_below(greater_or_nan(largest(d), largest(e)));
  }

  void rescale(Number from, Number to) const {
    flame::rescale(whole(d.as_column()), from, to);
    flame::rescale(whole(e.as_column()), from, to);
  }

  /// For an iteration that has failed.
  Index unconverged() const {
    Index count = 0;
    for (Index i = 0; i < e.size; ++i) count += e[i] != 0 ? 1 : 0;
    return count;
  }
};

}  // namespace aocl::flame
