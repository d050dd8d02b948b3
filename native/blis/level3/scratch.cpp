#include "blis/level3/scratch.hpp"

#include "blis/level3/blocked_product.hpp"
#include "blis/level3/thin_product.hpp"
#include "blis/level3/triangular_block.hpp"
#include "generated/target_descriptors.hpp"

namespace aocl::blis {

template <Scalar T>
Index blas_scratch_bytes(Index longest) {
  const BlockSizes& sizes = settings().blocks_for<T>();
  const Index side = smaller(longest, max_block_size) + most_tile_rows;
  const Index blocks = larger(BlockedProduct<T>::most_scratch(sizes, side),
                              ThinProduct<T>::most_scratch(settings().target)) +
                       TriangularBlock<T>::most_scratch(sizes);
  // No product needs more than a copy of each of its three matrices.
  return smaller(3 * side * side, blocks) * bytes_of<T>;
}

AOCL_INSTANTIATE_FUNCTION(blas_scratch_bytes);

}  // namespace aocl::blis
