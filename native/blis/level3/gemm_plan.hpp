// The decisions behind a blocked product: how deep a block, and what to pack.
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
};

using tuned::product::thin;

/// The size of the fewest equal parts, in multiples of `unit`, that cover `length` with about
/// `limit` in each at most. Equal parts leave no sliver at the end.
inline Index even_part(Index length, Index limit, Index unit) {
  if (length <= limit) return round_up(length, unit);
  const Index units = ceil_div(length, unit);
  return ceil_div(units, ceil_div(units, std::max<Index>(limit / unit, 1))) * unit;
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
  if (microseconds < tuned::product::least_shared_microseconds) return 1;
  return smaller(larger(microseconds / tuned::product::microseconds_per_thread, 2), most);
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
inline bool repays_teams(Index m, Index n, Index microseconds_each) {
  return smaller(m, n) > thin && microseconds_each >= tuned::product::microseconds_per_team_member;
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
  const Index mc = larger(sizes.mc, sizes.mc * sizes.kc / 2 / kc);
  // A cancellation is seen between blocks of C, whose first touch is slow however shallow they are.
  constexpr Index most_area = Index{1} << 22;
  const Index nc = smaller(sizes.nc, larger(most_area / mc, thin));
  return {.blocks = {mc, kc, nc}, .pack_a = true, .pack_b = pack_b};
}

inline GemmPlan plain_plan(const BlockSizes& sizes, Index k, bool pack_b) {
  return plan_with_depth(sizes, even_part(k, sizes.kc, 1), pack_b);
}

template <Scalar T>
GemmPlan plan_gemm(const BlockSizes& sizes, const Operand<T>& a, const Operand<T>& b) {
  return plain_plan(sizes, a.cols, repays_packing_b(sizes, a.rows, b));
}

}  // namespace aocl::blis
