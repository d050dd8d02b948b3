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

template <Scalar T>
consteval blis::OuterProductKernels<T> make(blis::OuterProductKernels<T> /*type*/) {
  return {add_outer<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(blis::OuterProductKernels, make)
