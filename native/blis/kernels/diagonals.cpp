// Each vector of y is summed in a register, over the diagonals. Their elements lie apart, and are
// loaded one by one, which costs less than masks do while the columns are short.
#include "blis/kernels/diagonals.hpp"

#include "blis/kernels/gathered.hpp"
#include "core/simd/products.hpp"

namespace aocl::AOCL_TARGET {
namespace {

template <Scalar T>
[[gnu::flatten]] void add_diagonals(const blis::DiagonalProduct<T>& given) {
  using R = Real<T>;
  using V = Vector<R>;
  const blis::DiagonalProduct<T> p = given;  // Stores to y cannot change a copy.
  const MatrixView<const T>& a = p.diagonals;
  const Factor<T> alpha(p.alpha);
  for (Index i = 0; i < a.rows; i += lanes<T>) {
    V sum{};
    V crossed{};
    for (Index d = 0; d < a.cols; ++d) {
      const V entries = gathered(&a(i, d), a.row_stride);
      const V x = load_once(reals(p.x + i + d));
      if constexpr (ComplexScalar<T>) {
        sum = multiply_add(shuffle<[](int lane) { return lane & ~1; }>(entries, entries), x, sum);
        crossed =
            multiply_add(shuffle<[](int lane) { return lane | 1; }>(entries, entries), x, crossed);
      } else {
        sum = multiply_add(entries, x, sum);
      }
    }
    if constexpr (ComplexScalar<T>) {
      const V times_i = p.conjugate ? alternate<R>(1, -1) : alternate<R>(-1, 1);
      sum = multiply_add(swap_parts(crossed), times_i, sum);
    }
    store(reals(p.y + i), alpha.times_plus(sum, load(reals(p.y + i))));
  }
}

template <Scalar T>
consteval blis::DiagonalKernels<T> make(blis::DiagonalKernels<T> /*type*/) {
  return {add_diagonals<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(blis::DiagonalKernels, make)
