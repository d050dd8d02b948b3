// Many products of one shape.
#include "blis/level3/blocked_product.hpp"
#include "blis/level3/gemm.hpp"
#include "blis/level3/thin_product.hpp"
#include "core/function_ref.hpp"
#include "core/memory/prefetch.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "core/threads/thread_scratch.hpp"
#include "generated/tuned/batch.hpp"

namespace aocl::blis {
namespace {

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
  const Index bytes = stride * bytes_of<T>;
  for (Index at = 0; at < bytes && bytes <= 4 * cache_line_bytes; at += cache_line_bytes) {
    prefetch<Cache::l2>(reinterpret_cast<const char*>(matrix) + tuned::batch::lead_bytes + at);
  }
}

/// A few columns of B at a time. More, each longer than a cache line, are read so far out of order
/// that the hardware stops prefetching.
template <Scalar T>
void multiply_by_groups(const GemmKernels<T>& kernels, const BlockProduct<T>& whole) {
  constexpr Index group = tuned::batch::group_columns;
  for (Index j = 0; j < whole.n; j += group)
    kernels.multiply_small(columns_of(whole, {j, smaller(group, whole.n - j)}));
}

/// How a batch of small products keeps memory busy.
enum class Fetching : std::uint8_t { page_ahead, b_by_groups, next_a };

template <Scalar T>
Fetching fetching_for(Target target, const Product<T>& first, Index count, BatchStrides strides) {
  const Index m = first.a.rows;
  const Index k = first.a.cols;
  if (count * strides.b * bytes_of<T> <= tuned::batch::cache_bytes) return Fetching::page_ahead;
  const Index least = tuned::batch::least_bytes_to_fetch_next(target);
  if (least > 0 && m * k * bytes_of<T> >= least && strides.a == m * k) return Fetching::next_a;
  const bool is_out_of_order = gemm_kernels<T>(target).tile_cols > tuned::batch::group_columns &&
                               k * bytes_of<T> > cache_line_bytes &&
                               m <= tuned::batch::most_rows_for_groups;
  return is_out_of_order ? Fetching::b_by_groups : Fetching::page_ahead;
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
    fetching == Fetching::b_by_groups ? multiply_by_groups(kernels, block)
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
  const GemmPath path = path_of(now, Caller::library, first.alpha, first.a, first.b, first.c);
  const Fetching fetching = fetching_for(now.target, first, count, strides);
  const Index microseconds =
      larger(microseconds_for(kernels, m, n * count, k),
             count * m * n * bytes_of<T> / tuned::batch::bytes_of_c_in_a_microsecond);
  const Index threads = threads_that_pay(microseconds, now.usable_threads());
  const Division shares{count, 1, smaller(threads, count)};
  const auto in_shares = [&](Index scratch_size, const auto& multiply) {
    parallel_with_scratch<T>(shares.parts, {now.threads, microseconds}, scratch_size,
                             [&](Index part, T* scratch) {
                               Product<T> product = first;
                               advance(product, strides, shares.start(part));
                               multiply(product, shares[part].size, scratch);
                             });
  };
  const auto one_by_one = [&](Index scratch_size,
                              FunctionRef<void(const Product<T>&, T*)> multiply) {
    in_shares(scratch_size, [&](Product<T>& product, Index size, T* scratch) {
      for (Index done = 0; done < size && !cancelled(); ++done, advance(product, strides, 1))
        multiply(product, scratch);
    });
  };

  if (path == GemmPath::direct) {
    in_shares(0, [&](const Product<T>& product, Index size, T* /*scratch*/) {
      multiply_each_in_place(kernels, product, size, strides, fetching);
    });
  } else if (path == GemmPath::packed_on_stack) {
    one_by_one(0, [&](const Product<T>& p, T* /*scratch*/) {
      auto block = in_place(kernels, p.alpha, p.a, p.b, p.beta, p.c);
      detail::multiply_packed_on_stack(kernels, block, p.a.row_stride);
    });
  } else if (path == GemmPath::dots) {
    one_by_one(0, [&](const Product<T>& p, T* /*scratch*/) { detail::gemm_general(now, path, p); });
  } else if (path == GemmPath::thin) {
    const ThinPlan plan = plan_thin(now.target, first);
    const auto turned = [&](const Product<T>& p) {
      return plan.is_transposed ? p.transposed() : p;
    };
    const ThinProduct<T> thin_product(plan, turned(first));
    one_by_one(thin_product.scratch_size(), [&](const Product<T>& p, T* scratch) {
      thin_product.run(turned(p), {0, thin_product.length()}, scratch);
    });
  } else {
    const BlockedProduct<T> blocked(kernels, plan_gemm(now.blocks_for<T>(), first.a, first.b), m, n,
                                    !first.c.has_dense_columns());
    one_by_one(blocked.scratch_size(), [&](const Product<T>& p, T* scratch) {
      blocked.run(p, {0, m}, {0, n}, scratch);
    });
  }
}

}  // namespace

template <Scalar T>
void gemm_batch(T alpha, Operand<T> a, Operand<T> b, T beta, MatrixView<T> c, Index count,
                BatchStrides strides) {
  if (c.empty() || count == 0) return;
  const Settings& now = settings();
  Product<T> given{alpha, a, b, beta, c};
  const Product<T> product = by_columns(given);
  // Decided as if for a fixed number of threads, so that the path, and with it the bits, is the
  // same for any.
  constexpr Index many = tuned::batch::threads_for_each;
  const bool each_is_worth_sharing =
      threads_that_pay(
          microseconds_for(gemm_kernels<T>(now.target), product.c.rows, product.c.cols, a.cols),
          many) == many;
  if (count > 1 && a.cols > 0 && alpha != T{0} && !each_is_worth_sharing) {
    if (c.is_row_major()) std::swap(strides.a, strides.b);
    return share_out_batch(now, product, count, strides);
  }
  for (Index done = 0; done < count && !cancelled(); ++done, advance(given, strides, 1)) {
    gemm(alpha, given.a, given.b, beta, given.c);
  }
}

AOCL_INSTANTIATE_FUNCTION(gemm_batch);

}  // namespace aocl::blis
