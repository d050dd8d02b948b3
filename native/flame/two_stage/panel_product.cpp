// A task sums some rows of C from blocks of A, and fetches each block while it works on the one
// before. Of a Hermitian A, it reads its rows up to the diagonal and its columns from there down.
// So no two tasks add to the same element.
#include "flame/two_stage/panel_product.hpp"

#include "core/threads/cancellation.hpp"
#include "core/threads/share_work.hpp"
#include "flame/blas.hpp"
#include "flame/kernels/panel_product.hpp"
#include "flame/support/parts.hpp"
#include "generated/tuned/two_stage.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
Index padded_row(Index cols) {
  return round_up(cols, panel_row_bytes / bytes_of<T>);
}

Index rows_of_a_task() { return 2 * panel_width(tuned::two_stage::product_panel); }

template <class T>
Matrix<T> down_its_runs(const Matrix<T>& a) {
  return a.has_dense_columns() ? a : a.transposed();
}

/// The block that some rows of A have from a column on. It ends at their diagonal block, if that
/// counts.
template <Scalar T>
Operand<T> block_from(const Matrix<const T>& a, bool hermitian, Range rows, Index first) {
  const bool is_mirrored = hermitian && first >= rows.end();
  const Operand<T> all = is_mirrored ? adjoint(a) : operand(a);
  const Index depth = all.has_dense_columns() ? tuned::two_stage::depth_across_runs
                                              : tuned::two_stage::bytes_along_runs / bytes_of<T>;
  const Index end = hermitian && !is_mirrored ? rows.first : a.cols;
  return all.block(rows.first, first, rows.size, smaller(depth, end - first));
}

}  // namespace

template <Scalar T>
RowPanel<T>::RowPanel(Index most_rows, Index cols)
    : cols_(cols), stride_(padded_row<T>(cols)), memory_(most_rows * stride_) {
  if (stride_ > cols) fill(whole(memory_.as_column()), 0);
}

template <Scalar T>
void RowPanel<T>::multiply(const Matrix<T>& c, ConstMatrix<T> a, bool hermitian) const {
  const auto add = kernels_for<PanelProductKernels<T>>(settings().target).add;
  const Index height = rows_of_a_task();
  const Index microseconds =
      a.rows * a.cols * stride_ * bytes_of<T> * parts<T> / tuned::two_stage::bytes_in_a_microsecond;
  share_work(
      ceil_div(a.rows, height), {max_threads, microseconds},
      bytes_to_reserve<T>(multiply_scratch(cols_)), [&](Index task) {
        const Range rows{task * height, smaller(height, a.rows - task * height)};
        const ScratchVector<T> memory(rows.size * stride_);
        const Matrix<T> sums{memory.data, rows.size, cols_, stride_, 1};
        fill(whole(memory.as_column()), 0);
        const auto past_diagonal = [&](Index j) {
          return hermitian && j == rows.first ? rows.end() : j;
        };
        for (Index first = past_diagonal(0); first < a.cols && !cancelled();) {
          const Operand<T> block = block_from(a, hermitian, rows, first);
          const T* p = memory_.data + first * stride_;
          first = past_diagonal(first + block.cols);
          // After the last comes the diagonal block, or likely the next task's first.
          const Matrix<const T> next =
              first < a.cols ? block_from(a, hermitian, rows, first)
              : hermitian    ? a.block(rows.first, rows.first, rows.size, rows.size)
                             : block_from(a, false, {smaller(rows.end(), a.rows - 1), height}, 0);
          add(sums.data, block, p, stride_, down_its_runs(next));
        }
        const Matrix<T> result = c.from(rows.first, 0).top(rows.size);
        assign(result, sums);
        if (hermitian)
          multiply_symmetric(result, 1, true, a.block(rows.first, rows.first, rows.size, rows.size),
                             top(rows.end()).from(rows.first, 0), 1);
      });
}

template <Scalar T>
Scratch RowPanel<T>::scratch(Index most_rows, Index cols) {
  return matrix_scratch<T>(most_rows, padded_row<T>(cols));
}

template <Scalar T>
Scratch RowPanel<T>::multiply_scratch(Index cols) {
  const Index rows = rows_of_a_task();
  return scratch(rows, cols) + blas_scratch(rows, larger(rows, cols));
}

#define AOCL_INSTANTIATE(T) template class RowPanel<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
