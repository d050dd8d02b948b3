#include "flame/scratch.hpp"

#include "blis/level3/scratch.hpp"
#include "generated/tuned/level2.hpp"

namespace aocl::flame {

template <Scalar T>
Index bytes_to_reserve(const Scratch& scratch) {
  const auto [bytes, longer, shorter] = scratch;
  if (longer == 0) return bytes;
  // Level 2 makes up to three vectors dense, and sums a symmetric product in pieces.
  const Index pieces =
      smaller(shorter / tuned::level2::symv_piece_columns, tuned::level2::most_symv_pieces);
  const Scratch level2 = matrix_scratch<T>(longer, 3) + matrix_scratch<T>(shorter, pieces);
  // A complex algorithm may do real products too, and the host of a team packs two blocks of B.
  Index level3 = blis::blas_scratch_bytes<T>(longer);
  if (ComplexScalar<T>) level3 = larger(level3, blis::blas_scratch_bytes<Real<T>>(longer));
  return bytes + level2.bytes + (settings().threads > 1 ? 2 : 1) * level3;
}

AOCL_INSTANTIATE_FUNCTION(bytes_to_reserve);

}  // namespace aocl::flame
