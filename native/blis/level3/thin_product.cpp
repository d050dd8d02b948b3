#include "blis/level3/thin_product.hpp"

#include "blis/level1/matrix_copy.hpp"
#include "blis/level3/gemm_plan.hpp"
#include "blis/level3/product_block.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/thread_scratch.hpp"
#include "generated/target_descriptors.hpp"
#include "generated/tuned/small_product.hpp"
#include "generated/tuned/thin_product.hpp"

namespace aocl::blis {
namespace {

/// A leading dimension at which columns start on cache lines, and do not collide in L1.
template <Scalar T>
Index padded_stride(Index rows) {
  const Index stride = whole_lines<T>(rows);
  return columns_collide<T, 8>(stride) ? whole_lines<T>(stride + 1) : stride;
}

/// The terms of the sums that lie in a range of the depth. The first applies beta.
template <Scalar T>
AOCL_INLINE Product<T> terms_of(const Product<T>& p, Range depth) {
  return {p.alpha, p.a.block(0, depth.first, p.a.rows, depth.size),
          p.b.block(depth.first, 0, depth.size, p.b.cols), depth.first == 0 ? p.beta : T{1}, p.c};
}

/// Each slice of the depth but the first is summed apart, and then they are added to C in order.
template <Scalar T>
void multiply_slices(const ThinProduct<T>& loops, const Product<T>& product, Division shares,
                     Threads threads) {
  const MatrixView<T>& c = product.c;
  const Index slices = shares.length;
  const Index area = whole_lines<T>(c.rows * c.cols);
  const Workspace memory((slices - 1) * area * bytes_of<T>);
  T* sums = memory.as<T>();
  const Division depths{product.a.cols, cache_line_bytes / bytes_of<T>, slices};
  parallel_with_scratch<T>(shares.parts, threads, loops.scratch_size(), [&](Index part, T* room) {
    for (Index slice = shares.start(part); slice < shares.start(part + 1); ++slice) {
      Product<T> terms = terms_of(product, depths[slice]);
      if (slice > 0) {
        terms.beta = T{0};
        terms.c = column_major(sums + (slice - 1) * area, c.rows, c.cols, c.rows);
      }
      loops.run(terms, {0, loops.length()}, room);
    }
  });
  if (cancelled()) return;
  for (const T* other = sums + area; other != sums + (slices - 1) * area; other += area) {
    for (Index i = 0; i < c.rows * c.cols; ++i) sums[i] += other[i];
  }
  for (Index j = 0; j < c.cols; ++j) {
    for (Index i = 0; i < c.rows; ++i) c(i, j) += sums[i + j * c.rows];
  }
}

template <Scalar T>
void multiply_as_planned(const Settings& now, const ThinPlan& plan, const Product<T>& product) {
  const ThinProduct<T> loops(plan, product);
  const Index microseconds = plan.microseconds;
  const Index parts = threads_at_hand(microseconds, now.usable_threads(), false);
  const Threads threads{now.threads, microseconds};
  if (plan.slices > 1)
    return multiply_slices(loops, product, {plan.slices, 1, smaller(parts, plan.slices)}, threads);
  if (parts == 1) {
    const Workspace scratch(loops.scratch_size() * bytes_of<T>);
    return loops.run(product, {0, loops.length()}, scratch.as<T>());
  }
  const Division shares{loops.length(), plan.unit,
                        smaller(parts, ceil_div(loops.length(), plan.unit))};
  parallel_with_scratch<T>(shares.parts, threads, loops.scratch_size(),
                           [&](Index part, T* room) { loops.run(product, shares[part], room); });
}

}  // namespace

template <Scalar T>
ThinProduct<T>::ThinProduct(const ThinPlan& plan, const Product<T>& product)
    : plan_(plan),
      kernels_(gemm_kernels<T>(plan.target)),
      is_wide_(plan.form == ThinForm::wide),
      length_(is_wide_ ? product.c.cols : product.c.rows) {
  const Index m = is_wide_ ? product.c.rows : smaller(length_, plan.run);
  const Index n = is_wide_ ? smaller(length_, plan.run) : product.c.cols;
  copy_stride_ = padded_stride<T>(is_wide_ ? m : plan.kc);
  c_offset_ = plan.copies_small ? copy_stride_ * (is_wide_ ? plan.kc : n) : 0;
  c_stride_ = is_wide_ ? whole_lines<T>(m) : padded_stride<T>(m);
  c_size_ = plan.buffers_c ? c_stride_ * n : 0;
}

template <Scalar T>
Index ThinProduct<T>::most_scratch(Target target) {
  namespace sizes = tuned::thin_product;
  // Each side of a buffer may be rounded up to a tile, and padded.
  constexpr Index slack = 2 * most_tile_rows;
  const Index longest_sides = (sizes::row_bytes + sizes::least_run_bytes) / bytes_of<T> + 2 * slack;
  return (tuned::small_product::most_width(target) + slack) * longest_sides + sizes::slice_elements;
}

template <Scalar T>
AOCL_INLINE Product<T> ThinProduct<T>::part_of(const Product<T>& p, Range along) const {
  const Range rows = is_wide_ ? Range{0, p.c.rows} : along;
  const Range cols = is_wide_ ? along : Range{0, p.c.cols};
  return {p.alpha, p.a.block(rows.first, 0, rows.size, p.a.cols),
          p.b.block(0, cols.first, p.b.rows, cols.size), p.beta,
          p.c.block(rows.first, cols.first, rows.size, cols.size)};
}

template <Scalar T>
void ThinProduct<T>::run(const Product<T>& product, Range along, T* scratch) const {
  const Index step =
      along.size <= plan_.run ? along.size : even_part(along.size, plan_.run, plan_.unit);
  for (Index i = along.first; i < along.end(); i += step) {
    Product<T> part = part_of(product, {i, smaller(step, along.end() - i)});
    const MatrixView<T> c = part.c;
    if (plan_.buffers_c) {
      part.c = column_major(scratch + c_offset_, c.rows, c.cols, c_stride_);
      if (part.beta != T{0}) copy_on_this_thread<T>(plan_.target, T{1}, {c}, part.c);
    }
    multiply_run(part, scratch);
    if (cancelled()) return;
    if (plan_.buffers_c) copy_on_this_thread<T>(plan_.target, T{1}, {part.c}, c);
  }
}

template <Scalar T>
AOCL_INLINE void ThinProduct<T>::multiply_run(const Product<T>& product, T* scratch) const {
  const Index k = product.a.cols;
  const Index length = is_wide_ ? product.c.cols : product.c.rows;
  for (Index p = 0; p < k && !cancelled(); p += plan_.kc) {
    Product<T> block = terms_of(product, {p, plan_.kc});
    const auto copied = [&](const Operand<T>& small) {
      const auto room = column_major(scratch, small.rows, small.cols, copy_stride_);
      copy_on_this_thread<T>(plan_.target, T{1}, {small, false}, room);
      return Operand<T>{room, small.conjugated};
    };
    if (is_wide_) block.a = copied(block.a);
    if (!is_wide_ && plan_.copies_small) block.b = copied(block.b);

    if (plan_.form == ThinForm::dots) {
      kernels_for<DotKernels<T>>(plan_.target).multiply(as_dot_products(block, plan_.lead));
      continue;
    }
    auto operands = in_place(kernels_, block.alpha, block.a, block.b, block.beta, block.c);
    if (plan_.prefetches) {
      // After a run comes the next, unless the product is all within the lead, and so has no other.
      const bool ends_run = p + plan_.kc >= k && length > plan_.lead;
      stream(operands, ends_run ? length : 0, ends_run ? -p : plan_.kc, p > 0 || plan_.buffers_c);
    } else {
      static constexpr Streaming split{Streaming::split_sums, 0, 0};
      if (plan_.splits_sums) operands.streaming = &split;
      kernels_.multiply_small(operands);
    }
  }
}

template <Scalar T>
void ThinProduct<T>::stream(BlockProduct<T>& block, Index next_along, Index next_deeper,
                            bool is_c_cached) const {
  Index& length = is_wide_ ? block.n : block.m;
  const T*& large = is_wide_ ? block.b : block.a;
  const Index along = is_wide_ ? block.b_col_stride : 1;
  const Index deeper = is_wide_ ? block.b_row_stride : block.a_col_stride;
  const Index c_along = is_wide_ ? block.c_col_stride : 1;
  Streaming streaming{is_wide_ ? Streaming::prefetch_b : Streaming::prefetch_a, plan_.lead * along,
                      is_c_cached ? 0 : tuned::thin_product::c_lead_tiles * plan_.unit * c_along};
  block.streaming = &streaming;

  const Index whole = length;
  const Index early = larger(whole - plan_.lead, 0) / plan_.unit * plan_.unit;
  length = early;
  if (early > 0) kernels_.multiply_small(block);
  // The last tiles prefetch the start of the next block.
  length = whole - early;
  large += early * along;
  block.c += early * c_along;
  streaming.lead = (next_along - early) * along + next_deeper * deeper;
  kernels_.multiply_small(block);
  block.streaming = nullptr;
}

template <Scalar T>
void multiply_thin(const Settings& now, const Product<T>& product) {
  const ThinPlan plan = plan_thin(now.target, product);
  if (plan.is_transposed) return multiply_as_planned(now, plan, product.transposed());
  multiply_as_planned(now, plan, product);
}

#define AOCL_INSTANTIATE(T)      \
  template class ThinProduct<T>; \
  template void multiply_thin(const Settings&, const Product<T>&);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::blis
