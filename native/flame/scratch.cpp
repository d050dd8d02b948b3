#include "flame/scratch.hpp"

#include "flame/householder/block_reflector.hpp"
#include "flame/look_ahead.hpp"

namespace aocl::flame {

template <Scalar T>
Index scratch_bytes(Index rows, Index cols, Index others) {
  const Index shortest = smaller(rows, cols);
  if (shortest == 0) return 0;
  const Index longest = larger(rows, cols);
  const Index width = smaller(shortest, max_panel_width);
  // Any algorithm may have two panels and six vectors of its own, and two entries for each other
  // column.
  const Index own = (longest + most_column_padding) * (2 * width + 6) + 2 * others;
  const Index elements = own + packed_panels_scratch(longest, shortest, width) +
                         block_reflector_scratch(width, longest + others);
  // The BLAS runs on no more threads than it has work for, and no thread gets fewer elements than
  // this.
  constexpr Index least_share = 256;
  const Index threads = smaller(settings().threads, 1 + (longest + others) * width / least_share);
  return elements * bytes_of<T> + threads * blas_scratch_bytes<T>(larger(longest, others));
}

AOCL_INSTANTIATE_FUNCTION(scratch_bytes);

}  // namespace aocl::flame
