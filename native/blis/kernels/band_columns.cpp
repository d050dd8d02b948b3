// A group of columns is passed down as if it were dense, a vector of rows at a time. Where the edge
// of the band crosses a vector, each column has a mask of its own, which is its neighbour's moved
// by one lane. All groups cut the rows at the same places, so that a load of y finds the whole of
// an earlier store.
#include "blis/kernels/band_columns.hpp"

#include "blis/kernels/column_sums.hpp"
#include "blis/kernels/far_columns.hpp"
#include "core/memory/prefetch.hpp"
#include "generated/tuned/level2.hpp"

namespace aocl::AOCL_TARGET {
namespace {

template <Scalar T, bool IntoRows, bool IntoCols>
class BandPass {
  using R = Real<T>;
  using V = Vector<R>;
  using Products = blis::BandProducts<T>;
  static constexpr Index width = lanes<T>;
  static constexpr Index per_line = cache_line_bytes / bytes_of<T>;
  /// The columns of a group. Beyond a vector's width they add masks, but few sums would wait.
  static constexpr int group = smaller(8 / parts<T>, larger(width, 4));

 public:
  [[gnu::flatten]] static void run(const Products& given) {
    const Products p = given;  // Stores to y cannot change a copy.
    if (p.rows.size <= 0 || p.below + p.above < 0) return;
    const Index skipped = larger(p.rows.first - p.below - p.cols.first, 0) / group * group;
    const Index end = smaller(p.cols.end(), p.rows.end() + p.above);
    const Index cut = some_cut(p);
    const Factor<T> alpha(p.alpha);
    Index first = p.cols.first + skipped;
    const T* column = p.data + first * p.step + p.growth * (first * (first + 1) / 2);
    for (; first < end; first += group) {
      BandPass pass;
      const Index count = smaller(group, end - first);
      column = pass.start(p, first, count, column);
      pass.go_down(p, first, count, cut);
      if (IntoCols) pass.dots_.add_to(p.y_cols + first, count, alpha, p.conjugate_for_cols);
    }
  }

 private:
  /// A row at which a vector starts. It aligns long columns if it can, and otherwise saves masks.
  AOCL_INLINE static Index some_cut(const Products& p) {
    if (p.growth == 0 && p.step % width == 0 &&
        smaller(p.below + p.above, p.rows.size) >= tuned::level2::least_aligned_vectors * width)
      return -static_cast<Index>(reinterpret_cast<std::uintptr_t>(p.data) / sizeof(T));
    if (p.cols.first + p.below >= p.rows.end() - 1) return p.rows.end();
    return p.cols.end() - 1 - p.above <= p.rows.first ? p.rows.first : p.cols.first - p.above;
  }

  /// The bits of the reals of elements [first, end), as far as a vector and a group reach.
  AOCL_INLINE static unsigned bits_of(Index first, Index end) {
    const auto bit = [](Index i) { return 1U << smaller(larger(i, 0), width + group) * parts<T>; };
    return bit(end) - bit(first);
  }

  /// `column` is where row 0 of column `first` would be. Returns that of the next group.
  AOCL_INLINE const T* start(const Products& p, Index first, Index count, const T* column) {
    Index step = p.step + p.growth * first;
    const bool scales = p.alpha != T{1};
    unrolled<group>([&](int j) {
      columns_[j] = column;
      step += p.growth;
      column += step;
      if (!IntoRows) return;
      const T& x = p.x_cols[first + (j < count ? j : 0)];
      const T factor = scales ? times(p.alpha, x) : x;
      unrolled<parts<T>>([&](int part) { factors_[part][j] = broadcast(reals(&factor)[part]); });
    });
    if (IntoCols) dots_.start();
    return column;
  }

  AOCL_INLINE void go_down(const Products& p, Index first, Index count, Index cut) {
    // The first column has the rows [top, bottom), of which some may not count.
    const Index top = first - p.above;
    const Index bottom = first + p.below + 1;
    const Index end = smaller(bottom + count - 1, p.rows.end());
    const Index first_whole = larger(top + group - 1, p.rows.first);
    const Index last_whole = count == group ? smaller(bottom, p.rows.end()) - width : -width;
    Index i = larger(top, p.rows.first);
    for (i -= (i - cut) & (width - 1); i < end; i += width) {
      if (i >= first_whole) {
        if (is_far<T>(p.rows.size) && is_far<T>(p.below + p.above)) {
          for (; i + per_line - width <= last_whole; i += per_line) add_line(p, i);
        }
        for (; i <= last_whole; i += width) add_whole(p, i);
        if (i >= end) break;
      }
      add_ragged(p, i, count, bits_of(top - i + group - 1, bottom - i + group - 1));
    }
  }

  AOCL_INLINE void add_whole(const Products& p, Index i) {
    const AllLanes<R> all;
    const V terms = add(p, i, group, IntoCols ? all.load(reals(p.x_rows + i)) : V{},
                        [&](int /*j*/) { return all; });
    if (IntoRows) store(reals(p.y_rows + i), load(reals(p.y_rows + i)) + terms);
  }

  AOCL_INLINE void add_line(const Products& p, Index i) {
    unrolled<group>(
        [&](int j) { prefetch(columns_[j] + i + tuned::level2::gemv_lead / bytes_of<T>); });
    unrolled<ways_of_a_line>([&](int way) { add_whole(p, i + way * width); });
  }

  /// `pattern` has the lanes of the group's last column, and moves down for each one before.
  AOCL_INLINE void add_ragged(const Products& p, Index i, Index count, unsigned pattern) {
    const bool is_inside = i >= p.rows.first && i + width <= p.rows.end();
    const unsigned rows = is_inside ? ~0U : bits_of(p.rows.first - i, p.rows.end() - i);
    const auto read = [&](const T* vector) {
      return is_inside ? load(reals(vector + i)) : ChosenLanes<R>(rows).load(reals(vector + i));
    };
    const V terms = add(p, i, count, IntoCols ? read(p.x_rows) : V{}, [&](int j) {
      return ChosenLanes<R>(pattern >> (group - 1 - j) * parts<T> & rows);
    });
    if (!IntoRows) return;
    const V sum = read(p.y_rows) + terms;
    R* y = reals(p.y_rows + i);
    is_inside ? store(y, sum) : ChosenLanes<R>(rows).store(y, sum);
  }

  /// Takes the vector at row i of each column into its dot product, and returns their terms for y.
  /// Those start from -0, which adds nothing to any y, and need not wait for y.
  template <class LanesOf>
  AOCL_INLINE V add(const Products& p, Index i, Index count, V x, const LanesOf& lanes_of) {
    // Of the sums by the real and by the imaginary parts, one has a part negated at the end.
    V terms[2]{-V{}, -V{}};
    if constexpr (ComplexScalar<T>) {
      const V for_negating = alternate<R>(-0.0, 0.0);
      terms[0] = p.conjugate_for_rows ? for_negating : terms[0];
      terms[1] = p.conjugate_for_rows ? terms[1] : for_negating;
    }
    unrolled<group>([&](int j) {
      if (j > 0 && j >= count) [[unlikely]]
        return;
      const auto some = lanes_of(j);
      const V v = some.load(reals(columns_[j] + i));
      if (IntoCols) dots_.add(j, v, x, some);
      if (!IntoRows) return;
      unrolled<parts<T>>(
          [&](int part) { terms[part] = some.multiply_add(v, factors_[part][j], terms[part]); });
    });
    if constexpr (ComplexScalar<T>) {
      const V crossed = swap_parts(terms[1]);
      return p.conjugate_for_rows ? multiply_add(terms[0], alternate<R>(1, -1), crossed)
                                  : multiply_add(crossed, alternate<R>(-1, 1), terms[0]);
    }
    return terms[0];
  }

  const T* columns_[group];
  V factors_[parts<T>][group];
  ColumnDots<T, group> dots_;
};

template <Scalar T>
consteval blis::BandKernels<T> make(blis::BandKernels<T> /*type*/) {
  return {BandPass<T, true, false>::run, BandPass<T, false, true>::run,
          BandPass<T, true, true>::run};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(blis::BandKernels, make)
