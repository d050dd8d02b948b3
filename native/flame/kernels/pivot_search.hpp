// Partial pivoting, a vector at a time.
#pragma once

#include "core/simd/vector.hpp"
#include "flame/views.hpp"

namespace aocl::AOCL_TARGET {

/// Finds the first element of greatest |re| + |im| among the vectors that it is shown. NaN and 0
/// never win, so the answer is a row that exists.
template <Scalar T>
class PivotSearch {
  using V = Vector<Real<T>>;
  using Rows = decltype(V{} < V{});
  using Row = std::remove_cvref_t<decltype(Rows{}[0])>;

 public:
  AOCL_INLINE void show(Index first_row, V v) {
    Rows rows;
    unrolled<lanes<Real<T>>>([&](int lane) { rows[lane] = lane / parts<T>; });
    const V sizes = ComplexScalar<T> ? absolute(v) + swap_parts(absolute(v)) : absolute(v);
    where_ = sizes > best_ ? rows + static_cast<Row>(first_row) : where_;
    best_ = greater(sizes, best_);
  }

  AOCL_INLINE Index found() const {
    const V most = fold_lanes<parts<T>>(best_, [](V a, V b) { return greater(a, b); });
    const Rows candidates =
        best_ == most ? where_ : Rows{} + std::numeric_limits<flame::Pivot>::max();
    return fold_lanes<parts<T>>(candidates, [](Rows a, Rows b) { return a < b ? a : b; })[0];
  }

 private:
  V best_{};
  Rows where_{};
};

}  // namespace aocl::AOCL_TARGET
