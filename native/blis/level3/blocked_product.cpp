#include "blis/level3/blocked_product.hpp"

#include "blis/level3/team_product.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "core/threads/thread_scratch.hpp"
#include "generated/target_descriptors.hpp"
#include "generated/tuned/product.hpp"

namespace aocl::blis {

template <Scalar T>
BlockedProduct<T>::BlockedProduct(const GemmKernels<T>& kernels, const GemmPlan& plan,
                                  Index max_rows, Index max_cols, bool buffer_c)
    : kernels_(kernels), plan_(plan) {
  BlockSizes& blocks = plan_.blocks;
  if (buffer_c) {
    constexpr Index buffer_elements = tuned::product::c_buffer;
    buffer_rows_ = max_rows = even_part(max_rows, 4 * blocks.mc, kernels.tile_rows);
    buffer_cols_ = max_cols =
        even_part(max_cols, smaller(blocks.nc, buffer_elements / max_rows), kernels.tile_cols);
  }
  blocks.mc = even_part(max_rows, blocks.mc, kernels.tile_rows);
  blocks.nc = even_part(max_cols, blocks.nc, kernels.tile_cols);
  b_offset_ = plan.pack_a ? whole_lines<T>(blocks.mc * blocks.kc) : 0;
  c_offset_ = b_offset_ + (plan.pack_b ? whole_lines<T>(blocks.kc * blocks.nc) : 0);
}

template <Scalar T>
Index BlockedProduct<T>::most_scratch(const BlockSizes& sizes, Index longest) {
  const auto [mc, kc, nc] = sizes;
  // A plan keeps the area of the block of A, but for rounding both its sides up.
  const Index of_a = 2 * (mc + most_tile_rows) * kc;
  const Index of_b = kc * smaller(nc + most_tile_cols, longest);
  // Four blocks of rows, which are tallest in a shallow product, and at least one tile of columns.
  const Index buffer_rows = smaller(4 * larger(mc, mc * kc / 2) + most_tile_rows, longest);
  return of_a + of_b + tuned::product::c_buffer + buffer_rows * most_tile_cols;
}

template <Scalar T>
void BlockedProduct<T>::run(const Product<T>& product, Range rows, Range cols, T* scratch) const {
  const auto c = product.c.block(rows.first, cols.first, rows.size, cols.size);
  if (buffer_rows_ == 0) return multiply(product, rows.first, cols.first, c, scratch);
  for (Index j = 0; j < c.cols; j += buffer_cols_) {
    for (Index i = 0; i < c.rows; i += buffer_rows_) {
      const auto part = c.block(i, j, buffer_rows_, buffer_cols_);
      const auto buffer = column_major(scratch + c_offset_, part.rows, part.cols, buffer_rows_);
      if (product.beta != T{0}) copy<T>(part, buffer);
      multiply(product, rows.first + i, cols.first + j, buffer, scratch);
      if (cancelled()) return;
      copy<T>(buffer, part);
    }
  }
}

/// `c` stands for the part of the product's C that starts at (top, left).
template <Scalar T>
void BlockedProduct<T>::multiply(const Product<T>& product, Index top, Index left, MatrixView<T> c,
                                 T* scratch) const {
  const auto [mc, kc, nc] = plan_.blocks;
  const Index k = product.a.cols;
  const bool is_triangle = product.structure.of == Structure::c;
  const Diagonal diagonal{top - left, product.structure.lower};
  T* b_panels = plan_.pack_b ? scratch + b_offset_ : nullptr;
  for (Index j = 0; j < c.cols; j += nc) {
    const Range cols{j, smaller(nc, c.cols - j)};
    Range rows = is_triangle ? diagonal.rows_in(cols, c.rows) : Range{0, c.rows};
    if (product.packed_a != nullptr) {
      const Index first = rows.first - rows.first % kernels_.tile_rows;
      rows = {first, rows.end() - first};
    }
    for (Index p = 0; p < k; p += kc) {
      const Range depth{p, smaller(kc, k - p)};
      if (plan_.pack_b) pack_block_of_b(kernels_, product, depth, {left + j, cols.size}, b_panels);
      for (Index i = rows.first; i < rows.end(); i += mc) {
        if (cancelled()) return;
        const Index m = smaller(mc, rows.end() - i);
        multiply_block<T>(kernels_, product, {{top + i, m}, {left + j, cols.size}, depth},
                          c.block(i, j, m, nc), {scratch, b_panels});
      }
    }
  }
}

template <Scalar T>
void multiply_in_parallel(const Settings& now, const Product<T>& product, const GemmPlan& plan) {
  const GemmKernels<T>& kernels = gemm_kernels<T>(now.target);
  const MatrixView<T>& c = product.c;
  const bool is_triangle = product.structure.of == Structure::c;
  // Along its diagonal, a triangle costs whole tiles.
  const Index width = is_triangle ? (c.cols + kernels.tile_rows) / 2 : c.cols;
  const Index microseconds = microseconds_for(kernels, c.rows, width, product.a.cols);
  const bool is_symmetric =
      product.structure.of == Structure::a || product.structure.of == Structure::b;
  const Index threads = threads_at_hand(microseconds, now.usable_threads(), is_symmetric);
  if (threads > 1 && c.has_dense_columns() && repays_teams(c.rows, width, microseconds / threads)) {
    return multiply_in_teams(kernels, product, plan, host_l3_schedule(), static_cast<int>(threads));
  }
  // A triangle is cut into columns of equal area, any of which may be nearly as large as the whole.
  const Grid grid = partition(c.rows, kernels.vector_length, c.cols, kernels.tile_cols,
                              is_triangle ? 1 : threads, product.a.cols);
  const Index pieces =
      is_triangle ? smaller(threads, ceil_div(c.cols, kernels.tile_cols)) : grid.pieces();

  const BlockedProduct<T> blocked(kernels, plan, grid.rows.largest(), grid.cols.largest(),
                                  !c.has_dense_columns());
  parallel_with_scratch<T>(
      pieces, {now.threads, microseconds}, blocked.scratch_size(), [&](Index piece, T* scratch) {
        const Range cols = is_triangle ? triangle_columns(c.cols, product.structure.lower,
                                                          kernels.vector_length, pieces, piece)
                                       : grid.cols[piece / grid.rows.parts];
        blocked.run(product, grid.rows[piece % grid.rows.parts], cols, scratch);
      });
}

#define AOCL_INSTANTIATE(T)         \
  template class BlockedProduct<T>; \
  template void multiply_in_parallel(const Settings&, const Product<T>&, const GemmPlan&);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::blis
