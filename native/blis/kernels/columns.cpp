#include "blis/kernels/columns.hpp"

#include "core/arithmetic.hpp"
#include "core/simd/products.hpp"

namespace aocl::AOCL_TARGET {
namespace {

/// Takes `Count` columns from `first` on. Threads may divide the rows anywhere, and the columns
/// at multiples of 8, without changing the operations that an element of y gets.
template <Scalar T, bool IntoRows, bool IntoCols, int Count>
[[gnu::flatten]] void pass(const blis::ColumnProducts<T>& p, Index first) {
  const T* columns[Count];
  Factor<T> factors[Count];
  DotSum<T, 1> dots[Count];
#pragma GCC unroll 8
  for (int j = 0; j < Count; ++j) {
    columns[j] = p.a.data + (first + j) * p.a.col_stride;
    dots[j].start();
    if (IntoRows) factors[j] = Factor<T>(times(p.alpha, p.x_cols[first + j]), p.conjugate_for_rows);
  }
  const T* x = p.x_rows;
  T* y = p.y_rows;
  sweep<1>(p.a.rows, columns[0], [&](int, auto at) {
    auto sum = IntoRows ? at.load(y) : Vector<Real<T>>{};
    Vector<Real<T>> crossed{};
    const auto weights = IntoCols ? at.load(x) : Vector<Real<T>>{};
#pragma GCC unroll 8
    for (int j = 0; j < Count; ++j) {
      const auto v = at.load(columns[j]);
      if (IntoRows) factors[j].add_to(v, sum, crossed);
      if (IntoCols) dots[j].add(0, v, weights);
    }
    if (IntoRows) at.store(y, ComplexScalar<T> ? sum + swap_parts(crossed) : sum);
  });
  if (!IntoCols) return;
#pragma GCC unroll 8
  for (int j = 0; j < Count; ++j) {
    p.y_cols[first + j] += times(p.alpha, dots[j].result(p.conjugate_for_cols));
  }
}

/// More columns need more registers, and more streams from memory. Only floats gain by them.
template <Scalar T>
constexpr int width_of_both = vector_bytes == 64 && sizeof(T) == 4 ? 8 : 4;

template <Scalar T, bool IntoRows, bool IntoCols>
void products(const blis::ColumnProducts<T>& p) {
  constexpr int most = IntoRows && IntoCols ? width_of_both<T> : 8 / parts<T>;
  Index j = 0;
  for (; j + most <= p.a.cols; j += most) pass<T, IntoRows, IntoCols, most>(p, j);
  for (; j + 2 <= p.a.cols; j += 2) pass<T, IntoRows, IntoCols, 2>(p, j);
  if (j < p.a.cols) pass<T, IntoRows, IntoCols, 1>(p, j);
}

template <Scalar T>
[[gnu::flatten]] void add_outer(const blis::OuterProduct<T>& p) {
  const auto add = [&]<int Count>(Index first, std::integral_constant<int, Count>) {
    T* columns[Count];
    Factor<T> factors[Count];
    unrolled<Count>([&](int j) {
      columns[j] = p.a.data + (first + j) * p.a.col_stride;
      factors[j] =
          Factor<T>(times(p.alpha, conjugate_if(p.conjugate_y, p.y[first + j])), p.conjugate_x);
    });
    const T* x = p.x;
    sweep<1>(p.a.rows, columns[0], [&](int, auto at) {
      const auto weights = at.load(x);
      Vector<Real<T>> sums[Count];
      unrolled<Count>(
          [&](int j) { sums[j] = factors[j].times_plus(weights, at.load(columns[j])); });
      unrolled<Count>([&](int j) { at.store(columns[j], sums[j]); });
    });
  };
  Index j = 0;
  // Columns share a pass only if they are all aligned alike, and in cache: memory takes one stream
  // of stores faster than four.
  const bool share = p.a.col_stride % lanes<T> == 0 && p.a.rows * p.a.cols * bytes_of<T> < 8 << 20;
  for (; share && j + 4 <= p.a.cols; j += 4) add(j, std::integral_constant<int, 4>{});
  // A column's first load would wait for the masked store that ends the column before it.
  constexpr Index group = 16;
  for (; p.a.rows * bytes_of<T> < 2048 && j + group <= p.a.cols; j += group) {
    for (Index turn = 0; turn < group; ++turn)
      add(j + turn * 2 % group + turn * 2 / group, std::integral_constant<int, 1>{});
  }
  for (; j < p.a.cols; ++j) add(j, std::integral_constant<int, 1>{});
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
  constexpr Index block = 64;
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
consteval blis::ColumnKernels<T> make(blis::ColumnKernels<T> /*type*/) {
  return {width_of_both<T>,         add_outer<T>,
          products<T, true, false>, products<T, false, true>,
          products<T, true, true>,  scaled_transpose<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(blis::ColumnKernels, make)
