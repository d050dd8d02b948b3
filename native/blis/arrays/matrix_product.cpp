#include "blis/arrays/matrix_product.hpp"

#include "array/converted.hpp"
#include "blis/arrays/gemm_or_gemv.hpp"
#include "blis/kernels/widening_product.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "core/threads/share_work.hpp"
#include "generated/tuned/converted_product.hpp"
#include "generated/tuned/widening_product.hpp"

namespace aocl::blis {
namespace {

template <class R>
typename WideningKernels<R>::Pair widening_kernels_for(const WideningKernels<R>& kernels,
                                                       array::Element element) {
  switch (element) {
    case array::Element::int8: return kernels.int8;
    case array::Element::uint8: return kernels.uint8;
    case array::Element::float16: return kernels.float16;
    case array::Element::float32: return kernels.float32;
    default: return {};
  }
}

/// The kernel that suits A and so many columns of B, if any.
template <class R>
typename WideningKernels<R>::Kernel widening_kernel(const array::View& a, Index cols) {
  namespace limits = tuned::widening_product;
  const auto& kernels = kernels_for<WideningKernels<R>>(settings().target);
  const auto [by_rows, by_columns] = widening_kernels_for(kernels, a.element);
  const auto is_run = [&](array::Axis axis) {
    return axis.stride == 1 && axis.size >= kernels.vector_length;
  };
  const bool has_dense_rows = is_run(a.axes[1]);
  if (!has_dense_rows && (!is_run(a.axes[0]) || a.empty())) return nullptr;
  const Index most =
      has_dense_rows ? limits::most_columns_by_rows : limits::most_columns_by_columns;
  if (cols > most || a.axes[0].size < limits::least_rows) return nullptr;
  return has_dense_rows ? by_rows : by_columns;
}

template <class R>
void multiply_widening(typename WideningKernels<R>::Kernel kernel, const array::View& a,
                       const array::View& b, MatrixView<R> c) {
  const Index whole_depth = a.axes[1].size;
  constexpr Index most_depth = tuned::widening_product::depth;
  const Workspace memory(smaller(whole_depth, most_depth) * c.cols * bytes_of<R>);
  for (Index k = 0; k < whole_depth && !cancelled();) {
    // Equal parts, so that the last is no shorter than a vector.
    const Index depth = ceil_div(whole_depth - k, ceil_div(whole_depth - k, most_depth));
    const auto right = column_major(memory.as<R>(), depth, c.cols, depth);
    array::copy(part(b, 0, k, depth), array::view_of(right));
    const WideningProduct<R> product{
        part(a, 1, k, depth).data, a.axes[0].stride, a.axes[1].stride, right, c, k > 0};
    const Index step =
        round_up(tuned::widening_product::elements_at_a_time / depth, cache_line_bytes);
    const Index bytes = smaller(c.rows, Index{1} << 40) * depth * c.cols * bytes_of<R>;
    stream_in_parallel(c.rows, cache_line_bytes, bytes, [&](Range rows) {
      for (Index i = rows.first; i < rows.end() && !cancelled(); i += step)
        kernel(product, {i, smaller(step, rows.end() - i)});
    });
    k += depth;
  }
}

/// How much of A is converted at a time.
struct BlockShape {
  Index rows;
  Index depth;
};

/// The block follows A's memory, so that it is read in long runs.
BlockShape block_to_convert(const array::View& a, Index cols) {
  namespace sizes = tuned::converted_product;
  const auto [down, across] = std::tie(a.axes[0], a.axes[1]);
  const Index elements = sizes::block(cols);
  if (std::abs(down.stride) < std::abs(across.stride) && down.size > 1) {
    const Index rows = smaller(down.size, sizes::column_run);
    return {rows, smaller(elements / rows, sizes::panel_side)};
  }
  const Index depth = std::clamp<Index>(across.size, 1, sizes::panel_side);
  return {elements / depth, depth};
}

/// Each panel of B is converted once, and the blocks of A pass by it.
template <Scalar T>
void multiply_blocks(const array::View& a, const array::View& b, MatrixView<T> c,
                     BlockShape block) {
  constexpr Index side = tuned::converted_product::panel_side;
  for (Index j = 0; j < c.cols && !cancelled(); j += side) {
    for (Index first = 0; first == 0 || (first < b.axes[0].size && !cancelled()); first += side) {
      const array::Converted<T> panel(part(part(b, 0, first, side), 1, j, side));
      const MatrixView<const T> right = panel.matrix();
      for (Index i = 0; i < c.rows && !cancelled(); i += block.rows) {
        const array::View band = part(part(a, 0, i, block.rows), 1, first, side);
        for (Index k = 0; k == 0 || k < right.rows; k += block.depth) {
          const array::Converted<T> left(part(band, 1, k, block.depth));
          gemm_or_gemv<T>(left.matrix(), right.block(k, 0, block.depth, side),
                          T(first + k == 0 ? 0 : 1), c.block(i, j, block.rows, side));
        }
      }
    }
  }
}

template <Scalar T>
void multiply_converted(const array::View& a, const array::View& b, MatrixView<T> c) {
  namespace sizes = tuned::converted_product;
  if (a.holds<T>()) return multiply_blocks(a, b, c, {c.rows, sizes::panel_side});
  const BlockShape block = block_to_convert(a, c.cols);
  if (c.cols > sizes::most_columns_for_own_blocks) return multiply_blocks(a, b, c, block);
  const Threads threads = threads_for_streaming(
      smaller(larger(a.size(), c.rows * c.cols), Index{1} << 40) * bytes_of<T>);
  const Division division{c.rows, block.rows, smaller(threads.most, ceil_div(c.rows, block.rows))};
  const Index scratch_bytes =
      2 * (block.rows * block.depth + c.cols * sizes::panel_side) * bytes_of<T>;
  share_work(division.parts, threads, scratch_bytes, [&](Index task) {
    const auto [first, size] = division[task];
    multiply_blocks(part(a, 0, first, size), b, c.block(first, 0, size, c.cols), block);
  });
}

}  // namespace

template <Scalar T>
void multiply_matrices(const array::View& a, const array::View& b, MatrixView<T> c) {
  if (a.holds<T>() && b.holds<T>())
    return gemm_or_gemv<T>(array::first_matrix<const T>(a), array::first_matrix<const T>(b), T{0},
                           c);
  // From here on A is the larger operand.
  if (c.cols > c.rows) return multiply_matrices(transposed(b), transposed(a), c.transposed());
  if constexpr (!ComplexScalar<T>) {
    if (const auto kernel = widening_kernel<T>(a, c.cols))
      return multiply_widening(kernel, a, b, c);
  }
  multiply_converted(a, b, c);
}

AOCL_INSTANTIATE_FUNCTION(multiply_matrices);

}  // namespace aocl::blis
