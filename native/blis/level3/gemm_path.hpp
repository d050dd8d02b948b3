// Which path a general product takes. gemm_plan.hpp then has the blocks and packing of the last.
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
  /// A small product whose A needs packing, which takes too little room to be worth a workspace.
  packed_on_stack,
  blocked,
};

/// Our own algorithms never take Strassen's method, since their error bounds rest on those of the
/// plain product. And they leave small products whole, since they have coarser work to share.
enum class Caller : std::uint8_t { library, user };

/// For C := alpha A B + beta C, where a row-major C has been transposed with the whole product.
template <Scalar T>
AOCL_INLINE GemmPath path_of(const Settings& now, Caller caller, T alpha, const Operand<T>& a,
                             const MatrixView<T>& c) {
  namespace limits = tuned::small_product;
  const Index m = c.rows;
  const Index n = c.cols;
  const Index k = a.cols;
  if (m == 0 || n == 0 || k == 0 || alpha == T{0}) return GemmPath::scale_only;
  if (caller == Caller::user && now.strassen_from &&
      smaller(k, smaller(m, n)) >= *now.strassen_from) [[unlikely]]
    return GemmPath::strassen;

  const auto [mc, kc, nc] = now.blocks_for<T>();
  const bool is_small = m <= smaller(limits::most_side, mc) &&
                        n <= smaller(limits::most_side, nc) &&
                        k <= smaller(limits::most_side, kc) &&
                        m * n * k <= limits::most_volume / (bytes_of<T> * parts<T>);
  if (!is_small || !c.has_dense_columns()) return GemmPath::blocked;
  if (a.has_dense_columns() &&
      (!columns_collide<T>(a.col_stride) || smaller(k, n) <= limits::most_colliding)) {
    const bool may_share =
        caller == Caller::user && m * n >= limits::least_shared_area && now.threads > 1;
    return may_share ? GemmPath::direct_on_threads : GemmPath::direct;
  }
  const Index tile_rows = gemm_kernels<T>(now.target).tile_rows;
  const Index height = m <= tile_rows ? tile_rows : round_up(m, tile_rows);
  return height * k * bytes_of<T> <= limits::stack_bytes ? GemmPath::packed_on_stack
                                                         : GemmPath::blocked;
}

/// For a product that takes that path, with `least` as its shortest side.
inline int strassen_levels(const Settings& now, Index least) {
  return least / 2 >= now.strassen_from ? 2 : 1;
}

}  // namespace aocl::blis
