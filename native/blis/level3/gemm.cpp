// Follows the path that gemm_path.hpp picks.
#include "blis/level3/gemm.hpp"

#include "blis/level1/matrix_copy.hpp"
#include "blis/level3/blocked_product.hpp"
#include "blis/level3/strassen.hpp"
#include "blis/level3/thin_product.hpp"
#include "core/threads/partition.hpp"
#include "generated/tuned/small_product.hpp"

namespace aocl::blis {

template <Scalar T>
void detail::multiply_packed_on_stack(const GemmKernels<T>& kernels, BlockProduct<T>& block,
                                      Index a_row_stride) {
  alignas(cache_line_bytes) Real<T> memory[tuned::small_product::stack_bytes / sizeof(Real<T>)];
  T* panels = reinterpret_cast<T*>(memory);
  kernels.pack_a({block.a, block.m, block.k, a_row_stride, block.a_col_stride}, panels);
  use_packed_a(kernels, panels, block);
  // A single panel is just a column-major matrix.
  block.m <= kernels.tile_rows ? kernels.multiply_small(block) : kernels.multiply(block, {});
}

template <Scalar T>
bool try_sharing_small(const Settings& now, const Product<T>& product) {
  const GemmKernels<T>& kernels = gemm_kernels<T>(now.target);
  const auto whole =
      in_place(kernels, product.alpha, product.a, product.b, product.beta, product.c);
  const Index microseconds = microseconds_for(kernels, whole.m, whole.n, whole.k);
  const Index threads = threads_at_hand(microseconds, now.usable_threads(), false);
  if (threads == 1) return false;
  const Division columns{whole.n, 1, threads};
  parallel_for(threads, {now.threads, microseconds},
               [&](Index part) { kernels.multiply_small(columns_of(whole, columns[part])); });
  return true;
}

template <Scalar T>
void detail::gemm_general(const Settings& now, GemmPath path, const Product<T>& product) {
  const GemmKernels<T>& kernels = gemm_kernels<T>(now.target);
  const auto& [alpha, a, b, beta, c, structure, packed_a, packed_above] = product;
  switch (path) {
    case GemmPath::scale_only:
      if (!c.empty()) scale_output(beta, c);
      return;
    case GemmPath::strassen:
      return strassen(strassen_levels(now, smaller(a.cols, smaller(c.rows, c.cols))), alpha, a, b,
                      beta, c);
    case GemmPath::direct_on_threads:
      if (try_sharing_small(now, product)) return;
      return kernels.multiply_small(in_place(kernels, alpha, a, b, beta, c));
    case GemmPath::dots:
      return kernels_for<DotKernels<T>>(now.target).multiply(as_dot_products(product, 0));
    case GemmPath::thin: return multiply_thin(now, product);
    default: return multiply_in_parallel(now, product, plan_gemm(now.blocks_for<T>(), a, b));
  }
}

AOCL_INSTANTIATE_FUNCTION(detail::multiply_packed_on_stack);
AOCL_INSTANTIATE_FUNCTION(try_sharing_small);
AOCL_INSTANTIATE_FUNCTION(detail::gemm_general);

}  // namespace aocl::blis
