#include "blis/kernels/columns.hpp"

#include "core/arithmetic.hpp"
#include "core/prefetch.hpp"
#include "core/simd/products.hpp"

namespace aocl::AOCL_TARGET {
namespace {

/// Whether a matrix with columns so far apart is likely to come from memory. The hardware's own
/// prefetching starts afresh in each column and on each page. Only AVX2 has been seen to gain.
template <Scalar T>
constexpr bool is_far(Index col_stride) {
  return this_target == Target::avx2 && col_stride * bytes_of<T> >= 6000;
}

/// A sweep with so many ways comes to a new cache line whenever it is back at the first.
constexpr int ways_of_a_line = cache_line_bytes / vector_bytes;

/// `Count` columns from `first` on. Threads may divide the rows anywhere, and the columns at
/// multiples of 8, without changing the operations that an element of y gets.
template <Scalar T, bool IntoRows, bool IntoCols, int Count>
class Pass {
  using V = Vector<Real<T>>;

 public:
  template <bool IsFar>
  [[gnu::flatten]] static void run(const blis::ColumnProducts<T>& p, Index first) {
    const T* columns[Count];
    Factor<T> factors[Count];
    DotSum<T, 1> dots[Count];
    start(p, first, columns, factors);
#pragma GCC unroll 8
    for (int j = 0; j < Count; ++j) dots[j].start();
    const T* x = p.x_rows;
    T* y = p.y_rows;
    const Index rows = p.a.rows;
    const Index to_next_pass = Count * p.a.col_stride - rows;
    // Aligning one of several columns that differ is not worth a masked step.
    const T* anchor = IsFar || p.a.col_stride % lanes<T> == 0 ? columns[0] : nullptr;
    sweep<IsFar ? ways_of_a_line : 1>(rows, anchor, [&](int way, auto at) {
      if (IsFar && way == 0) {
        Index later = at.i + 512 / bytes_of<T>;
        if (later >= rows) later += to_next_pass;
        unrolled<Count>([&](int j) { prefetch(columns[j] + later); });
      }
      V sum = IntoRows ? at.load(y) : V{};
      V crossed{};
      const V weights = IntoCols ? at.load(x) : V{};
#pragma GCC unroll 8
      for (int j = 0; j < Count; ++j) {
        const V v = at.load(columns[j]);
        if (IntoRows) factors[j].add_to(v, sum, crossed);
        if (IntoCols) dots[j].add(0, v, weights);
      }
      if (IntoRows) at.store(y, joined(sum, crossed));
    });
    if (!IntoCols) return;
#pragma GCC unroll 8
    for (int j = 0; j < Count; ++j) {
      p.y_cols[first + j] += times(p.alpha, dots[j].result(p.conjugate_for_cols));
    }
  }

  /// Into rows alone, of which there is at least a vector. `end` stands for the last vector of y,
  /// and may overlap the one before. A masked load would wait for the stores of the pass before.
  [[gnu::flatten]] static V run_unaligned(const blis::ColumnProducts<T>& p, Index first, V end) {
    const T* columns[Count];
    Factor<T> factors[Count];
    start(p, first, columns, factors);
    const auto added = [&](Index i, V sum) {
      V crossed{};
      unrolled<Count>(
          [&](int j) { factors[j].add_to(load_once(reals(columns[j] + i)), sum, crossed); });
      return joined(sum, crossed);
    };
    T* y = p.y_rows;
    const Index last = p.a.rows - lanes<T>;
    for (Index i = 0; i < last; i += lanes<T>) store(reals(y + i), added(i, load(reals(y + i))));
    return added(last, end);
  }

 private:
  AOCL_INLINE static void start(const blis::ColumnProducts<T>& p, Index first,
                                const T* (&columns)[Count], Factor<T> (&factors)[Count]) {
#pragma GCC unroll 8
    for (int j = 0; j < Count; ++j) {
      columns[j] = p.a.data + (first + j) * p.a.col_stride;
      if (IntoRows)
        factors[j] = Factor<T>(times(p.alpha, p.x_cols[first + j]), p.conjugate_for_rows);
    }
  }

  AOCL_INLINE static V joined(V sum, V crossed) {
    return ComplexScalar<T> ? sum + swap_parts(crossed) : sum;
  }
};

/// More columns need more registers, and more streams from memory. Only floats gain by them.
template <Scalar T>
constexpr int width_of_both = vector_bytes == 64 && sizeof(T) == 4 ? 8 : 4;

template <Scalar T, bool IntoRows, bool IntoCols>
void products(const blis::ColumnProducts<T>& p) {
  constexpr int most = IntoRows && IntoCols ? width_of_both<T> : 8 / parts<T>;
  using Wide = Pass<T, IntoRows, IntoCols, most>;
  using Two = Pass<T, IntoRows, IntoCols, 2>;
  using One = Pass<T, IntoRows, IntoCols, 1>;
  const auto [data, rows, cols, row_stride, col_stride] = p.a;
  Index j = 0;
  if (is_far<T>(col_stride) && rows * bytes_of<T> >= 1024) {
    for (; j + most <= cols; j += most) Wide::template run<true>(p, j);
  } else if constexpr (!IntoCols) {
    if (rows >= lanes<T> && (col_stride % lanes<T> != 0 || rows < 12 * lanes<T>)) {
      Real<T>* last = reals(p.y_rows + rows - lanes<T>);
      auto end = load(last);
      for (; j + most <= cols; j += most) end = Wide::run_unaligned(p, j, end);
      for (; j + 2 <= cols; j += 2) end = Two::run_unaligned(p, j, end);
      return store(last, j < cols ? One::run_unaligned(p, j, end) : end);
    }
  }
  for (; j + most <= cols; j += most) Wide::template run<false>(p, j);
  for (; j + 2 <= cols; j += 2) Two::template run<false>(p, j);
  if (j < cols) One::template run<false>(p, j);
}

/// `Count` columns of A, and what each adds of x.
template <Scalar T, int Count>
struct OuterColumns {
  T* columns[Count];
  Factor<T> factors[Count];

  AOCL_INLINE OuterColumns(const blis::OuterProduct<T>& p, Index first) {
    unrolled<Count>([&](int j) {
      columns[j] = p.a.data + (first + j) * p.a.col_stride;
      factors[j] =
          Factor<T>(times(p.alpha, conjugate_if(p.conjugate_y, p.y[first + j])), p.conjugate_x);
    });
  }

  template <bool IsFar>
  AOCL_INLINE void add_aligned(Index rows, const T* x) const {
    sweep<IsFar ? ways_of_a_line : 1>(rows, columns[0], [&](int way, auto at) {
      if (IsFar && way == 0) prefetch<Cache::l2>(columns[0] + at.i + 4096 / bytes_of<T>);
      const auto weights = at.load(x);
      Vector<Real<T>> sums[Count];
      unrolled<Count>(
          [&](int j) { sums[j] = factors[j].times_plus(weights, at.load(columns[j])); });
      unrolled<Count>([&](int j) { at.store(columns[j], sums[j]); });
    });
  }

  /// For at least a vector of rows. The last vector overlaps the one before, in place of a masked
  /// one, which would reach into the next column and wait for the stores there.
  AOCL_INLINE void add_unaligned(Index rows, const T* x) const {
    using V = Vector<Real<T>>;
    const auto read = [&](Index i, V(&sums)[Count]) {
      const V weights = load_once(reals(x + i));
      unrolled<Count>(
          [&](int j) { sums[j] = factors[j].times_plus(weights, load(reals(columns[j] + i))); });
    };
    const auto write = [&](Index i, const V(&sums)[Count]) {
      unrolled<Count>([&](int j) { store(reals(columns[j] + i), sums[j]); });
    };
    const Index last = rows - lanes<T>;
    V ends[Count];
    read(last, ends);
    for (Index i = 0; i < last; i += lanes<T>) {
      V sums[Count];
      read(i, sums);
      write(i, sums);
    }
    write(last, ends);
  }
};

template <Scalar T>
[[gnu::flatten]] void add_outer(const blis::OuterProduct<T>& p) {
  const auto [data, rows, cols, row_stride, col_stride] = p.a;
  const bool is_in_cache = rows * cols * bytes_of<T> < 8 << 20;
  Index j = 0;
  if (is_in_cache && col_stride % lanes<T> == 0) {
    for (; j + 4 <= cols; j += 4) OuterColumns<T, 4>(p, j).template add_aligned<false>(rows, p.x);
  } else if (rows >= lanes<T> && (is_in_cache || !is_far<T>(rows))) {
    constexpr int count = 4 / parts<T>;
    for (; j + count <= cols; j += count) OuterColumns<T, count>(p, j).add_unaligned(rows, p.x);
  } else if (is_far<T>(rows)) {
    // Memory takes one stream of stores faster than four.
    for (; j < cols; ++j) OuterColumns<T, 1>(p, j).template add_aligned<true>(rows, p.x);
  }
  for (; j < cols; ++j) OuterColumns<T, 1>(p, j).template add_aligned<false>(rows, p.x);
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
