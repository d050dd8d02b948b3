// Which path a general product takes. thin_plan.hpp and gemm_plan.hpp have the details of two.
#pragma once

#include "blis/kernels/gemm.hpp"
#include "core/memory/cache_sets.hpp"
#include "core/settings/settings.hpp"
#include "generated/tuned/small_product.hpp"

namespace aocl::blis {

enum class GemmPath : std::uint8_t {
  /// There is nothing to add to beta C.
  scale_only,
  strassen,
  /// One call of a kernel, on the operands as they lie.
  direct,
  /// The same with the same bits, but threads share the columns if any will come.
  direct_on_threads,
  /// One call of the kernel of dot products, for a small C whose operands are dense in depth.
  dots,
  /// A small product whose A needs packing, which takes too little room to be worth a workspace.
  packed_on_stack,
  /// C has few rows or columns, so the large operand is read in place, and just once.
  thin,
  blocked,
};

/// Our own algorithms never take Strassen's method, since their error bounds rest on those of the
/// plain product. And they leave small products whole, since they have coarser work to share.
enum class Caller : std::uint8_t { library, user };

/// Whether dot products cost less than packing A for tiles. Both sides count steps of one lane.
AOCL_INLINE bool are_dots_cheaper(Index m, Index n, Index k, Index lanes) {
  namespace costs = tuned::small_product;
  return m * n * (k + k / costs::dot_steps_per_extra + costs::dot_end_cost * lanes) <
         in_whole_vectors(m, lanes) * k *
             (larger(n, costs::least_busy_columns) + costs::packing_cost);
}

/// For C := alpha A B + beta C, where a row-major C has been transposed with the whole product.
template <Scalar T>
AOCL_INLINE GemmPath path_of(const Settings& now, Caller caller, T alpha, const Operand<T>& a,
                             const Operand<T>& b, const MatrixView<T>& c) {
  namespace limits = tuned::small_product;
  const Index m = c.rows;
  const Index n = c.cols;
  const Index k = a.cols;
  if (m == 0 || n == 0 || k == 0 || alpha == T{0}) return GemmPath::scale_only;
  if (caller == Caller::user && now.strassen_from &&
      smaller(k, smaller(m, n)) >= *now.strassen_from) [[unlikely]]
    return GemmPath::strassen;

  // Where a tall A runs across C, one of them is transposed, and in a shallow product A is smaller.
  const bool packs_a = m >= n && a.row_stride != 1 && k < limits::least_depth_by_width * n;
  const GemmPath general = smaller(m, n) <= limits::most_width(now.target) && !packs_a
                               ? GemmPath::thin
                               : GemmPath::blocked;

  const auto [mc, kc, nc] = now.blocks_for<T>();
  const bool is_small = m <= smaller(limits::most_side, mc) &&
                        n <= smaller(limits::most_side, nc) &&
                        k <= smaller(limits::most_side, kc) &&
                        m * n * k <= limits::most_volume / (bytes_of<T> * parts<T>);
  if (!is_small || !c.has_dense_columns()) return general;
  if (a.has_dense_columns() &&
      (!columns_collide<T>(a.col_stride) || smaller(k, n) <= limits::most_colliding)) {
    const bool may_share =
        caller == Caller::user && m * n >= limits::least_shared_area && now.threads > 1;
    return may_share ? GemmPath::direct_on_threads : GemmPath::direct;
  }
  const GemmKernels<T>& kernels = gemm_kernels<T>(now.target);
  if (a.col_stride == 1 && b.row_stride == 1 && are_dots_cheaper(m, n, k, kernels.vector_length))
    return GemmPath::dots;
  // If B has dense rows too, the thin path transposes C, which may be much smaller than A.
  if (b.col_stride == 1 &&
      k >= limits::least_turned_aspect * larger(larger(m, n), limits::least_busy_columns))
    return general;
  const Index tile_rows = kernels.tile_rows;
  const Index height = m <= tile_rows ? tile_rows : round_up(m, tile_rows);
  return height * k * bytes_of<T> <= limits::stack_bytes ? GemmPath::packed_on_stack : general;
}

/// For a product that takes that path, with `least` as its shortest side.
inline int strassen_levels(const Settings& now, Index least) {
  return least / 2 >= now.strassen_from ? 2 : 1;
}

}  // namespace aocl::blis
