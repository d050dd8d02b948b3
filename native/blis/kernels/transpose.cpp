#include "blis/kernels/transpose.hpp"

#include "core/simd/products.hpp"
#include "generated/tuned/level1.hpp"

namespace aocl::AOCL_TARGET {
namespace {

/// Transposes in registers, square by square, in blocks whose cache lines are all used while in L1.
template <Scalar T, class Change>
void transpose_with(MatrixView<const T> a, MatrixView<T> b, const Change& change) {
  using R = Real<T>;
  constexpr int width = lanes<T>;
  const auto move_square = [&](Index i, Index j, Index rows, Index cols) {
    Vector<R> square[width];
    const FirstLanes<R> down(rows * parts<T>);
    const FirstLanes<R> across(cols * parts<T>);
    unrolled<width>([&](int c) {
      const R* from = reals(a.data + i + (j + smaller(c, cols - 1)) * a.col_stride);
      square[c] = change(rows == width ? load(from) : down.load(from));
    });
    transpose<T>(square);
    unrolled<width>([&](int r) {
      R* to = reals(b.data + j + (i + r) * b.col_stride);
      if (r < rows) cols == width ? store(to, square[r]) : across.store(to, square[r]);
    });
  };
  constexpr Index block = tuned::level1::transpose_block;
  for (Index left = 0; left < a.cols; left += block) {
    for (Index i = 0; i < a.rows; i += width) {
      for (Index j = left; j < smaller(left + block, a.cols); j += width) {
        if (i + width <= a.rows && j + width <= a.cols) {
          move_square(i, j, width, width);
        } else {
          move_square(i, j, smaller(width, a.rows - i), smaller(width, a.cols - j));
        }
      }
    }
  }
}

template <Scalar T>
[[gnu::flatten]] void scaled_transpose(T alpha, MatrixView<const T> a, bool conjugate,
                                       MatrixView<T> b) {
  const Real<T> re = reals(&alpha)[0];
  if constexpr (ComplexScalar<T>) {
    if (reals(&alpha)[1] != 0) {
      const Factor<T> factor(alpha, conjugate);
      return transpose_with(a, b, [&](auto v) { return factor.times(v); });
    }
  }
  const auto factor = alternate(re, ComplexScalar<T> && conjugate ? -re : re);
  transpose_with(a, b, [&](auto v) { return v * factor; });
}

template <Scalar T>
consteval blis::TransposeKernels<T> make(blis::TransposeKernels<T> /*type*/) {
  return {scaled_transpose<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(blis::TransposeKernels, make)
