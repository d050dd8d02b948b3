// Picks the path for a general product, or for a batch of them.
#include "blis/level3/gemm.hpp"

#include "blis/level1/matrix_copy.hpp"
#include "blis/level3/blocked_product.hpp"
#include "core/memory/prefetch.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "core/threads/thread_scratch.hpp"

namespace aocl::blis {
namespace {

/// A small product whose A needs packing, which takes too little room to be worth a workspace.
template <Scalar T>
bool try_gemm_on_stack(const Settings& now, const Product<T>& product) {
  constexpr Index stack_bytes = 8192;
  const auto& [alpha, a, b, beta, c, structure, packed_a, packed_above] = product;
  const GemmKernels<T>& kernels = gemm_kernels<T>(now.target);
  if (!detail::is_small<T>(c.rows, c.cols, a.cols, now.blocks_for<T>())) return false;
  const bool one_panel = a.rows <= kernels.tile_rows;
  const Index height = one_panel ? kernels.tile_rows : round_up(a.rows, kernels.tile_rows);
  if (!c.has_dense_columns() || height * a.cols * bytes_of<T> > stack_bytes) return false;

  alignas(cache_line_bytes) Real<T> memory[stack_bytes / sizeof(Real<T>)];
  T* panels = reinterpret_cast<T*>(memory);
  kernels.pack_a(a, panels);
  auto block = in_place(kernels, alpha, a, b, beta, c);
  use_packed_a(kernels, panels, block);
  // A single panel is just a column-major matrix.
  one_panel ? kernels.multiply_small(block) : kernels.multiply(block, {});
  return true;
}

/// Moves a product on by so many places in its batch.
template <Scalar T>
void advance(Product<T>& product, const BatchStrides& strides, Index places) {
  product.a.data += places * strides.a;
  product.b.data += places * strides.b;
  product.c.data += places * strides.c;
}

/// Asks for as much memory as one matrix takes, a page further on in a batch of tiny ones.
template <Scalar T>
AOCL_INLINE void prefetch_ahead(const T* matrix, Index stride) {
  constexpr Index page = 4096;
  const Index bytes = stride * bytes_of<T>;
  for (Index at = 0; at < bytes && bytes <= 4 * cache_line_bytes; at += cache_line_bytes) {
    prefetch<Cache::l2>(reinterpret_cast<const char*>(matrix) + page + at);
  }
}

template <Scalar T>
BlockProduct<T> columns_of(BlockProduct<T> block, Range columns) {
  block.n = columns.size;
  block.b += columns.first * block.b_col_stride;
  block.c += columns.first * block.c_col_stride;
  return block;
}

/// Four columns of B at a time. More, each longer than a cache line, are read so far out of order
/// that the hardware stops prefetching.
template <Scalar T>
void multiply_by_fours(const GemmKernels<T>& kernels, const BlockProduct<T>& whole) {
  for (Index j = 0; j < whole.n; j += 4)
    kernels.multiply_small(columns_of(whole, {j, smaller(4, whole.n - j)}));
}

/// How a batch of small products keeps memory busy.
enum class Fetching : std::uint8_t { page_ahead, b_by_fours, next_a };

template <Scalar T>
Fetching fetching_for(Target target, const Product<T>& first, Index count, BatchStrides strides) {
  const Index m = first.a.rows;
  const Index k = first.a.cols;
  if (count * strides.b * bytes_of<T> <= Index{8} << 20) return Fetching::page_ahead;
  // A product of some size has time to fetch the next A, a line at each step. Only AVX2 has been
  // seen to gain.
  if (target == Target::avx2 && m * k * bytes_of<T> >= 2048 && strides.a == m * k)
    return Fetching::next_a;
  const bool is_out_of_order =
      gemm_kernels<T>(target).tile_cols > 4 && k * bytes_of<T> > cache_line_bytes && m <= 24;
  return is_out_of_order ? Fetching::b_by_fours : Fetching::page_ahead;
}

template <Scalar T>
void multiply_each_in_place(const GemmKernels<T>& kernels, const Product<T>& first, Index count,
                            BatchStrides strides, Fetching fetching) {
  const Index run = first.a.cols * cache_line_bytes / bytes_of<T>;
  const Index runs = ceil_div(strides.a, run);
  auto block = in_place(kernels, first.alpha, first.a, first.b, first.beta, first.c);
  for (Index done = 0; done < count;
       ++done, block.a += strides.a, block.b += strides.b, block.c += strides.c) {
    if (done % 1024 == 0 && cancelled()) return;
    if (fetching == Fetching::next_a) {
      kernels.multiply(block, column_major(block.a + strides.a, run, runs, run));
      continue;
    }
    prefetch_ahead(block.a, strides.a);
    fetching == Fetching::b_by_fours ? multiply_by_fours(kernels, block)
                                     : kernels.multiply_small(block);
  }
}

/// Threads take whole products, none of which is large enough to share.
template <Scalar T>
void share_out_batch(const Settings& now, const Product<T>& first, Index count,
                     BatchStrides strides) {
  const GemmKernels<T>& kernels = gemm_kernels<T>(now.target);
  const Index m = first.c.rows;
  const Index n = first.c.cols;
  const Index k = first.a.cols;
  const bool direct = detail::is_direct(now, first.a, first.c);
  const Fetching fetching = fetching_for(now.target, first, count, strides);
  const Index microseconds =
      larger(microseconds_for(kernels, m, n * count, k), count * m * n * bytes_of<T> / 15'000);
  const Index threads = threads_that_pay(microseconds, now.usable_threads());
  const Division shares{count, 1, smaller(threads, count)};
  const BlockedProduct<T> blocked(kernels,
                                  plan_gemm(kernels, now.blocks_for<T>(), first.a, first.b), m, n,
                                  !first.c.has_dense_columns());

  parallel_with_scratch<T>(
      shares.parts, {now.threads, microseconds}, blocked.scratch_size(),
      [&](Index part, T* scratch) {
        const auto [start, size] = shares[part];
        Product<T> product = first;
        advance(product, strides, start);
        if (direct) return multiply_each_in_place(kernels, product, size, strides, fetching);
        for (Index done = 0; done < size && !cancelled(); ++done, advance(product, strides, 1)) {
          if (try_gemm_on_stack(now, product)) continue;
          blocked.run(product, {0, m}, {0, n}, scratch);
        }
      });
}

}  // namespace

template <Scalar T>
void detail::gemm_general(const Settings& now, T alpha, Operand<T> a, Operand<T> b, T beta,
                          MatrixView<T> c) {
  if (c.empty()) return;
  if (a.cols == 0 || alpha == T{0}) return scale_output(beta, c);
  Product<T> product{alpha, a, b, beta, c};
  if (try_gemm_on_stack(now, product)) return;
  if (is_better_transposed(a, b)) product = product.transposed();
  multiply_in_parallel(
      now, product,
      plan_gemm(gemm_kernels<T>(now.target), now.blocks_for<T>(), product.a, product.b));
}

template <Scalar T>
bool try_sharing_small(const Product<T>& given) {
  const Settings& now = settings();
  if (now.threads == 1) return false;
  const Product<T> product = by_columns(given);
  if (!detail::is_direct(now, product.a, product.c)) return false;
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
void gemm_batch(T alpha, Operand<T> a, Operand<T> b, T beta, MatrixView<T> c, Index count,
                BatchStrides strides) {
  if (c.empty() || count == 0) return;
  const Settings& now = settings();
  if (c.is_row_major()) std::swap(strides.a, strides.b);
  Product<T> product = by_columns<T>({alpha, a, b, beta, c});
  // Decided as if for 8 threads, so that the path, and with it the bits, is the same for any
  // number.
  const bool each_is_worth_sharing =
      threads_that_pay(
          microseconds_for(gemm_kernels<T>(now.target), product.c.rows, product.c.cols, a.cols),
          8) == 8;
  if (count > 1 && a.cols > 0 && alpha != T{0} && !each_is_worth_sharing) {
    return share_out_batch(now, product, count, strides);
  }
  for (Index done = 0; done < count && !cancelled(); ++done, advance(product, strides, 1)) {
    detail::gemm_by_columns(alpha, product.a, product.b, beta, product.c);
  }
}

#define AOCL_INSTANTIATE(T)                                                         \
  template void detail::gemm_general(const Settings&, T, Operand<T>, Operand<T>, T, \
                                     MatrixView<T>);                                \
  template bool try_sharing_small(const Product<T>&);                               \
  template void gemm_batch(T, Operand<T>, Operand<T>, T, MatrixView<T>, Index, BatchStrides);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::blis
