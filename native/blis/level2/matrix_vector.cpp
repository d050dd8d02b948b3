#include "blis/level2/matrix_vector.hpp"

#include "blis/kernels/columns.hpp"
#include "blis/kernels/vectors.hpp"
#include "blis/level2/band_product.hpp"
#include "blis/level2/dense_vector.hpp"
#include "blis/level3/gemm.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "generated/tuned/level2.hpp"

namespace aocl::blis {
namespace {

/// The kernels take stored columns. Long work stops to look for a cancellation between them.
template <Scalar T>
AOCL_INLINE void add_product_on_this_thread(const ColumnKernels<T>& kernels, bool by_columns,
                                            T alpha, Operand<T> a, const T* x, T* y) {
  if (!by_columns) a = a.transposed();
  const Index width = a.rows * a.cols <= 1 << 24 ? a.cols : round_up((1 << 24) / a.rows + 1, 8);
  for (Index j = 0; j < a.cols && (j == 0 || !cancelled()); j += width) {
    const auto some = a.block(0, j, a.rows, width);
    if (by_columns) {
      kernels.into_rows({some, alpha, x + j, y, a.conjugated, nullptr, nullptr, false});
    } else {
      kernels.into_cols({some, alpha, nullptr, nullptr, false, x, y + j, a.conjugated});
    }
  }
}

constexpr Index short_bytes = tuned::level2::stack_bytes;

/// Each pass down columns writes all of a thread's part of y, and would fight its neighbours for
/// the cache lines at the ends. So a short part is summed in a copy.
template <Scalar T>
void add_to_rows(const ColumnKernels<T>& kernels, bool by_columns, T alpha, const Operand<T>& a,
                 const T* x, T* y, Range rows) {
  alignas(cache_line_bytes) Real<T> memory[short_bytes / sizeof(Real<T>)];
  const bool copies = by_columns && rows.size < a.rows && rows.size * bytes_of<T> <= short_bytes;
  T* sums = copies ? reinterpret_cast<T*>(memory) : y + rows.first;
  if (copies) std::copy_n(y + rows.first, rows.size, sums);
  add_product_on_this_thread(kernels, by_columns, alpha, a.block(rows.first, 0, rows.size, a.cols),
                             x, sums);
  if (copies) std::copy_n(sums, rows.size, y + rows.first);
}

/// Parts of short columns are too short for the hardware to prefetch. So the right half of A sums
/// into a vector of its own, and threads divide the rows of one half followed by those of the
/// other.
template <Scalar T>
void add_by_halves(const ColumnKernels<T>& kernels, T alpha, const Operand<T>& a, const T* x,
                   T* y) {
  alignas(cache_line_bytes) Real<T> memory[short_bytes / sizeof(Real<T>) + 16];
  // It lies in its cache lines as y does, so that it is aligned when the columns are.
  const auto skew = reinterpret_cast<std::uintptr_t>(y) % cache_line_bytes / sizeof(Real<T>);
  T* more = reinterpret_cast<T*>(memory + skew);
  const Index half = round_up(a.cols / 2, 8);
  const Index height = round_up(a.rows, 16);
  stream_in_parallel(2 * height, 16, a.rows * a.cols * bytes_of<T>, [&](Range mine) {
    for (const Index side : {0, 1}) {
      const Index first = larger(mine.first - side * height, 0);
      const Range rows{first, smaller(mine.end() - side * height, a.rows) - first};
      if (rows.size <= 0) continue;
      if (side == 1) std::fill_n(more + first, rows.size, -T{0});
      add_to_rows(kernels, true, alpha, a.block(0, side * half, a.rows, side == 0 ? half : a.cols),
                  x + side * half, side == 0 ? y : more, rows);
    }
  });
  kernels_for<VectorKernels<Real<T>>>(settings().target)
      .axpy(a.rows * parts<T>, 1, memory + skew, reinterpret_cast<Real<T>*>(y), false);
}

}  // namespace

template <Scalar T>
void add_product(T alpha, const Operand<T>& a, const T* x, T* y) {
  const auto& kernels = kernels_for<ColumnKernels<T>>(settings().target);
  const bool by_columns = a.row_stride == 1 && (a.rows > 1 || a.col_stride != 1);
  const Index bytes = a.rows * a.cols * bytes_of<T>;
  if (bytes < 2 * bytes_per_thread)
    return add_product_on_this_thread(kernels, by_columns, alpha, a, x, y);
  if (by_columns && a.cols >= tuned::level2::least_columns_for_halves &&
      a.rows * bytes_of<T> <= short_bytes)
    return add_by_halves(kernels, alpha, a, x, y);
  stream_in_parallel(a.rows, by_columns ? 16 : 8, bytes,
                     [&](Range rows) { add_to_rows(kernels, by_columns, alpha, a, x, y, rows); });
}

template <Scalar T>
void gemv(T alpha, const Operand<T>& a, const VectorView<const T>& x, T beta,
          const VectorView<T>& y) {
  if (a.row_stride != 1 && a.col_stride != 1 && !a.empty())
    return gemm<T>(alpha, a, {x.as_column()}, beta, y.as_column());
  update_vector(alpha, x, beta, y, [&](const T* xs, T* ys) { add_product(alpha, a, xs, ys); });
}

template <Scalar T>
void band_times_vector(T alpha, const Band<const T>& a, const VectorView<const T>& x, T beta,
                       const VectorView<T>& y) {
  update_vector(alpha, x, beta, y, [&](const T* xs, T* ys) {
    add_band_product(alpha, a, {0, y.size}, {0, x.size}, xs, ys);
  });
}

AOCL_INSTANTIATE_FUNCTION(gemv);
AOCL_INSTANTIATE_FUNCTION(add_product);
AOCL_INSTANTIATE_FUNCTION(band_times_vector);

}  // namespace aocl::blis
