#include "blis/level2/matrix_vector.hpp"

#include <bit>

#include "blis/kernels/columns.hpp"
#include "blis/kernels/vectors.hpp"
#include "blis/level1/matrix_copy.hpp"
#include "blis/level2/dense_vector.hpp"
#include "blis/level3/gemm.hpp"
#include "core/arithmetic.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "generated/tuned/level2.hpp"

namespace aocl::blis {
namespace {

/// y := beta y, and then `add(x, y)` on dense vectors.
template <Scalar T, class Add>
AOCL_INLINE void update(T alpha, const VectorView<const T>& x, T beta, const VectorView<T>& y,
                        const Add& add) {
  if (x.size == 0 || y.size == 0) return;
  if (alpha == T{0}) return scale_output(beta, y.as_column());
  const DenseVector<const T> dense_x(x);
  const DenseVector<T> dense_y(y);
  scale_output(beta, dense_y.as_column());
  add(dense_x.data(), dense_y.data());
}

/// y += alpha A x for the `Size` x `Size` block on the diagonal at `first`, unrolled in registers.
template <int Size, Scalar T>
AOCL_INLINE void add_diagonal_block(bool hermitian, T alpha, const Band<const T>& a, Index first,
                                    const T* x, T* y) {
  // The block seen from the side that makes it a lower triangle.
  const MatrixView<const T> stored = a.block({first, Size}, {first, Size});
  const MatrixView<const T> lower = a.lower ? stored : stored.transposed();
  const bool conjugate = hermitian && a.transposed == a.lower;
  T sums[Size];
#pragma GCC unroll 8
  for (int i = 0; i < Size; ++i) {
    sums[i] = hermitian ? x[first + i] * std::real(lower(i, i)) : times(lower(i, i), x[first + i]);
#pragma GCC unroll 8
    for (int j = 0; j < i; ++j) {
      const T entry = conjugate_if(conjugate, lower(i, j));
      sums[i] += times(entry, x[first + j]);
      sums[j] += times(conjugate_if(hermitian, entry), x[first + i]);
    }
  }
#pragma GCC unroll 8
  for (int i = 0; i < Size; ++i) y[first + i] += times(alpha, sums[i]);
}

/// y += alpha A x for the part of a symmetric A that some stored columns and their mirror make up.
template <Scalar T>
void add_symmetric_columns(const ColumnKernels<T>& kernels, bool hermitian, T alpha,
                           const Band<const T>& a, Range cols, const T* x, T* y) {
  const Index widest = a.is_full_triangle() ? kernels.width_of_both : 1;
  for (Range group{cols.first, 0}; group.end() < cols.end();) {
    const Index first = group.end();
    group = {first, cols.end() - first >= widest ? widest : 1};
    if (group.size == 8) add_diagonal_block<8>(hermitian, alpha, a, first, x, y);
    if (group.size == 4) add_diagonal_block<4>(hermitian, alpha, a, first, x, y);
    if (group.size == 1) add_diagonal_block<1>(hermitian, alpha, a, first, x, y);
    const Range rest = a.off_diagonal(a.lower ? group.end() - 1 : first);
    if (rest.size == 0) continue;
    // The transpose of a Hermitian matrix is its conjugate.
    kernels.into_both({a.block(rest, group), alpha, x + first, y + rest.first,
                       hermitian && a.transposed, x + rest.first, y + first,
                       hermitian && !a.transposed});
  }
}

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
  update(alpha, x, beta, y, [&](const T* xs, T* ys) { add_product(alpha, a, xs, ys); });
}

template <Scalar T>
void band_times_vector(T alpha, const Band<const T>& a, const VectorView<const T>& x, T beta,
                       const VectorView<T>& y) {
  const auto& kernels = kernels_for<VectorKernels<T>>(settings().target);
  const Index bytes = smaller(a.below + a.above + 1, a.rows) * a.cols * bytes_of<T>;
  update(alpha, x, beta, y, [&](const T* xs, T* ys) {
    stream_in_parallel(y.size, 64, bytes, [&](Range mine) {
      if (a.transposed) {
        for (Index j = mine.first; j < mine.end(); ++j) {
          const auto [i, size] = a.stored_rows(j);
          if (size > 0) ys[j] += times(alpha, kernels.dot(size, a.at(i, j), xs + i, a.conjugated));
        }
        return;
      }
      for (Index j = larger(mine.first - a.below, 0); j < smaller(mine.end() + a.above, a.cols);
           ++j) {
        const Index i = larger(a.stored_rows(j).first, mine.first);
        const Index size = smaller(a.stored_rows(j).end(), mine.end()) - i;
        kernels.axpy(size, times(alpha, xs[j]), a.at(i, j), ys + i, a.conjugated);
      }
    });
  });
}

/// Every column adds to all of y. So a large triangle is cut into pieces that depend on its size
/// alone, each sums into a vector of its own, and those are added in order.
template <Scalar T>
void symmetric_times_vector(bool hermitian, T alpha, const Band<const T>& a,
                            const VectorView<const T>& x, T beta, const VectorView<T>& y) {
  const Settings& now = settings();
  const auto& kernels = kernels_for<ColumnKernels<T>>(now.target);
  const Index n = a.cols;
  const Index bytes = a.below + a.above >= n - 1 ? n * n / 2 * bytes_of<T> : 0;
  const auto pieces = static_cast<Index>(std::bit_floor<std::uint64_t>(
      std::clamp<Index>(smaller(bytes / bytes_per_thread, n / tuned::level2::symv_piece_columns), 1,
                        tuned::level2::most_symv_pieces)));
  if (pieces == 1) {
    return update(alpha, x, beta, y, [&](const T* xs, T* ys) {
      add_symmetric_columns(kernels, hermitian, alpha, a, {0, n}, xs, ys);
    });
  }
  const Index stride = round_up(n, 16);
  const Workspace sums(pieces * stride * bytes_of<T>);
  update(alpha, x, beta, y, [&](const T* xs, T* ys) {
    const auto rows_of = [&](Index piece) {
      const Range cols = triangle_columns(n, a.lower, 16, pieces, piece);
      return std::pair{cols, Diagonal{0, a.lower}.rows_in(cols, n)};
    };
    stream_in_parallel(pieces, 1, bytes, [&](Range mine) {
      for (Index piece = mine.first; piece < mine.end(); ++piece) {
        const auto [cols, rows] = rows_of(piece);
        T* sum = sums.as<T>() + piece * stride;
        std::fill_n(sum + rows.first, rows.size, T{0});
        add_symmetric_columns(kernels, hermitian, alpha, a, cols, xs, sum);
      }
    });
    for (Index piece = 0; piece < pieces; ++piece) {
      const auto [first, size] = rows_of(piece).second;
      const auto* sum = reinterpret_cast<const Real<T>*>(sums.as<T>() + piece * stride + first);
      kernels_for<VectorKernels<Real<T>>>(now.target)
          .axpy(size * parts<T>, 1, sum, reinterpret_cast<Real<T>*>(ys + first), false);
    }
  });
}

#define AOCL_INSTANTIATE(T)                                                                       \
  template void gemv(T, const Operand<T>&, const VectorView<const T>&, T, const VectorView<T>&);  \
  template void add_product(T, const Operand<T>&, const T*, std::add_pointer_t<T>);               \
  template void band_times_vector(T, const Band<const T>&, const VectorView<const T>&, T,         \
                                  const VectorView<T>&);                                          \
  template void symmetric_times_vector(bool, T, const Band<const T>&, const VectorView<const T>&, \
                                       T, const VectorView<T>&);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::blis
