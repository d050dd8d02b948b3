// One core reads eight streams from memory twice as fast as one. So the rows or columns that a
// kernel takes together lie far apart, and each is followed by its neighbour.
#include "blis/kernels/widening_product.hpp"

#include "array/kernels/load_as.hpp"
#include "core/memory/prefetch.hpp"
#include "generated/tuned/widening_product.hpp"

namespace aocl::AOCL_TARGET {
namespace {

template <class Stored>
constexpr Index per_line = cache_line_bytes / bytes_of<Stored>;

/// How far ahead each of some streams prefetches, if it reads runs of this length and stride.
/// Across a wide gap, that is the same place in the next run.
template <class Stored>
AOCL_INLINE Index lead(Index streams, Index length, Index stride) {
  const Index usual = tuned::widening_product::lead_bytes / bytes_of<Stored> / streams;
  return stride > 0 && stride < length + usual ? usual : stride;
}

/// Each element of C is a dot product, with a sum in each lane.
template <class R, class Stored>
class ByRows {
  using V = Vector<R>;
  using Product = blis::WideningProduct<R>;

 public:
  static void multiply(const Product& p, Range rows) {
    p.b.cols == 1 ? multiply_groups<8, 1>(p, rows) : multiply_groups<4, 3>(p, rows);
  }

 private:
  /// A group of rows stays in L1 while all of B passes by, up to `Most` columns at a time.
  template <int Rows, int Most>
  static void multiply_groups(const Product& p, Range rows) {
    const Index groups = ceil_div(rows.size, Rows);
    for (Index group = 0; group < groups; ++group) {
      Index places[Rows];
      // Places beyond the end repeat the first.
      unrolled<Rows>([&](int r) {
        places[r] = rows.first + group + (group + r * groups < rows.size ? r * groups : 0);
      });
      for (Index j = 0; j < p.b.cols;) {
        const Index left = p.b.cols - j;
        if constexpr (Most == 1) {
          j += tile<Rows, 1>(p, places, j);
        } else {
          j += left == 2 || left == 4 ? tile<Rows, 2>(p, places, j) : tile<Rows, 3>(p, places, j);
        }
      }
    }
  }

  /// Returns `Cols`.
  template <int Rows, int Cols>
  [[gnu::flatten, gnu::noinline]] static Index tile(const Product& p, const Index (&places)[Rows],
                                                    Index left) {
    const Index depth = p.b.rows;
    const Stored* a[Rows];
    unrolled<Rows>(
        [&](int r) { a[r] = static_cast<const Stored*>(p.a) + places[r] * p.a_row_stride; });
    const R* b = &p.b(0, left);
    const Index b_stride = p.b.col_stride;
    V sums[Rows][Cols]{};
    const auto add = [&](Index k, const auto& masked) {
      V weights[Cols];
      unrolled<Cols>([&](int j) { weights[j] = masked(load_once(b + j * b_stride + k)); });
      unrolled<Rows>([&](int r) {
        const V v = masked(load_as<R>(a[r] + k));
        unrolled<Cols>([&](int j) { sums[r][j] = multiply_add(v, weights[j], sums[r][j]); });
      });
    };
    const Index ahead = lead<Stored>(Rows, depth, p.a_row_stride);
    Index k = 0;
    for (; k + lanes<R> <= depth; k += lanes<R>) {
      if (k % per_line<Stored> == 0) [[unlikely]]
        unrolled<Rows>([&](int r) { prefetch(a[r] + k + ahead); });
      add(k, [](V v) { return v; });
    }
    // The last vector overlaps the one before it, and those lanes count as zeros.
    if (k < depth) {
      V place{};
      unrolled<lanes<R>>([&](int lane) { place[lane] = lane; });
      const auto is_new = place >= static_cast<R>(k + lanes<R> - depth);
      add(depth - lanes<R>, [&](V v) { return is_new ? v : V{}; });
    }
    // A row may come twice, so all are read before any is written.
    const MatrixView<R> c = p.c;
    R totals[Rows][Cols];
    unrolled<Rows * Cols>([&](int at) {
      const R total = fold_lanes<1>(sums[at / Cols][at % Cols], [](V x, V y) { return x + y; })[0];
      totals[at / Cols][at % Cols] =
          p.adds ? total + c(places[at / Cols], left + at % Cols) : total;
    });
    unrolled<Rows * Cols>(
        [&](int at) { c(places[at / Cols], left + at % Cols) = totals[at / Cols][at % Cols]; });
    return Cols;
  }
};

/// Each column of C is a combination of the columns of A, which is summed on the stack.
template <class R, class Stored>
class ByColumns {
  using V = Vector<R>;
  using Product = blis::WideningProduct<R>;
  static constexpr Index capacity = tuned::widening_product::sum_bytes / vector_bytes;
  static constexpr int group = 8;

 public:
  static void multiply(const Product& p, Range rows) {
    const Index step = capacity / p.b.cols * lanes<R>;
    for (Index i = rows.first; i < rows.end(); i += step)
      multiply_run(p, {i, smaller(step, rows.end() - i)});
  }

 private:
  /// Where the first and the last of some vectors start in a column.
  struct Run {
    Index first;
    Index last;
    Index vectors;
  };

  static void multiply_run(const Product& p, Range rows) {
    const Index vectors = ceil_div(rows.size, lanes<R>);
    // The last vector stops at the end of A's columns, and may overlap the one before it.
    const Index last = smaller(rows.first + (vectors - 1) * lanes<R>, p.c.rows - lanes<R>);
    V sums[capacity];
    __builtin_memset(sums, 0, vectors * p.b.cols * sizeof(V));
    const Index groups = p.b.rows / group;
    for (Index k = 0; k < groups; ++k) add<group>(p, k, groups, {rows.first, last, vectors}, sums);
    for (Index k = groups * group; k < p.b.rows; ++k)
      add<1>(p, k, 0, {rows.first, last, vectors}, sums);
    const Index whole = (vectors - 1) * lanes<R>;
    for (Index j = 0; j < p.b.cols; ++j) {
      const auto* sum = reinterpret_cast<const R*>(sums + j * vectors);
      for (Index i = 0; i < rows.size; ++i) {
        const R total = sum[i < whole ? i : whole + rows.first + i - last];
        R& to = p.c(rows.first + i, j);
        to = p.adds ? to + total : total;
      }
    }
  }

  /// Adds the columns k, k + step, and so on.
  template <int Count>
  [[gnu::flatten]] static void add(const Product& p, Index k, Index step, Run run, V* sums) {
    const Index vectors = run.vectors;
    const Stored* a[Count];
    unrolled<Count>(
        [&](int c) { a[c] = static_cast<const Stored*>(p.a) + (k + c * step) * p.a_col_stride; });
    const Index ahead = lead<Stored>(Count, vectors * lanes<R>, p.a_col_stride);
    for (Index j = 0; j < p.b.cols; ++j, sums += vectors) {
      V weights[Count];
      unrolled<Count>([&](int c) { weights[c] = broadcast(p.b(k + c * step, j)); });
      for (Index v = 0; v < vectors; ++v) {
        const Index i = smaller(run.first + v * lanes<R>, run.last);
        if (v * lanes<R> % per_line<Stored> == 0) [[unlikely]]
          unrolled<Count>([&](int c) { prefetch<Cache::l2>(a[c] + i + ahead); });
        V sum = sums[v];
        unrolled<Count>([&](int c) { sum = multiply_add(load_as<R>(a[c] + i), weights[c], sum); });
        sums[v] = sum;
      }
    }
  }
};

template <class R, class Stored>
consteval typename blis::WideningKernels<R>::Pair kernel_pair() {
  if constexpr (sizeof(Stored) == sizeof(R)) {
    return {nullptr, nullptr};
  } else {
    return {ByRows<R, Stored>::multiply, ByColumns<R, Stored>::multiply};
  }
}

template <class R>
consteval blis::WideningKernels<R> make(blis::WideningKernels<R> /*type*/) {
  return {lanes<R>, kernel_pair<R, std::int8_t>(), kernel_pair<R, std::uint8_t>(),
          kernel_pair<R, array::Float16>(), kernel_pair<R, float>()};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_TABLES(
    make, template struct KernelsOf<blis::WideningKernels<float>, AOCL_TARGET::this_target>;
    template struct KernelsOf<blis::WideningKernels<double>, AOCL_TARGET::this_target>;)
