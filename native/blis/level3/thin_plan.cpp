#include "blis/level3/thin_plan.hpp"

#include <algorithm>
#include <bit>

#include "blis/level3/gemm_plan.hpp"
#include "blis/level3/product_block.hpp"
#include "generated/target_descriptors.hpp"
#include "generated/tuned/thin_product.hpp"

namespace aocl::blis {
namespace {

namespace thin_sizes = tuned::thin_product;

struct ThinShape {
  Index length;
  Index width;
  Index depth;

  /// Whether both sides of C are short.
  bool is_deep() const { return length <= thin_sizes::most_deep_length; }
};

template <Scalar T>
bool is_out_of_cache(const ThinShape& shape) {
  const auto [length, width, depth] = shape;
  const Index most = (shape.is_deep() ? thin_sizes::most_unprefetched_deep_bytes
                                      : thin_sizes::most_unprefetched_bytes) /
                     bytes_of<T>;
  // A repeated element may make either side of A long enough for their product to overflow.
  return smaller(depth, most) * smaller(length + width, most) + length * width > most;
}

/// In a deep product the layout decides, since the tall form copies nothing.
template <Scalar T>
bool counts_b_as_large(const Product<T>& product, Index lanes) {
  const Index m = product.c.rows;
  const Index n = product.c.cols;
  const bool can_a_be_tall = product.a.row_stride == 1;
  const bool can_b_be_tall = product.b.col_stride == 1;
  if (larger(m, n) > thin_sizes::most_deep_length || (!can_a_be_tall && !can_b_be_tall))
    return n > m;
  if (can_a_be_tall && can_b_be_tall)
    return in_whole_vectors(n, lanes) * m < in_whole_vectors(m, lanes) * n;
  // A tall operand that fills no more than half a vector is better copied for dot products.
  if (can_a_be_tall) return 2 * m <= lanes && product.b.row_stride == 1;
  return 2 * n > lanes || product.a.col_stride != 1;
}

/// Dot products end by adding up their lanes. The wide form leaves lanes idle, unless the width is
/// a whole number of vectors, and must copy the small operand.
bool are_dots_faster(const ThinShape& shape, Index lanes, bool prefetches) {
  const auto ratio = [](Index x, Index y) {
    return static_cast<double>(x) / static_cast<double>(y);
  };
  const double dot_step = shape.is_deep() ? thin_sizes::deep_dot_cost
                          : prefetches    ? thin_sizes::prefetching_dot_cost
                                          : thin_sizes::dot_cost;
  const double wide_step = shape.width <= lanes ? thin_sizes::one_vector_cost : 1;
  return dot_step + ratio(thin_sizes::dot_end_cost * lanes, shape.depth) <
         ratio(in_whole_vectors(shape.width, lanes), shape.width) *
             (wide_step + ratio(thin_sizes::copy_cost, shape.length));
}

/// `c` has the length in its rows, as `large` does.
template <Scalar T>
AOCL_INLINE ThinForm form_for(const Operand<T>& large, const MatrixView<T>& c, Index lanes,
                              bool prefetches) {
  if (large.row_stride != 1) {
    const bool takes_dots =
        large.col_stride == 1 && are_dots_faster({c.rows, c.cols, large.cols}, lanes, prefetches);
    return takes_dots ? ThinForm::dots : ThinForm::wide;
  }
  // The idler the lanes of the wide form would be, the sooner a buffer for C repays.
  const bool repays_buffer =
      large.cols * in_whole_vectors(c.cols, lanes) >= thin_sizes::least_buffered_depth * c.cols;
  return c.has_dense_columns() || repays_buffer ? ThinForm::tall : ThinForm::wide;
}

/// A power of two, which most numbers of threads divide evenly.
template <Scalar T>
Index slices_for(const ThinShape& shape, Index microseconds) {
  const auto [length, width, depth] = shape;
  const Index repaid = threads_that_pay(microseconds, thin_sizes::most_slices);
  if (repaid == 1 || length * width > thin_sizes::most_sliced_area) return 1;
  const Index most = std::min({repaid, thin_sizes::slice_elements / whole_lines<T>(length * width),
                               depth / (thin_sizes::least_slice_aspect * length)});
  return static_cast<Index>(std::bit_floor(static_cast<std::uint64_t>(larger(most, 1))));
}

/// For a large operand that is dense along the length.
template <Scalar T>
Index most_depth_by_columns(const ThinPlan& plan, const ThinShape& shape) {
  const Index real_width = shape.width * parts<T>;
  const bool is_narrow = real_width <= thin_sizes::most_narrow_width(plan.target);
  if (plan.prefetches) {
    // Memory serves only so many streams well, but each block reads and writes C once more.
    const Index streams =
        larger(thin_sizes::streams(plan.target), real_width) * (is_narrow ? 1 : 2);
    return larger(streams, thin_sizes::lead_bytes / bytes_of<T> / shape.length);
  }
  const Index bytes = is_narrow ? thin_sizes::l2_block_bytes : thin_sizes::l1_block_bytes;
  return larger(thin_sizes::least_depth, bytes / bytes_of<T> / (shape.length + shape.width));
}

/// For any other.
template <Scalar T>
Index most_depth_by_rows(const ThinPlan& plan, const ThinShape& shape) {
  if (!shape.is_deep()) {
    if (plan.form == ThinForm::wide) return thin_sizes::row_bytes / bytes_of<T>;
    return std::clamp(thin_sizes::dot_copy_bytes / shape.width, thin_sizes::least_dot_row_bytes,
                      thin_sizes::most_dot_row_bytes) /
           bytes_of<T>;
  }
  if (!plan.copies_small)
    return thin_sizes::l2_block_bytes / bytes_of<T> / (shape.length + shape.width);
  return larger(thin_sizes::least_depth, thin_sizes::l1_block_bytes / bytes_of<T> / shape.width);
}

template <Scalar T>
Index longest_run(const ThinPlan& plan, const ThinShape& shape) {
  const Index between_polls = thin_sizes::most_block_elements / (plan.kc + shape.width);
  // C need not wait in a cache for a single pass, or for passes as deep as those of dot products.
  if (plan.form == ThinForm::dots || (plan.kc >= shape.depth && !plan.buffers_c))
    return between_polls;
  const Index width = plan.form == ThinForm::wide ? whole_lines<T>(shape.width) : shape.width;
  return smaller(larger(thin_sizes::run_bytes / width, thin_sizes::least_run_bytes) / bytes_of<T>,
                 between_polls);
}

/// The same number of bytes are on their way in each form.
template <Scalar T>
Index lead_for(const ThinPlan& plan, const ThinShape& shape, Index row_stride) {
  const Index elements = thin_sizes::lead_bytes / bytes_of<T>;
  if (plan.form != ThinForm::dots) return round_up(ceil_div(elements, plan.kc), plan.unit);
  if (shape.is_deep()) return smaller(plan.kc, elements / shape.length);
  return ceil_div(elements, plan.kc * thin_sizes::dot_streams) * row_stride;
}

}  // namespace

template <Scalar T>
ThinPlan plan_thin(Target target, const Product<T>& product) {
  const GemmKernels<T>& kernels = gemm_kernels<T>(target);
  const Index lanes = kernels.vector_length;
  const bool is_b_large = counts_b_as_large(product, lanes);
  const Operand<T> large = is_b_large ? product.b.transposed() : product.a;
  const Operand<T> small = is_b_large ? product.a.transposed() : product.b;
  const MatrixView<T> c = is_b_large ? product.c.transposed() : product.c;
  const ThinShape shape{c.rows, c.cols, large.cols};
  const auto [length, width, depth] = shape;

  ThinPlan plan{};
  plan.prefetches = is_out_of_cache<T>(shape);
  plan.form = form_for(large, c, lanes, plan.prefetches);
  const bool is_tall = plan.form == ThinForm::tall;
  const bool is_wide = plan.form == ThinForm::wide;
  const bool is_dots = plan.form == ThinForm::dots;
  plan.is_transposed = is_b_large != is_wide;
  plan.buffers_c = (is_tall && !c.has_dense_columns()) || (is_wide && !c.has_dense_rows());
  plan.copies_small = is_wide || (is_dots && (small.row_stride != 1 || !shape.is_deep()));
  plan.splits_sums = is_tall && length <= lanes && !plan.prefetches;
  const bool is_half_empty =
      (is_wide ? width : length) * bytes_of<T> <= thin_sizes::most_bytes_for_fallback(target);
  plan.target =
      is_half_empty && !is_dots && !plan.prefetches ? descriptor_of(target).fallback : target;

  plan.microseconds = microseconds_for(kernels, product.c.rows, product.c.cols, depth);
  plan.slices = slices_for<T>(shape, plan.microseconds);
  const Index most_depth = large.row_stride == 1 ? most_depth_by_columns<T>(plan, shape)
                                                 : most_depth_by_rows<T>(plan, shape);
  // Threads cut the depth at whole cache lines.
  const Index slice = plan.slices == 1 ? depth : whole_lines<T>(ceil_div(depth, plan.slices));
  plan.kc = slice <= most_depth ? slice : even_part(slice, most_depth, is_dots ? lanes : 1);
  const GemmKernels<T>& chosen = gemm_kernels<T>(plan.target);
  plan.unit = is_wide ? chosen.tile_cols : chosen.tile_rows;
  plan.run = shape.is_deep() ? length : round_up(longest_run<T>(plan, shape), plan.unit);
  if (plan.prefetches) plan.lead = lead_for<T>(plan, shape, large.row_stride);
  return plan;
}

AOCL_INSTANTIATE_FUNCTION(plan_thin);

}  // namespace aocl::blis
