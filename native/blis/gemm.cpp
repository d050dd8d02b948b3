// The blocked product. Threads take a rectangle of C each, and within it:
//
//   for each nc columns of C
//     for each kc of the depth        a kc x nc block of B waits in L3
//       for each mc rows of C         an mc x kc block of A waits in L2
//         C block += A block B block  kernels/gemm.cpp, one register tile at a time
#include "blis/gemm.hpp"

#include <algorithm>

#include "blis/gemm_plan.hpp"
#include "blis/partition.hpp"
#include "core/cancellation.hpp"
#include "core/thread_pool.hpp"
#include "core/workspace.hpp"

namespace aocl::blis {
namespace {

/// C := beta C, which is all that is left when alpha or the depth is 0.
template <Scalar T>
void scale(T beta, MatrixView<T> c) {
  if (beta == T{1}) return;
  for (Index j = 0; j < c.cols; ++j) {
    for (Index i = 0; i < c.rows; ++i) {
      T& element = c(i, j);
      if (std::imag(beta) != 0) {
        element *= beta;
      } else {
        element = beta == T{0} ? T{0} : element * std::real(beta);
      }
    }
  }
}

template <Scalar T>
void pack_a(const GemmKernels<T>& kernels, const Operand<T>& a, T* panels,
            BlockProduct<T>& product) {
  kernels.pack_a(a, panels);
  product.a = panels;
  product.a_col_stride = kernels.tile_rows;
  product.a_panel_stride = kernels.tile_rows * a.cols;
}

/// Computes rectangles of C up to a given size, each on one thread.
template <Scalar T>
class BlockedProduct {
 public:
  BlockedProduct(const GemmKernels<T>& kernels, const GemmPlan& plan, Index max_rows,
                 Index max_cols, bool buffer_c)
      : kernels_(kernels), plan_(plan) {
    BlockSizes& blocks = plan_.blocks;
    if (buffer_c) {
      buffer_rows_ = max_rows = even_part(max_rows, 4 * blocks.mc, kernels.tile_rows);
      buffer_cols_ = max_cols =
          even_part(max_cols, smaller(blocks.nc, 65536 / max_rows + 1), kernels.tile_cols);
    }
    blocks.mc = even_part(max_rows, blocks.mc, kernels.tile_rows);
    blocks.nc = even_part(max_cols, blocks.nc, kernels.tile_cols);
    b_offset_ = plan.pack_a ? whole_lines(blocks.mc * blocks.kc) : 0;
    c_offset_ = b_offset_ + (plan.pack_b ? whole_lines(blocks.kc * blocks.nc) : 0);
  }

  /// How many elements of scratch memory `run` needs.
  Index scratch_size() const { return c_offset_ + whole_lines(buffer_rows_ * buffer_cols_); }

  void run(T alpha, const Operand<T>& a, const Operand<T>& b, T beta, MatrixView<T> c,
           T* scratch) const {
    if (buffer_rows_ == 0) return multiply(alpha, a, b, beta, c, scratch);
    for (Index j = 0; j < c.cols; j += buffer_cols_) {
      for (Index i = 0; i < c.rows; i += buffer_rows_) {
        const auto part = c.block(i, j, buffer_rows_, buffer_cols_);
        const auto buffer = column_major(scratch + c_offset_, part.rows, part.cols, buffer_rows_);
        if (beta != T{0}) copy<T>(part, buffer);
        multiply(alpha, a.block(i, 0, part.rows, a.cols), b.block(0, j, b.rows, part.cols), beta,
                 buffer, scratch);
        if (cancelled()) return;
        copy<T>(buffer, part);
      }
    }
  }

 private:
  static Index whole_lines(Index size) { return round_up(size, cache_line_bytes / bytes_of<T>); }

  void multiply(T alpha, const Operand<T>& a, const Operand<T>& b, T beta, MatrixView<T> c,
                T* scratch) const {
    const auto [mc, kc, nc] = plan_.blocks;
    for (Index j = 0; j < c.cols; j += nc) {
      for (Index p = 0; p < a.cols; p += kc) {
        const auto b_block = b.block(p, j, kc, nc);
        if (plan_.pack_b) kernels_.pack_b(b_block, scratch + b_offset_);
        for (Index i = 0; i < c.rows; i += mc) {
          if (cancelled()) return;
          const auto a_block = a.block(i, p, mc, kc);
          auto product = detail::in_place(kernels_, alpha, a_block, b_block, p == 0 ? beta : T{1},
                                          c.block(i, j, mc, nc));
          if (plan_.pack_a) pack_a(kernels_, a_block, scratch, product);
          if (plan_.pack_b) use_packed_b(scratch + b_offset_, product);
          kernels_.multiply(product, block_to_prefetch(a, i, p));
        }
      }
    }
  }

  void use_packed_b(const T* panels, BlockProduct<T>& product) const {
    product.b = panels;
    product.b_row_stride = kernels_.tile_cols;
    product.b_col_stride = 1;
    product.b_panel_stride = kernels_.tile_cols * product.k;
  }

  /// The block of A after the one at (i, p), if the plan streams A.
  MatrixView<const T> block_to_prefetch(const Operand<T>& a, Index i, Index p) const {
    const auto [mc, kc, nc] = plan_.blocks;
    if (plan_.stream_a && i + mc < a.rows) return a.block(i + mc, p, mc, kc);
    if (plan_.stream_a && p + kc < a.cols) return a.block(0, p + kc, mc, kc);
    return {};
  }

  const GemmKernels<T>& kernels_;
  GemmPlan plan_;
  /// The size of the buffer that C goes through if its columns are not dense, or 0.
  Index buffer_rows_ = 0;
  Index buffer_cols_ = 0;
  Index b_offset_;
  Index c_offset_;
};

/// Each thread must get enough work to repay waking it and moving its data between caches.
template <Scalar T>
Index threads_that_pay(const Settings& now, const GemmKernels<T>& kernels, Index m, Index n,
                       Index k) {
  constexpr double multiply_adds_per_thread = 40'000;
  const auto vectors = static_cast<double>(ceil_div(m, kernels.vector_length));
  const double multiply_adds = vectors * static_cast<double>(n) * static_cast<double>(k) * parts<T>;
  return static_cast<Index>(
      std::clamp<double>(multiply_adds / multiply_adds_per_thread, 1, now.threads));
}

template <Scalar T>
void gemm_blocked(const Settings& now, T alpha, const Operand<T>& a, const Operand<T>& b, T beta,
                  MatrixView<T> c) {
  const GemmKernels<T>& kernels = gemm_kernels<T>(now.target);
  const Grid grid = partition(c.rows, kernels.vector_length, c.cols, kernels.tile_cols,
                              threads_that_pay(now, kernels, c.rows, c.cols, a.cols));
  const BlockedProduct<T> product(kernels, plan_gemm(kernels, now.blocks_for<T>(), a, b),
                                  grid.rows.largest(), grid.cols.largest(), !c.has_dense_columns());
  const Workspace scratch(grid.pieces() * product.scratch_size() * bytes_of<T>);
  parallel_for(grid.pieces(), now.threads, [&](Index piece) {
    const auto [i, m] = grid.rows[piece % grid.rows.parts];
    const auto [j, n] = grid.cols[piece / grid.rows.parts];
    product.run(alpha, a.block(i, 0, m, a.cols), b.block(0, j, b.rows, n), beta,
                c.block(i, j, m, n), scratch.as<T>() + piece * product.scratch_size());
  });
}

/// A small product whose A needs packing, which takes too little room to be worth a workspace.
template <Scalar T>
bool try_gemm_on_stack(const Settings& now, T alpha, const Operand<T>& a, const Operand<T>& b,
                       T beta, MatrixView<T> c) {
  constexpr Index stack_bytes = 8192;
  const GemmKernels<T>& kernels = gemm_kernels<T>(now.target);
  if (!detail::is_small<T>(c.rows, c.cols, a.cols, now.blocks_for<T>())) return false;
  const bool one_panel = a.rows <= kernels.tile_rows;
  const Index height = one_panel ? kernels.tile_rows : round_up(a.rows, kernels.tile_rows);
  if (!c.has_dense_columns() || height * a.cols * bytes_of<T> > stack_bytes) return false;

  alignas(cache_line_bytes) Real<T> panels[stack_bytes / sizeof(Real<T>)];
  auto product = detail::in_place(kernels, alpha, a, b, beta, c);
  pack_a(kernels, a, reinterpret_cast<T*>(panels), product);
  // A single panel is just a column-major matrix.
  one_panel ? kernels.multiply_small(product) : kernels.multiply(product, {});
  return true;
}

}  // namespace

template <Scalar T>
void detail::gemm_general(const Settings& now, T alpha, Operand<T> a, Operand<T> b, T beta,
                          MatrixView<T> c) {
  if (c.empty()) return;
  if (a.cols == 0 || alpha == T{0}) return scale(beta, c);
  if (try_gemm_on_stack(now, alpha, a, b, beta, c)) return;
  if (is_better_transposed(a, b)) {
    return gemm_blocked(now, alpha, b.transposed(), a.transposed(), beta, c.transposed());
  }
  gemm_blocked(now, alpha, a, b, beta, c);
}

#define AOCL_INSTANTIATE(T) \
  template void detail::gemm_general(const Settings&, T, Operand<T>, Operand<T>, T, MatrixView<T>);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)

}  // namespace aocl::blis
