#include "blis/shared_factor.hpp"
#include "core/share_work.hpp"
#include "flame/scratch.hpp"
#include "scalapack/products/products.hpp"

namespace aocl::scalapack {

/// A is packed once, and messages get a turn after each few columns.
template <Scalar T>
void add_local_product(const Matrix<T>& c, Exactly<T> alpha, const Operand<T>& a,
                       const Operand<T>& b) {
  if (c.empty() || a.cols == 0) return;
  if (c.is_row_major() && c.cols > 1 && c.rows > 1)
    return add_local_product(c.transposed(), alpha, b.transposed(), a.transposed());
  constexpr Index piece = 192;
  if (c.cols <= 2 * piece || c.rows < 16 || a.cols > widest_block) {
    flame::multiply(c, alpha, a, b, 1);
    return keep_messages_moving();
  }
  blis::SharedFactor<T> packed(a.rows, a.cols, false);
  packed.set(a);
  const Index threads = settings().usable_threads();
  for (Index first = 0; first < c.cols; first += threads * piece) {
    const Index pieces = smaller(threads, ceil_div(c.cols - first, piece));
    share_work(pieces, {threads}, flame::blas_scratch_bytes<T>(c.rows), [&](Index i) {
      const Index start = first + i * piece;
      packed.multiply(alpha, b, 1, c, {start, smaller(piece, c.cols - start)});
    });
    keep_messages_moving();
  }
}

/// The rectangle under the columns is one product, and the triangle above it goes by halves.
template <Scalar T>
void add_lower_product(const Spread<T>& c, Range cols, Exactly<T> alpha, const Operand<T>& a,
                       const Operand<T>& b) {
  const auto add = [&](Range rows, Range some, bool is_triangle) {
    const Range down = c.rows.local(rows);
    const Range across = c.cols.local(some);
    if (down.size == 0 || across.size == 0) return;
    const Matrix<T> part = c.local.block(down.first, across.first, down.size, across.size);
    const Operand<T> left = a.block(down.first, 0, down.size, a.cols);
    const Operand<T> right = b.block(0, across.first, b.rows, across.size);
    is_triangle ? flame::multiply_lower(part, alpha, left, right, 1)
                : add_local_product(part, alpha, left, right);
  };
  const auto add_triangle = [&](const auto& self, Range some) -> void {
    const Index blocks = ceil_div(some.size, c.cols.block);
    if (blocks <= 1) return add(some, some, true);
    const Range first{some.first, blocks / 2 * c.cols.block};
    const Range second{first.end(), some.size - first.size};
    self(self, first);
    add(second, first, false);
    self(self, second);
  };
  add_triangle(add_triangle, cols);
  add({cols.end(), c.rows.size - cols.end()}, cols, false);
}

AOCL_INSTANTIATE_FUNCTION(add_local_product);
AOCL_INSTANTIATE_FUNCTION(add_lower_product);

}  // namespace aocl::scalapack
