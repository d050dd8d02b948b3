#include "blis/level3/scratch.hpp"
#include "blis/level3/shared_factor.hpp"
#include "core/settings/settings.hpp"
#include "core/threads/share_work.hpp"
#include "generated/tuned/distributed.hpp"
#include "scalapack/products/products.hpp"

namespace aocl::scalapack {
namespace {

/// Shares the pieces among this rank's threads. Messages get a turn after each thread has done one.
template <Scalar T>
void for_each_piece(Index pieces, Index rows, const auto& work) {
  const Index threads = settings().usable_threads();
  for (Index first = 0; first < pieces; first += threads) {
    share_work(smaller(threads, pieces - first), {threads}, blis::blas_scratch_bytes<T>(rows),
               [&](Index i) { work(first + i); });
    keep_messages_moving();
  }
}

/// The rectangle under the columns is one product, and the triangle above it goes by halves.
/// B has this rank's part of these columns alone.
template <Scalar T>
void add_lower_by_halves(const DistributedMatrix<T>& c, Range cols, T alpha, const Operand<T>& a,
                         const Operand<T>& b) {
  const Index skipped = c.cols.before(cols.first);
  const auto add = [&](Range rows, Range some, bool is_triangle) {
    const Range down = c.rows.local(rows);
    const Range across = c.cols.local(some);
    if (down.size == 0 || across.size == 0) return;
    const Matrix<T> part = c.local.block(down.first, across.first, down.size, across.size);
    const Operand<T> left = a.block(down.first, 0, down.size, a.cols);
    const Operand<T> right = b.block(0, across.first - skipped, b.rows, across.size);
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

/// Each block of columns is one product from its diagonal down. If there are enough of them to keep
/// the threads busy, A is packed once for all.
template <Scalar T>
void add_lower_by_blocks(const DistributedMatrix<T>& c, Range cols, T alpha, const Operand<T>& a,
                         const Operand<T>& b) {
  std::vector<Range> blocks;
  c.cols.part(cols).for_each_run([&](Range run, Index /*place*/) {
    blocks.push_back({cols.first + run.first, run.size});
  });
  const auto part_of_b = [&](Range block) {
    const Index first = b.cols == c.cols.size ? block.first : c.cols.before(block.first);
    return b.block(0, first, b.rows, block.size);
  };
  if (std::ssize(blocks) <= settings().usable_threads()) {
    for (const Range block : blocks) add_lower_by_halves(c, block, alpha, a, part_of_b(block));
    return;
  }
  const Index top = c.rows.before(blocks[0].first);
  blis::SharedFactor<T> packed(a.rows - top, a.cols, false);
  packed.set(a.block(top, 0, a.rows, a.cols));
  for_each_piece<T>(std::ssize(blocks), a.rows, [&](Index i) {
    const auto [first, width] = blocks[i];
    const blis::Structure triangle{blis::Structure::c, true};
    packed.multiply(alpha, part_of_b(blocks[i]), 1, c.from(first, first).local, {0, width},
                    c.rows.is_mine(first) ? triangle : blis::Structure{});
  });
}

}  // namespace

template <Scalar T>
void add_local_product(const Matrix<T>& c, Exactly<T> alpha, const Operand<T>& a,
                       const Operand<T>& b) {
  if (c.empty() || a.cols == 0) return;
  if (c.is_row_major() && c.cols > 1 && c.rows > 1)
    return add_local_product(c.transposed(), alpha, b.transposed(), a.transposed());
  constexpr Index piece = tuned::distributed::product_columns;
  if (c.cols <= 2 * piece || c.rows < tuned::distributed::least_rows_for_turns ||
      a.cols > widest_block) {
    flame::multiply(c, alpha, a, b, 1);
    return keep_messages_moving();
  }
  blis::SharedFactor<T> packed(a.rows, a.cols, false);
  packed.set(a);
  for_each_piece<T>(ceil_div(c.cols, piece), c.rows, [&](Index i) {
    packed.multiply(alpha, b, 1, c, {i * piece, smaller(piece, c.cols - i * piece)});
  });
}

template <Scalar T>
void add_lower_product(const DistributedMatrix<T>& c, Range cols, Exactly<T> alpha,
                       const Operand<T>& a, const Operand<T>& b) {
  if (goes_by_blocks(c)) return add_lower_by_blocks(c, cols, alpha, a, b);
  add_lower_by_halves(c, cols, alpha, a, b.block(0, c.cols.before(cols.first), b.rows, b.cols));
}

AOCL_INSTANTIATE_FUNCTION(add_local_product);
AOCL_INSTANTIATE_FUNCTION(add_lower_product);

}  // namespace aocl::scalapack
