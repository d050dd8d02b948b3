// The decisions behind a blocked product: which way round, how deep a block, what to pack.
#pragma once

#include <algorithm>

#include "blis/kernels/gemm.hpp"
#include "blis/level3/grid.hpp"
#include "core/cpu/profile.hpp"
#include "core/memory/cache_sets.hpp"
#include "core/threads/thread_pool.hpp"
#include "generated/tuned/product.hpp"

namespace aocl::blis {

/// It depends on the whole problem and never on the number of threads: `kc` decides where partial
/// sums are rounded into C.
struct GemmPlan {
  BlockSizes blocks;
  bool pack_a;
  bool pack_b;
  /// Whether the time goes into reading A from memory, so that A is what to prefetch.
  bool stream_a;
};

using tuned::product::thin;

/// The size of the fewest equal parts, in multiples of `unit`, that cover `length` with about
/// `limit` in each at most. Equal parts leave no sliver at the end.
inline Index even_part(Index length, Index limit, Index unit) {
  if (length <= limit) return round_up(length, unit);
  const Index units = ceil_div(length, unit);
  return ceil_div(units, ceil_div(units, std::max<Index>(limit / unit, 1))) * unit;
}

/// Against a thin operand the large one is read just once, and that is fastest down dense columns.
/// In a deep product it is worth transposing C, through a buffer, to have them.
template <Scalar T>
bool is_better_transposed(const Operand<T>& a, const Operand<T>& b) {
  constexpr Index deep = tuned::product::least_transposed_depth;
  const auto is_large_by_rows = [](const Operand<T>& x, Index length) {
    return length > tuned::product::most_untransposed_length && x.col_stride == 1 &&
           x.row_stride != 1;
  };
  return a.cols >= deep && ((b.cols <= thin && is_large_by_rows(a, a.rows)) ||
                            (a.rows <= thin && is_large_by_rows(b, b.cols)));
}

/// About how long one core of a Zen takes over a product. A thin one waits for its operands.
template <Scalar T>
Index microseconds_for(const GemmKernels<T>& kernels, Index m, Index n, Index k) {
  constexpr double multiply_adds_in_one = tuned::product::multiply_adds_in_a_microsecond;
  const auto area = [](Index rows, Index cols) {
    return static_cast<double>(rows) * static_cast<double>(cols);
  };
  const double multiply_adds =
      area(ceil_div(m, kernels.vector_length), n) * static_cast<double>(k) * parts<T>;
  const double bytes = (area(m, k) + area(k, n) + 2 * area(m, n)) * bytes_of<T>;
  const double longest =
      std::max(multiply_adds / multiply_adds_in_one, bytes / bytes_in_a_microsecond);
  return static_cast<Index>(std::min(longest, 1e12));
}

/// Each thread must get enough work to repay moving its data between caches.
inline Index threads_that_pay(Index microseconds, Index most) {
  return std::clamp<Index>(microseconds / tuned::product::microseconds_per_thread, 1, most);
}

/// The same, or one if no helper would come. Threads that each pack the same symmetric or
/// triangular matrix need more work to gain.
inline Index threads_at_hand(Index microseconds, Index most, bool repeats_packing) {
  const Index threads =
      threads_that_pay(repeats_packing ? microseconds * 2 / 3 : microseconds, most);
  return threads > 1 && finds_help({threads, microseconds}) ? threads : 1;
}

/// In a team, data that one core wrote is read by others, and tasks are handed out as they come.
/// That takes a product of some size, which is not bound by memory.
inline bool repays_teams(const GemmPlan& plan, Index m, Index n, Index microseconds_each) {
  return !plan.stream_a && smaller(m, n) > thin &&
         microseconds_each >= tuned::product::microseconds_per_team_member;
}

/// Dense columns of B serve as they are, until so many blocks of A pass by that a copy is free. So
/// does any B whose blocks span little enough memory to stay in L2.
template <Scalar T>
bool repays_packing_b(const BlockSizes& sizes, Index m, const MatrixView<const T>& b) {
  const bool serves = b.has_dense_columns() ||
                      smaller(b.rows, sizes.kc) * std::abs(b.row_stride) <= sizes.mc * sizes.kc / 2;
  return m > smaller(serves ? tuned::product::most_rows_past_unpacked_b : thin,
                     tuned::product::most_blocks_past_unpacked_b * sizes.mc);
}

/// The block of A keeps its area, so a shallow one is tall, and C is then read in long runs.
inline GemmPlan plan_with_depth(const BlockSizes& sizes, Index kc, bool pack_b) {
  const Index mc = std::max(
      sizes.mc, sizes.mc * sizes.kc / 2 / kc);  // A cancellation is seen between blocks of C, whose
                                                // first touch is slow however shallow they are.
  constexpr Index most_area = Index{1} << 22;
  const Index nc = smaller(sizes.nc, larger(most_area / mc, thin));
  return {.blocks = {mc, kc, nc}, .pack_a = true, .pack_b = pack_b, .stream_a = false};
}

/// For products with a structure, whatever their shape.
inline GemmPlan plain_plan(const BlockSizes& sizes, Index k, bool pack_b) {
  return plan_with_depth(sizes, even_part(k, sizes.kc, 1), pack_b);
}

template <Scalar T>
GemmPlan plan_gemm(const GemmKernels<T>& kernels, const BlockSizes& sizes, const Operand<T>& a,
                   const Operand<T>& b) {
  const Index m = a.rows;
  const Index k = a.cols;
  const Index n = b.cols;
  const Index l2_elements = sizes.mc * sizes.kc;
  const auto depth = [&](Index limit) { return even_part(k, std::max<Index>(limit, 1), 1); };

  if (n <= thin && a.has_dense_columns()) {
    const bool collides = columns_collide<T, 4>(a.col_stride) &&
                          k > tuned::product::most_colliding_depth && n > kernels.tile_cols;
    // The block is so small that even a single strip of tiles prefetches all of the next.
    constexpr Index run = tuned::product::streamed_lines * cache_line_bytes / bytes_of<T>;
    const Index mc = smaller(sizes.mc * (collides ? 2 : 4), run);
    const Index kc =
        depth(smaller(l2_elements, tuned::product::streamed_columns * run) / smaller(m, mc));
    return {.blocks = {mc, kc, sizes.nc}, .pack_a = collides, .pack_b = false, .stream_a = true};
  }

  // A short A gets deep blocks, so that B is read in long runs.
  const bool deepen = m <= thin && b.has_dense_columns();
  const Index kc = depth(deepen ? l2_elements / 2 / round_up(m, kernels.tile_rows) : sizes.kc);
  return plan_with_depth(sizes, kc, repays_packing_b(sizes, m, b));
}

}  // namespace aocl::blis
