#include "array/kernels/finite.hpp"

#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET {
namespace {

// NOLINTBEGIN(misc-redundant-expression): x - x is 0 if x is finite, and NaN otherwise.

/// Each row is n dense reals, which fill at least one vector. The last overlaps the one before it.
template <class R>
AOCL_INLINE bool dense_rows_are_finite(Index n, Index rows, array::Patch patch) {
  constexpr int ways = 4;
  using Bits = decltype(Vector<R>{} < Vector<R>{});
  Bits seen[ways]{};
  const auto look = [&](int way, const R* at) {
    const Vector<R> x = load_once(at);
    seen[way] |= reinterpret_cast<Bits>(x - x);
  };
  for (Index row = 0; row < rows; ++row) {
    const R* x = patch.at<R>(row, 0);
    Index i = 0;
    for (; i + ways * lanes<R> <= n; i += ways * lanes<R>)
      unrolled<ways>([&](int way) { look(way, x + i + way * lanes<R>); });
    for (; i < n; i += lanes<R>) look(0, x + smaller(i, n - lanes<R>));
  }
  return every_lane(reinterpret_cast<Vector<R>>(seen[0] | seen[1] | seen[2] | seen[3]) == 0);
}

template <Scalar T>
[[gnu::flatten]] bool all_finite(const array::TileShape& shape, const array::Patch& patch) {
  using R = Real<T>;
  if (patch.step == sizeof(T) && shape.length >= lanes<T>)
    return dense_rows_are_finite<R>(shape.length * parts<T>, shape.rows, patch);
  bool finite = true;
  for (Index row = 0; row < shape.rows; ++row) {
    for (Index i = 0; i < shape.length; ++i) {
      const R* x = patch.at<R>(row, i);
      for (int part = 0; part < parts<T>; ++part) finite &= !__builtin_isnan(x[part] - x[part]);
    }
  }
  return finite;
}

// NOLINTEND(misc-redundant-expression)

template <Scalar T>
consteval array::FiniteKernels<T> make(array::FiniteKernels<T> /*type*/) {
  return {all_finite<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(array::FiniteKernels, make)
