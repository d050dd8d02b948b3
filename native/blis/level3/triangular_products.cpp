// Every case is X := alpha X A⁻¹ or alpha X A, since one with A on the left is its transpose. The
// rows of X are independent, so each thread takes some. For an upper A and a slab s of columns:
//
//   solve, first slab to last:     X_s := X_s A_ss⁻¹,  then  X_after -= X_s A_s,after
//   multiply, last slab to first:  X_after += X_s A_s,after,  then  X_s := X_s A_ss
//
// A lower A mirrors that.
#include "blis/level3/triangular_products.hpp"

#include "blis/level2/dense_vector.hpp"
#include "blis/level2/triangular_vector.hpp"
#include "blis/level3/gemm.hpp"
#include "blis/level3/scratch.hpp"
#include "blis/level3/triangular_block.hpp"
#include "core/threads/partition.hpp"
#include "core/threads/thread_scratch.hpp"
#include "generated/tuned/product.hpp"
#include "generated/tuned/triangular_product.hpp"

namespace aocl::blis {
namespace {

template <Scalar T>
void apply_by_slabs(const Settings& now, bool solve, T alpha, const Triangle<T>& a,
                    MatrixView<const T> from, MatrixView<T> x) {
  const GemmKernels<T>& kernels = gemm_kernels<T>(now.target);
  const BlockSizes& sizes = now.blocks_for<T>();
  const Index n = x.cols;
  const Index slab =
      even_part(n, smaller(sizes.kc, tuned::product::slab_bytes / bytes_of<T>), kernels.tile_cols);
  const Index slabs = ceil_div(n, slab);
  const Index microseconds = microseconds_for(kernels, x.rows, n, n / 2);
  const Index threads = threads_at_hand(microseconds, now.usable_threads(), true);
  const Division shares{x.rows, kernels.vector_length,
                        smaller(threads, ceil_div(x.rows, kernels.vector_length))};

  const bool transposed = x.is_row_major();
  const Index max_rows = transposed ? n : shares.largest();
  const Index max_cols = transposed ? shares.largest() : n;
  GemmPlan plan = plain_plan(
      sizes, smaller(slab, sizes.kc),
      repays_packing_b(sizes, max_rows, transposed ? Operand<T>{x.transposed()} : a.matrix));
  plan.blocks.kc = slab;
  const BlockedProduct<T> update(kernels, plan, max_rows, max_cols,
                                 !transposed && !x.has_dense_columns());
  const TriangularBlock<T> diagonal(now.target, solve, slab);
  const Index scratch_size =
      std::max(diagonal.scratch_size(), slabs > 1 ? update.scratch_size() : 0);

  parallel_with_scratch<T>(
      shares.parts, {now.threads, microseconds}, scratch_size, [&](Index part, T* scratch) {
        const auto mine = x.block(shares[part].first, 0, shares[part].size, n);
        if (from.data != x.data)
          copy_on_this_thread<T>(now.target, T{1},
                                 {from.block(shares[part].first, 0, mine.rows, n)}, mine);
        for (Index step = 0; step < slabs && !cancelled(); ++step) {
          const Index first = (solve == a.lower ? slabs - 1 - step : step) * slab;
          const Range here{first, smaller(slab, n - first)};
          const Range rest = a.lower ? Range{0, first} : Range{here.end(), n - here.end()};
          const auto x_here = mine.block(0, first, mine.rows, here.size);
          const auto add_to_rest = [&](T factor, T beta) {
            if (rest.size == 0) return;
            Product<T> product{factor,
                               {x_here},
                               a.matrix.block(first, rest.first, here.size, rest.size),
                               beta,
                               mine.block(0, rest.first, mine.rows, rest.size)};
            if (transposed) product = product.transposed();
            update.run(product, {0, product.c.rows}, {0, product.c.cols}, scratch);
          };
          // A solve applies alpha to every column in its first step.
          const T pending = solve && step > 0 ? T{1} : alpha;
          if (!solve) add_to_rest(alpha, T{1});
          diagonal.run(pending, a.diagonal_block(here), x_here, scratch);
          if (solve) add_to_rest(T{-1}, pending);
        }
      });
}

/// One row of X is a matter for level 2, which takes an A with dense rows or columns.
template <Scalar T>
void apply_to_one_row(const Settings& now, bool solve, T alpha, const Triangle<T>& a,
                      MatrixView<const T> from, MatrixView<T> x) {
  const bool by_columns = a.matrix.row_stride == 1;
  const bool lower = a.lower == by_columns;
  const Index n = x.cols;
  const Band<const T> transpose{.data = a.matrix.data,
                                .rows = n,
                                .cols = n,
                                .below = lower ? n : 0,
                                .above = lower ? 0 : n,
                                .step = by_columns ? a.matrix.col_stride : a.matrix.row_stride,
                                .growth = 0,
                                .transposed = by_columns,
                                .conjugated = a.matrix.conjugated,
                                .lower = lower,
                                .unit = a.unit};
  const DenseVector<T> dense(row(x, 0));
  if (from.data != x.data || alpha != T{1})
    copy_on_this_thread<T>(now.target, alpha, {from.transposed()}, dense.as_column());
  (solve ? solve_triangular_vector<T> : multiply_triangular_vector<T>)(transpose,
                                                                       {dense.data(), n, 1});
}

/// A few rows do too little with each element of A to repay packing it. Halving leaves nearly all
/// of A to gemm, which streams it from where it lies.
template <Scalar T>
struct FewRows {
  bool solve;
  Index leaf;
  TriangularBlock<T> block;
  T* scratch;

  void apply(T alpha, const Triangle<T>& a, MatrixView<T> x) const {
    const Index n = x.cols;
    if (n <= leaf) return block.run(alpha, a, x, scratch);
    if (cancelled()) return;
    const Index half = smaller(round_up(n / 2, tuned::triangular_product::cut_unit), n - 1);
    // The late columns of the result depend on the early ones.
    Range early{0, half};
    Range late{half, n - half};
    if (a.lower) std::swap(early, late);
    const Operand<T> coupling = a.matrix.block(early.first, late.first, early.size, late.size);
    const Range first = solve ? early : late;
    const Range second = solve ? late : early;
    apply(alpha, a.diagonal_block(first), x.columns(first));
    gemm<T>(solve ? T{-1} : alpha, {x.columns(early)}, coupling, solve ? alpha : T{1},
            x.columns(late));
    apply(solve ? T{1} : alpha, a.diagonal_block(second), x.columns(second));
  }
};

/// X starts as a copy of `from`, unless it is that.
template <Scalar T>
void apply_from_the_right(bool solve, T alpha, const Triangle<T>& a, MatrixView<const T> from,
                          MatrixView<T> x) {
  if (x.empty()) return;
  if (alpha == T{0}) return scale_output(alpha, x);
  const Settings& now = settings();
  const Index n = x.cols;
  if (x.rows == 1 && smaller(a.matrix.row_stride, a.matrix.col_stride) == 1)
    return apply_to_one_row(now, solve, alpha, a, from, x);

  namespace limits = tuned::triangular_product;
  const Index widest = smaller(now.blocks_for<T>().kc, tuned::product::slab_bytes / bytes_of<T>);
  const Index leaf = smaller(n, smaller(widest, limits::leaf));
  const bool is_few = x.rows <= limits::most_few_rows(n);
  const bool is_small = n == leaf && x.rows * n * n <= limits::most_unplanned_volume;
  if (!is_few && !is_small) return apply_by_slabs(now, solve, alpha, a, from, x);

  std::optional<Reservation> for_products;
  if (n > leaf) for_products.emplace(blas_scratch_bytes<T>(larger(n, x.rows)));
  const TriangularBlock<T> block(now.target, solve, leaf);
  const Workspace scratch(block.scratch_size() * bytes_of<T>);
  if (from.data != x.data) copy_on_this_thread<T>(now.target, T{1}, {from}, x);
  FewRows<T>{solve, leaf, block, scratch.as<T>()}.apply(alpha, a, x);
}

}  // namespace

template <Scalar T>
void solve_triangular(bool left, T alpha, Triangle<T> a, MatrixView<const T> b, MatrixView<T> x) {
  if (!left) return apply_from_the_right(true, alpha, a, b, x);
  apply_from_the_right(true, alpha, a.transposed(), b.transposed(), x.transposed());
}

template <Scalar T>
void multiply_triangular(bool left, T alpha, Triangle<T> a, MatrixView<T> b) {
  if (!left) return apply_from_the_right<T>(false, alpha, a, b, b);
  apply_from_the_right<T>(false, alpha, a.transposed(), b.transposed(), b.transposed());
}

#define AOCL_INSTANTIATE(T)                                                                 \
  template void solve_triangular(bool, T, Triangle<T>, MatrixView<const T>, MatrixView<T>); \
  template void multiply_triangular(bool, T, Triangle<T>, MatrixView<T>);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::blis
