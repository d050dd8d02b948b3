#include "blis/blocked_product.hpp"

#include "blis/pack_symmetric.hpp"
#include "blis/partition.hpp"
#include "core/cancellation.hpp"
#include "core/workspace.hpp"

namespace aocl::blis {

template <Scalar T>
BlockedProduct<T>::BlockedProduct(const GemmKernels<T>& kernels, const GemmPlan& plan,
                                  Index max_rows, Index max_cols, bool buffer_c)
    : kernels_(kernels), plan_(plan) {
  BlockSizes& blocks = plan_.blocks;
  if (buffer_c) {
    constexpr Index buffer_elements = 65536;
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
  const auto a = product.a.block(top, 0, c.rows, product.a.cols);
  const bool is_triangle = product.structure.of == Structure::c;
  const Diagonal diagonal{top - left, product.structure.lower};
  for (Index j = 0; j < c.cols; j += nc) {
    const Range cols{j, smaller(nc, c.cols - j)};
    Range rows = is_triangle ? diagonal.rows_in(cols, c.rows) : Range{0, c.rows};
    if (product.packed_a != nullptr) {
      const Index first = rows.first - rows.first % kernels_.tile_rows;
      rows = {first, rows.end() - first};
    }
    for (Index p = 0; p < a.cols; p += kc) {
      const Range depth{p, smaller(kc, a.cols - p)};
      if (plan_.pack_b) pack_b(product, depth, {left + j, cols.size}, scratch + b_offset_);
      for (Index i = rows.first; i < rows.end(); i += mc) {
        if (cancelled()) return;
        const Index m = smaller(mc, rows.end() - i);
        auto block = in_place(kernels_, product.alpha, a.block(i, p, m, kc),
                              product.b.block(p, left + j, kc, cols.size),
                              p == 0 ? product.beta : T{1}, c.block(i, j, m, nc));
        if (product.packed_a != nullptr) {
          const Index start =
              p * round_up(product.a.rows, kernels_.tile_rows) + (top + i) * depth.size;
          use_packed_a(kernels_, product.packed_a + start, block);
        } else if (plan_.pack_a) {
          pack_a(product, {top + i, m}, depth, scratch);
          use_packed_a(kernels_, scratch, block);
        }
        if (plan_.pack_b) use_packed_b(kernels_, scratch + b_offset_, block);
        if (is_triangle) {
          kernels_.multiply_triangle(block, {diagonal.offset + i - j, diagonal.lower});
        } else {
          kernels_.multiply(block, block_to_prefetch(a, i, p));
        }
      }
    }
  }
}

template <Scalar T>
void BlockedProduct<T>::pack_a(const Product<T>& product, Range rows, Range depth,
                               T* panels) const {
  const auto [of, lower, hermitian] = product.structure;
  if (of == Structure::a) {
    return pack_symmetric<T>(product.a, lower, hermitian, rows, depth, kernels_.tile_rows,
                             kernels_.pack_a, panels);
  }
  kernels_.pack_a(product.a.block(rows.first, depth.first, rows.size, depth.size), panels);
}

template <Scalar T>
void BlockedProduct<T>::pack_b(const Product<T>& product, Range depth, Range cols,
                               T* panels) const {
  const auto [of, lower, hermitian] = product.structure;
  if (of == Structure::b) {
    const auto pack = [&](MatrixView<const T> block, T* to) {
      kernels_.pack_b(block.transposed(), to);
    };
    return pack_symmetric<T>(product.b.transposed(), !lower, hermitian, cols, depth,
                             kernels_.tile_cols, pack, panels);
  }
  kernels_.pack_b(product.b.block(depth.first, cols.first, depth.size, cols.size), panels);
}

/// The block of A after the one at (i, p), if the plan streams A.
template <Scalar T>
MatrixView<const T> BlockedProduct<T>::block_to_prefetch(const Operand<T>& a, Index i,
                                                         Index p) const {
  const auto [mc, kc, nc] = plan_.blocks;
  if (plan_.stream_a && i + mc < a.rows) return a.block(i + mc, p, mc, kc);
  if (plan_.stream_a && p + kc < a.cols) return a.block(0, p + kc, mc, kc);
  return {};
}

template <Scalar T>
void multiply_in_parallel(const Settings& now, const Product<T>& product, const GemmPlan& plan) {
  const GemmKernels<T>& kernels = gemm_kernels<T>(now.target);
  const MatrixView<T>& c = product.c;
  const bool is_triangle = product.structure.of == Structure::c;
  // Along its diagonal, a triangle costs whole tiles.
  const Index width = is_triangle ? (c.cols + kernels.tile_rows) / 2 : c.cols;
  const Index threads =
      threads_that_pay(kernels, c.rows, width, product.a.cols, now.usable_threads());
  // A triangle is cut into columns of equal area, any of which may be nearly as large as the whole.
  const Grid grid = partition(c.rows, kernels.vector_length, c.cols, kernels.tile_cols,
                              is_triangle ? 1 : threads);
  const Index pieces =
      is_triangle ? smaller(threads, ceil_div(c.cols, kernels.tile_cols)) : grid.pieces();

  const BlockedProduct<T> blocked(kernels, plan, grid.rows.largest(), grid.cols.largest(),
                                  !c.has_dense_columns());
  const Workspace scratch(pieces * blocked.scratch_size() * bytes_of<T>);
  parallel_for(pieces, now.threads, [&](Index piece) {
    const Range cols = is_triangle ? triangle_columns(c.cols, product.structure.lower,
                                                      kernels.vector_length, pieces, piece)
                                   : grid.cols[piece / grid.rows.parts];
    blocked.run(product, grid.rows[piece % grid.rows.parts], cols,
                scratch.as<T>() + piece * blocked.scratch_size());
  });
}

#define AOCL_INSTANTIATE(T)         \
  template class BlockedProduct<T>; \
  template void multiply_in_parallel(const Settings&, const Product<T>&, const GemmPlan&);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::blis
