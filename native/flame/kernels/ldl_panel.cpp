// A pivot may come from any later column, so the rest of the matrix is left as it is. A column is
// brought up to date when it is looked at, as that of A - L Wᴴ.
//
// L and W are worked on in whole vectors that start at multiples of their length. Their lanes above
// the current row and below the last have no meaning.
#include "flame/kernels/ldl_panel.hpp"

#include "flame/kernels/runs.hpp"
#include "flame/kernels/strips.hpp"
#include "flame/tiny.hpp"

namespace aocl::AOCL_TARGET {
namespace {

using flame::PivotBlock;

template <Scalar T, class V>
AOCL_INLINE V last_element_first(V v) {
  constexpr auto pick = [](int i) { return i ^ (lanes<Real<T>> - parts<T>); };
  return shuffle<pick>(v, v);
}

template <Scalar T>
class LdlPanel {
  using R = Real<T>;
  using V = Vector<R>;
  using Rows = decltype(V{} < V{});
  using Row = std::remove_cvref_t<decltype(Rows{}[0])>;

 public:
  AOCL_INLINE LdlPanel(const flame::Matrix<T>& a, bool hermitian, const flame::Matrix<T>& l,
                       const flame::Matrix<T>& w)
      : a_(a), hermitian_(hermitian), l_(l), w_(w), end_(round_up(a.rows, lanes<T>)) {}

  /// Eliminates the block that starts at column k.
  AOCL_INLINE PivotBlock eliminate(Index k) const {
    const PivotBlock block = choose(k);
    const Index last = k + block.size - 1;
    if (block.partner != last) exchange(k, last, block.partner);
    divide_by_block(k, block.size);
    for (Index j = k; j <= last && last + 1 < a_.rows; ++j)
      copy_either_way(&a_(last + 1, j), a_.row_stride, &l_(last + 1, j), 1, a_.rows - last - 1);
    a_(k, k) = w_(k, k);
    a_(last, k) = w_(last, k);
    a_(last, last) = w_(last, last);
    return block;
  }

 private:
  struct Largest {
    R size;
    Index row;
  };

  AOCL_INLINE static Index top_of(Index k) { return k / lanes<T> * lanes<T>; }

  /// An upper triangle comes reversed, so one of the two often runs backwards.
  [[gnu::noinline]] static void copy_either_way(T* to, Index to_stride, const T* from,
                                                Index from_stride, Index count) {
    if (to_stride * from_stride != -1 || count < lanes<T>)
      return copy_run(to, to_stride, from, from_stride, count);
    T* const to_lowest = to_stride < 0 ? to - count + 1 : to;
    const T* const from_last = (from_stride < 0 ? from + 1 : from + count) - lanes<T>;
    sweep_with_overlap<T>(
        count, [&](auto at) { return load(reals(from_last - at.i)); },
        [&](auto at, V v) { at.store(to_lowest, last_element_first<T>(v)); });
  }

  /// Leaves the block's columns in W, before its swap.
  AOCL_INLINE PivotBlock choose(Index k) const {
    // (1 + √17) / 8 makes the bound on growth the same for both kinds of block.
    constexpr auto alpha = static_cast<R>(0.6403882032022076);
    const auto [in_column, r] = bring_up_to_date(k, k, k);
    const R on_diagonal = abs1(w_(k, k));
    if (!(on_diagonal < alpha * in_column)) return {k, 1, k};

    const R under = bring_up_to_date(k, r, k + 1).size;
    w_(k, k + 1) = conjugate_if(hermitian_, w_(r, k));
    const R in_row = under > in_column ? under : in_column;
    if (on_diagonal >= alpha * in_column * (in_column / in_row)) return {k, 1, k};
    if (!(abs1(w_(r, k + 1)) >= alpha * in_row)) return {k, 2, r};
    copy_either_way(&w_(top_of(k), k), 1, &w_(top_of(k), k + 1), 1, end_ - top_of(k));
    return {k, 1, r};
  }

  /// Puts rows k and on of column j of what remains into a column of W. Returns the first of its
  /// largest elements outside rows k and j. NaN and 0 never win.
  [[gnu::noinline, gnu::flatten]] Largest bring_up_to_date(Index k, Index j, Index place) const {
    T* const x = &w_(0, place);
    const Index top = top_of(k);
    clear_vectors(x + top, lanes<T>);
    clear_vectors(x + end_ - lanes<T>, lanes<T>);
    copy_either_way(x + k, 1, &a_(j, k), a_.col_stride, j - k);
    for (Index i = k; ComplexScalar<T> && hermitian_ && i < j; ++i) x[i] = conjugate(x[i]);
    copy_either_way(x + j, 1, &a_(j, j), a_.row_stride, a_.rows - j);

    Rows lane_rows;
    unrolled<lanes<R>>([&](int lane) { lane_rows[lane] = lane / parts<T>; });
    V best{};
    Rows where{};
    const auto minus_u = [row = &w_(j, 0), stride = w_.col_stride, hermitian = hermitian_](
                             Index l) { return -conjugate_if(hermitian, row[l * stride]); };
    subtract_columns(
        x + top, end_ - top, &l_(top, 0), l_.col_stride, k, minus_u, [&](Index i, V v) {
          const Rows rows = lane_rows + static_cast<Row>(top + i);
          V sizes = ComplexScalar<T> ? absolute(v) + swap_parts(absolute(v)) : absolute(v);
          sizes = rows > static_cast<Row>(k) ? sizes : V{};
          sizes = rows < static_cast<Row>(a_.rows) ? sizes : V{};
          sizes = rows == static_cast<Row>(j) ? V{} : sizes;
          where = sizes > best ? rows : where;
          best = greater(sizes, best);
          return v;
        });
    if (ComplexScalar<T> && hermitian_) x[j] = std::real(x[j]);
    const V most = fold_lanes<parts<T>>(best, [](V a, V b) { return greater(a, b); });
    where = best == most ? where : Rows{} + static_cast<Row>(a_.rows);
    return {most[0], fold_lanes<parts<T>>(where, [](Rows a, Rows b) { return a < b ? a : b; })[0]};
  }

  /// Swaps row and column i with p. Column i of A is not needed again.
  AOCL_INLINE void exchange(Index k, Index i, Index p) const {
    a_(p, p) = hermitian_ ? T{std::real(a_(i, i))} : a_(i, i);
    for (Index between = i + 1; between < p; ++between)
      a_(p, between) = conjugate_if(hermitian_, a_(between, i));
    if (const Index count = a_.rows - p - 1; count > 0) {
      const bool is_backwards = a_.row_stride < 0;
      const Index from = is_backwards ? a_.rows - 1 : p + 1;
      const Index stride = is_backwards ? -a_.row_stride : a_.row_stride;
      copy_either_way(&a_(from, p), stride, &a_(from, i), stride, count);
    }
    // Nor are the earlier columns' rows i.
    for (Index j = 0; j < k; ++j) {
      l_(p, j) = l_(i, j);
      w_(p, j) = w_(i, j);
    }
    for (Index j = k; j <= i; ++j) std::swap(w_(i, j), w_(p, j));
  }

  /// The block's columns of L = W D⁻¹.
  AOCL_INLINE void divide_by_block(Index k, Index size) const {
    const flame::Matrix<T> d = w_.block(k, k, size, size);
    const T divisor = d(size - 1, 0);
    const Index rest = a_.rows - k - size;
    R* const l = reals(&l_(0, k));
    const R* const w = reals(&w_(0, k));
    const Index first = top_of(k) * parts<T>;
    const Index end = end_ * parts<T>;
    if (!has_safe_reciprocal(divisor) || a_.rows <= tuned::tiny::most_divided) {
      for (Index j = k; j < k + size; ++j)
        copy_either_way(&l_(top_of(k), j), 1, &w_(top_of(k), j), 1, end_ - top_of(k));
      if (size == 2 || divisor != T{0})
        flame::solve_pivot_block<T>(d, hermitian_, true,
                                    l_.block(k + size, k, rest, size).transposed());
    } else if (size == 1) {
      const Factor<T> inverse(reciprocal(divisor));
      for (Index i = first; i < end; i += lanes<R>) store(l + i, inverse.times(load(w + i)));
    } else {
      const flame::PivotPair<T> pair(d, hermitian_, true);
      const Factor<T> by_over(reciprocal(pair.over)), by_under(reciprocal(pair.under));
      const Factor<T> by_first(pair.first), by_second(pair.second), inverse(pair.inverse);
      for (Index i = first; i < end; i += lanes<R>) {
        const V u = by_over.times(load(w + i));
        const V v = by_under.times(load(w + w_.col_stride * parts<T> + i));
        store(l + i, inverse.times(by_second.times_plus(u, -v)));
        store(l + l_.col_stride * parts<T> + i, inverse.times(by_first.times_plus(v, -u)));
      }
    }
  }

  const flame::Matrix<T> a_;
  const bool hermitian_;
  const flame::Matrix<T> l_;
  const flame::Matrix<T> w_;
  /// The rows of A, made up to whole vectors.
  const Index end_;
};

template <Scalar T>
[[gnu::flatten]] Index ldl_panel(const flame::Matrix<T>& a, bool hermitian, Index width,
                                 const flame::Matrix<T>& l, const flame::Matrix<T>& w,
                                 PivotBlock* blocks) {
  const LdlPanel<T> panel(a, hermitian, l, w);
  Index count = 0;
  for (Index k = 0; k < width; k += blocks[count++].size) blocks[count] = panel.eliminate(k);
  return count;
}

template <Scalar T>
consteval flame::LdlKernels<T> make(flame::LdlKernels<T> /*type*/) {
  return {ldl_panel<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(flame::LdlKernels, make)
