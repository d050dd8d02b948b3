#include "blis/kernels/transpose.hpp"

#include <bit>

#include "core/simd/products.hpp"
#include "generated/tuned/level1.hpp"

namespace aocl::AOCL_TARGET {
namespace {

/// The steps of `transpose`, from the largest blocks down. If only the first rows of the result are
/// used, most shuffles then fall away.
template <Scalar T, int Size = lanes<T> / 2>
AOCL_INLINE void transpose_downwards(Vector<Real<T>> (&rows)[lanes<T>]) {
  if constexpr (Size > 0) {
    constexpr int width = lanes<Real<T>>;
    constexpr int step = Size * parts<T>;
    constexpr auto left_blocks = [](int i) { return (i & step) != 0 ? width + i - step : i; };
    constexpr auto right_blocks = [](int i) { return (i & step) != 0 ? width + i : i + step; };
    unrolled<lanes<T> / 2>([&](int pair) {
      const int i = pair + pair / Size * Size;
      const auto upper = rows[i];
      rows[i] = shuffle<left_blocks>(upper, rows[i + Size]);
      rows[i + Size] = shuffle<right_blocks>(upper, rows[i + Size]);
    });
    transpose_downwards<T, Size / 2>(rows);
  }
}

/// For an A with `Height` rows and no gaps. Each round sorts the even elements before the odd ones.
template <Scalar T, int Height, class Change>
Index deinterleave(MatrixView<const T> a, MatrixView<T> b, const Change& change) {
  using V = Vector<Real<T>>;
  constexpr auto evens = [](int i) { return 2 * i - i % parts<T>; };
  constexpr auto odds = [](int i) { return 2 * i - i % parts<T> + parts<T>; };
  Index j = 0;
  for (; j + lanes<T> <= a.cols; j += lanes<T>) {
    V rows[Height];
    unrolled<Height>(
        [&](int r) { rows[r] = load_once(reals(a.data + j * Height + r * lanes<T>)); });
    unrolled<std::countr_zero(unsigned{Height})>([&](int /*round*/) {
      V before[Height];
      unrolled<Height>([&](int r) { before[r] = rows[r]; });
      unrolled<Height / 2>([&](int r) {
        rows[r] = shuffle<evens>(before[2 * r], before[2 * r + 1]);
        rows[r + Height / 2] = shuffle<odds>(before[2 * r], before[2 * r + 1]);
      });
    });
    unrolled<Height>([&](int r) { store(reals(b.data + j + r * b.col_stride), change(rows[r])); });
  }
  return j;
}

/// For an A of at most `Height` rows. Returns how many columns it has done: all whole squares.
template <Scalar T, int Height = larger(lanes<T> / 2, 1), class Change>
Index transpose_flat(MatrixView<const T> a, MatrixView<T> b, const Change& change) {
  if constexpr (Height > 2) {
    if (2 * a.rows <= Height) return transpose_flat<T, Height / 2>(a, b, change);
  }
  if (a.rows == Height && a.col_stride == Height) return deinterleave<T, Height>(a, b, change);
  const FirstLanes<Real<T>> down(a.rows * parts<T>);
  const T* from = a.data;
  Index j = 0;
  for (; j + lanes<T> <= a.cols; j += lanes<T>) {
    Vector<Real<T>> square[lanes<T>];
    unrolled<lanes<T>>([&](int c) {
      square[c] = down.load(reals(from));
      from += a.col_stride;
    });
    transpose_downwards<T>(square);
    unrolled<Height>([&](int r) {
      if (r < a.rows) store(reals(b.data + j + r * b.col_stride), change(square[r]));
    });
  }
  return j;
}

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
  const Index done = a.rows > 0 && 2 * a.rows <= width ? transpose_flat<T>(a, b, change) : 0;
  for (Index left = done; left < a.cols; left += block) {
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
