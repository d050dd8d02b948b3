#include "blis/kernels/columns.hpp"

#include "blis/kernels/column_sums.hpp"
#include "blis/kernels/far_columns.hpp"
#include "core/arithmetic.hpp"
#include "core/memory/prefetch.hpp"
#include "core/simd/products.hpp"
#include "generated/tuned/level2.hpp"

namespace aocl::AOCL_TARGET {
namespace {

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
    ColumnDots<T, Count> dots;
    start(p, first, columns, factors);
    dots.start();
    const T* x = p.x_rows;
    T* y = p.y_rows;
    const Index rows = p.a.rows;
    const Index to_next_pass = Count * p.a.col_stride - rows;
    // Aligning one of several columns that differ is not worth a masked step.
    const T* anchor = IsFar || p.a.col_stride % lanes<T> == 0 ? columns[0] : nullptr;
    sweep<IsFar ? ways_of_a_line : 1>(rows, anchor, [&](int way, auto at) {
      if (IsFar && way == 0) {
        Index later = at.i + tuned::level2::gemv_lead / bytes_of<T>;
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
        if (IntoCols) dots.add(j, v, weights);
      }
      if (IntoRows) at.store(y, joined(sum, crossed));
    });
    if (IntoCols) dots.add_to(p.y_cols + first, Count, Factor<T>(p.alpha), p.conjugate_for_cols);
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
constexpr int width_of_both = this_descriptor.registers >= 32 && sizeof(T) == 4 ? 8 : 4;

template <Scalar T, bool IntoRows, bool IntoCols>
void products(const blis::ColumnProducts<T>& p) {
  constexpr int most = IntoRows && IntoCols ? width_of_both<T> : 8 / parts<T>;
  using Wide = Pass<T, IntoRows, IntoCols, most>;
  using Two = Pass<T, IntoRows, IntoCols, 2>;
  using One = Pass<T, IntoRows, IntoCols, 1>;
  const auto [data, rows, cols, row_stride, col_stride] = p.a;
  Index j = 0;
  if (is_far<T>(col_stride) && rows * bytes_of<T> >= tuned::level2::least_prefetched_column_bytes) {
    for (; j + most <= cols; j += most) Wide::template run<true>(p, j);
  } else if constexpr (!IntoCols) {
    if (rows >= lanes<T> &&
        (col_stride % lanes<T> != 0 || rows < tuned::level2::least_aligned_vectors * lanes<T>)) {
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

template <Scalar T>
consteval blis::ColumnKernels<T> make(blis::ColumnKernels<T> /*type*/) {
  return {products<T, true, false>, products<T, false, true>, products<T, true, true>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(blis::ColumnKernels, make)
