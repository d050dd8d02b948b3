#include "blis/kernels/outer_product.hpp"

#include "blis/kernels/far_columns.hpp"
#include "core/arithmetic.hpp"
#include "core/memory/prefetch.hpp"
#include "core/simd/products.hpp"
#include "generated/tuned/level2.hpp"

namespace aocl::AOCL_TARGET {
namespace {

/// `Count` columns of A, and what each adds of x.
template <Scalar T, int Count>
class OuterColumns {
 public:
  AOCL_INLINE OuterColumns(const blis::OuterProduct<T>& p, Index first) {
    unrolled<Count>([&](int j) {
      columns_[j] = p.a.data + (first + j) * p.a.col_stride;
      factors_[j] =
          Factor<T>(times(p.alpha, conjugate_if(p.conjugate_y, p.y[first + j])), p.conjugate_x);
    });
  }

  template <bool IsFar>
  AOCL_INLINE void add_aligned(Index rows, const T* x) const {
    sweep<IsFar ? ways_of_a_line : 1>(rows, columns_[0], [&](int way, auto at) {
      if (IsFar && way == 0)
        prefetch<Cache::l2>(columns_[0] + at.i + tuned::level2::ger_lead / bytes_of<T>);
      write(at, sums_at(at, x));
    });
  }

  /// For at least a vector of rows. A masked one would reach into the next column.
  AOCL_INLINE void add_unaligned(Index rows, const T* x) const {
    sweep_with_overlap<T>(
        rows, [&](auto at) { return sums_at(at, x); },
        [&](auto at, const Sums& sums) { write(at, sums); });
  }

 private:
  struct Sums {
    Vector<Real<T>> of[Count];
  };

  AOCL_INLINE Sums sums_at(auto at, const T* x) const {
    const auto weights = at.load(x);
    Sums sums;
    unrolled<Count>(
        [&](int j) { sums.of[j] = factors_[j].times_plus(weights, at.load(columns_[j])); });
    return sums;
  }

  AOCL_INLINE void write(auto at, const Sums& sums) const {
    unrolled<Count>([&](int j) { at.store(columns_[j], sums.of[j]); });
  }

  T* columns_[Count];
  Factor<T> factors_[Count];
};

template <Scalar T>
[[gnu::flatten]] void add_outer(const blis::OuterProduct<T>& p) {
  const auto [data, rows, cols, row_stride, col_stride] = p.a;
  const bool is_in_cache = rows * cols * bytes_of<T> < tuned::level2::ger_cache_bytes;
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

/// Sets each vector of a column, which has at least one, to `value(at)`. The ends overlap the
/// aligned vectors between them. Masks would reach into the next packed column, and wait for its
/// stores.
template <Scalar T, class Value>
AOCL_INLINE void overwrite_column(Index rows, T* column, const Value& value) {
  const WholeVector<T> first{0};
  const WholeVector<T> last{rows - lanes<T>};
  const auto head = value(first);
  const Index skew = reinterpret_cast<std::uintptr_t>(column) % vector_bytes / sizeof(T);
  WholeVector<T> at{lanes<T> - skew};
  for (; at.i + 2 * lanes<T> <= last.i; at.i += 2 * lanes<T>) {
    const WholeVector<T> next{at.i + lanes<T>};
    const auto one = value(at);
    const auto other = value(next);
    at.store(column, one);
    next.store(column, other);
  }
  if (at.i + lanes<T> <= last.i) {
    at.store(column, value(at));
    at.i += lanes<T>;
  }
  const auto tail = value(last);
  if (at.i < last.i) at.store(column, value(at));
  first.store(column, head);
  last.store(column, tail);
}

template <Scalar T, int Rank>
[[gnu::flatten]] void add_of_rank(const blis::SymmetricUpdate<T>& given, Range cols) {
  const blis::SymmetricUpdate<T> p = given;  // Stores to A cannot change a copy.
  const T* const vectors[]{p.x, Rank == 1 ? p.x : p.y};
  const T alphas[]{p.alpha, conjugate_if(p.hermitian, p.alpha)};
  T* column = p.data + cols.first * p.step + p.growth * (cols.first * (cols.first + 1) / 2);
  for (Index j = cols.first; j < cols.end(); ++j, column += p.step + p.growth * j) {
    const Range rows = p.lower ? Range{j, p.order - j} : Range{0, j + 1};
    T scalars[Rank];
    unrolled<Rank>([&](int r) {
      scalars[r] = times(alphas[r], conjugate_if(p.hermitian, vectors[1 - r][j]));
    });
    if (rows.size < lanes<T>) {
      for (Index i = rows.first; i < rows.end(); ++i) {
        T terms = times(scalars[0], p.x[i]);
        if constexpr (Rank == 2) terms += times(scalars[1], p.y[i]);
        column[i] += conjugate_if(p.conjugated, terms);
      }
    } else {
      Factor<T> factors[Rank];
      unrolled<Rank>([&](int r) {
        factors[r] = Factor<T>(conjugate_if(p.conjugated, scalars[r]), p.conjugated);
      });
      overwrite_column(rows.size, column + rows.first, [&](auto at) {
        auto sum = at.load(column + rows.first);
        unrolled<Rank>(
            [&](int r) { sum = factors[r].times_plus(at.load(vectors[r] + rows.first), sum); });
        return sum;
      });
    }
    if (ComplexScalar<T> && p.hermitian) reals(column + j)[1] = 0;
  }
}

template <Scalar T>
void add_to_triangle(const blis::SymmetricUpdate<T>& p, Range cols) {
  p.y == nullptr ? add_of_rank<T, 1>(p, cols) : add_of_rank<T, 2>(p, cols);
}

template <Scalar T>
consteval blis::OuterProductKernels<T> make(blis::OuterProductKernels<T> /*type*/) {
  return {add_outer<T>, add_to_triangle<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(blis::OuterProductKernels, make)
