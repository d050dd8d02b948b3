// C := A B, where A or B holds another type than C. They are converted a block at a time.
#pragma once

#include "array/converted.hpp"
#include "blis/blis.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "core/threads/share_work.hpp"

namespace aocl::node {

/// C := A B + beta C, as a product with a vector if it is one.
template <Scalar T>
void multiply(MatrixView<const T> a, MatrixView<const T> b, T beta, MatrixView<T> c) {
  // gemv would copy a vector that repeats one element, and that may be of any length.
  const bool is_plain = a.cols > 0 && (a.col_stride != 0 && b.row_stride != 0);
  if (is_plain && c.cols == 1) return blis::gemv<T>(T{1}, {a}, column(b, 0), beta, column(c, 0));
  if (is_plain && c.rows == 1)
    return multiply<T>(b.transposed(), a.transposed(), beta, c.transposed());
  blis::gemm_as_chosen<T>(T{1}, {a}, {b}, beta, c);
}

/// A block of A is `rows` by `depth`, and one of B is `depth` by `cols`.
struct ConversionBlocks {
  Index rows;
  Index depth;
  Index cols;
  /// Each element of A is used so few times that its block should stay in L1 or L2.
  bool is_thin;
};

inline ConversionBlocks conversion_blocks(const array::View& a, Index cols) {
  constexpr Index thin_cols = 16;
  constexpr Index thin_elements = 8192;
  constexpr Index wide_side = 1024;
  if (cols > thin_cols) return {wide_side, wide_side, wide_side, false};
  // The block follows A's memory, so that it is read in long runs.
  const auto [down, across] = std::tie(a.axes[0], a.axes[1]);
  const auto run = [&](const array::Axis& axis) { return std::clamp<Index>(axis.size, 1, 1024); };
  if (std::abs(down.stride) < std::abs(across.stride) && down.size > 1)
    return {run(down), thin_elements / run(down), thin_cols, true};
  return {thin_elements / run(across), run(across), thin_cols, true};
}

template <Scalar T>
void multiply_mixed(const array::View& a, const array::View& b, MatrixView<T> c) {
  if (c.cols > c.rows) return multiply_mixed(transposed(b), transposed(a), c.transposed());
  const Index depth = a.axes[1].size;
  const ConversionBlocks blocks = conversion_blocks(a, c.cols);
  const auto multiply_rows = [&](Range rows) {
    for (Index j = 0; j < c.cols; j += blocks.cols) {
      for (Index k = 0; k == 0 || k < depth; k += blocks.depth) {
        const array::Converted<T> right(part(part(b, 0, k, blocks.depth), 1, j, blocks.cols));
        for (Index i = rows.first; i < rows.end() && !cancelled(); i += blocks.rows) {
          const array::Converted<T> left(part(part(a, 0, i, blocks.rows), 1, k, blocks.depth));
          multiply<T>(left.matrix(), right.matrix(), T(k == 0 ? 0 : 1),
                      c.block(i, j, blocks.rows, blocks.cols));
        }
        if (cancelled()) return;
      }
    }
  };
  // A wide block is shared among threads within its product.
  if (!blocks.is_thin) return multiply_rows({0, c.rows});
  const Threads threads = threads_for_streaming(smaller(a.size(), Index{1} << 40) * bytes_of<T>);
  const Division division{c.rows, blocks.rows,
                          smaller(threads.most, ceil_div(c.rows, blocks.rows))};
  const Index scratch_bytes = 2 * (blocks.rows + blocks.cols) * blocks.depth * bytes_of<T>;
  share_work(division.parts, threads, scratch_bytes,
             [&](Index task) { multiply_rows(division[task]); });
}

}  // namespace aocl::node
