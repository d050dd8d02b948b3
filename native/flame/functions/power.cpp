// A whole power by the bits of its exponent, from the highest: square, and for a 1 multiply by A.
#include <bit>

#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/functions/functions.hpp"
#include "flame/scratch.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {

template <Scalar T>
void power(const Matrix<T>& a, Index exponent) {
  if (exponent == 0) return fill_with_diagonal(whole(a), 0, 1);
  if (exponent == 1) return;
  const ScratchMatrix<T> both(a.rows, 2 * a.cols);
  Matrix<T> so_far = a;
  const auto multiply_by = [&](const Matrix<T>& factor) {
    const Matrix<T> product = both.columns({so_far.data == both.data ? a.cols : 0, a.cols});
    set_product(product, so_far, factor);
    so_far = product;
  };
  const auto bits = static_cast<int>(std::bit_width(static_cast<std::uint64_t>(exponent)));
  for (int bit = bits - 2; bit >= 0 && !cancelled(); --bit) {
    multiply_by(so_far);
    if ((exponent >> bit & 1) != 0) multiply_by(a);
  }
  if (!cancelled()) assign(a, so_far);
}

AOCL_INSTANTIATE_FUNCTION(power);

}  // namespace aocl::flame
