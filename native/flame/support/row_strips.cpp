#include "flame/support/row_strips.hpp"

#include "core/threads/cancellation.hpp"
#include "core/threads/share_work.hpp"
#include "generated/tuned/strips.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
Threads threads_for(Index operations) {
  const Index microseconds =
      operations * bytes_of<T> * parts<T> / tuned::strips::bytes_in_a_microsecond;
  return {1 + microseconds / tuned::strips::microseconds_per_thread, microseconds};
}

}  // namespace

template <Scalar T>
void change_in_strips(const Matrix<T>& a, bool conjugated, Index operations,
                      Exactly<FunctionRef<void(const Matrix<T>&)>> change) {
  if (a.empty()) return;
  const Op op{false, ComplexScalar<T> && conjugated};
  if (a.has_dense_columns() && !op.conjugates &&
      a.rows * a.cols * bytes_of<T> <= tuned::strips::cache_bytes)
    return change(a);
  constexpr Index height = tuned::strips::column_bytes / bytes_of<T>;
  share_work(ceil_div(a.rows, height), threads_for<T>(a.rows * operations),
             bytes_to_reserve<T>(strips_scratch<T>(a.cols)), [&](Index task) {
               if (cancelled()) return;
               const Matrix<T> rows = a.block(task * height, 0, height, a.cols);
               const ScratchMatrix<T> strip(rows.rows, rows.cols);
               assign(strip, op(operand(rows)));
               change(strip);
               assign(rows, op(operand(strip)));
             });
}

template <Scalar T>
Scratch strips_scratch(Index cols) {
  return matrix_scratch<T>(tuned::strips::column_bytes / bytes_of<T>, cols);
}

template <Scalar T>
void multiply_in_place(const Matrix<T>& a, In<T> m) {
  if (a.empty()) return;
  constexpr Index height = tuned::strips::product_rows;
  const Index bytes = bytes_to_reserve<T>(multiply_in_place_scratch<T>(a.rows, a.cols));
  share_work(ceil_div(a.rows, height), threads_for<T>(a.rows * a.cols * a.cols), bytes,
             [&](Index task) {
               if (cancelled()) return;
               const Matrix<T> rows = a.block(task * height, 0, height, a.cols);
               const bool by_rows = rows.is_row_major();
               const ScratchMatrix<T> memory(by_rows ? rows.cols : rows.rows,
                                             by_rows ? rows.rows : rows.cols);
               const Matrix<T> result = by_rows ? memory.transposed() : memory.from(0, 0);
               set_product(result, rows, m);
               assign(rows, result);
             });
}

template <Scalar T>
Scratch multiply_in_place_scratch(Index rows, Index cols) {
  const Index height = smaller(rows, tuned::strips::product_rows);
  return (matrix_scratch<T>(height, cols) | matrix_scratch<T>(cols, height)) +
         blas_scratch(larger(height, cols), cols);
}

AOCL_INSTANTIATE_FUNCTION(change_in_strips);
AOCL_INSTANTIATE_FUNCTION(strips_scratch);
AOCL_INSTANTIATE_FUNCTION(multiply_in_place);
AOCL_INSTANTIATE_FUNCTION(multiply_in_place_scratch);

}  // namespace aocl::flame
