#include "blis/level1/matrix_copy.hpp"

#include <cstring>
#include <memory>

#include "blis/kernels/transpose.hpp"
#include "blis/kernels/vectors.hpp"
#include "core/arithmetic.hpp"
#include "core/memory/workspace.hpp"
#include "core/threads/partition.hpp"
#include "generated/tuned/level1.hpp"

namespace aocl::blis {
namespace {

/// Whether B's rows are closer to dense than its columns, and so should be walked along.
template <class T>
bool runs_along_rows(const MatrixView<T>& b) {
  return b.cols > 1 && (b.rows == 1 || std::abs(b.col_stride) < std::abs(b.row_stride));
}

template <Scalar T>
void copy_dense_columns(Target target, T alpha, const Operand<T>& a, MatrixView<T> b) {
  using R = Real<T>;
  for (Index j = 0; j < b.cols; ++j) {
    const T* from = &a(0, j);
    T* to = &b(0, j);
    if (std::imag(alpha) != 0) {
      kernels_for<VectorKernels<T>>(target).scale(b.rows, alpha, from, to, a.conjugated);
    } else if (ComplexScalar<T> && a.conjugated) {
      for (Index i = 0; i < b.rows; ++i) to[i] = conjugate_if(true, from[i]) * std::real(alpha);
    } else if (alpha != T{1}) {
      kernels_for<VectorKernels<R>>(target).scale(b.rows * parts<T>, std::real(alpha),
                                                  reinterpret_cast<const R*>(from),
                                                  reinterpret_cast<R*>(to), false);
    } else {
      std::memmove(to, from, b.rows * sizeof(T));
    }
  }
}

/// Exchanges blocks across the diagonal, through a buffer.
template <Scalar T>
void transpose_square(T alpha, const Operand<T>& a, MatrixView<T> b) {
  constexpr Index block = tuned::level1::transpose_block;
  const Target target = settings().target;
  const Workspace workspace(block * block * bytes_of<T>);
  for (Index j = 0; j < b.cols; j += block) {
    for (Index i = 0; i <= j; i += block) {
      const auto above = b.block(i, j, block, block);
      const auto saved = column_major(workspace.as<T>(), above.rows, above.cols, block);
      copy_on_this_thread(target, alpha, a.block(i, j, block, block), saved);
      if (i != j)
        copy_on_this_thread(target, alpha, a.block(j, i, block, block),
                            b.block(j, i, block, block));
      copy_on_this_thread<T>(target, T{1}, {saved}, above);
    }
  }
}

}  // namespace

template <Scalar T>
void scale_output(T beta, MatrixView<T> c) {
  if (beta == T{1} || c.empty()) return;
  if (beta != T{0}) return copy_scaled<T>(beta, {c}, c);
  if (runs_along_rows(c)) c = c.transposed();
  for (Index j = 0; j < c.cols; ++j) {
    if (c.row_stride == 1) {
      std::fill_n(&c(0, j), c.rows, T{0});
    } else {
      for (Index i = 0; i < c.rows; ++i) c(i, j) = T{0};
    }
  }
}

template <Scalar T>
void copy_on_this_thread(Target target, T alpha, Operand<T> a, MatrixView<T> b) {
  if (runs_along_rows(b)) return copy_on_this_thread(target, alpha, a.transposed(), b.transposed());
  if (b.has_dense_columns() && a.has_dense_columns())
    return copy_dense_columns(target, alpha, a, b);
  if (b.has_dense_columns() && a.col_stride == 1) {
    return kernels_for<TransposeKernels<T>>(target).transpose(alpha, a.transposed(), a.conjugated,
                                                              b);
  }
  for (Index j = 0; j < b.cols; ++j) {
    for (Index i = 0; i < b.rows; ++i) {
      const T x = conjugate_if(a.conjugated, a(i, j));
      b(i, j) = std::imag(alpha) == 0 ? x * std::real(alpha) : times(alpha, x);
    }
  }
}

template <Scalar T>
void copy_scaled(T alpha, Operand<T> a, MatrixView<T> b) {
  if (b.empty()) return;
  if (runs_along_rows(b)) return copy_scaled(alpha, a.transposed(), b.transposed());
  const Target target = settings().target;
  const Index bytes = 2 * b.rows * b.cols * bytes_of<T>;
  // No piece is a single row or column of a larger matrix, which would change how it is rounded.
  constexpr Index unit = 64;
  const bool by_columns = b.cols >= 2 * unit || b.cols >= b.rows;
  const Index length = by_columns ? b.cols : b.rows;
  stream_in_parallel(larger(length - 1, 1), unit, bytes, [&](Range range) {
    const Index size = range.end() + 1 >= length ? length - range.first : range.size;
    const auto part = [&](const auto& m) {
      return by_columns ? m.block(0, range.first, m.rows, size)
                        : m.block(range.first, 0, size, m.cols);
    };
    copy_on_this_thread(target, alpha, part(a), part(b));
  });
}

template <Scalar T>
void copy_scaled_in_place(T alpha, Operand<T> a, MatrixView<T> b) {
  if (b.empty()) return;
  if (b.row_stride != 1) return copy_scaled_in_place(alpha, a.transposed(), b.transposed());
  if (a.has_dense_columns()) {
    // Columns move towards the end last to first, and towards the start first to last.
    for (Index step = 0; step < b.cols && a.col_stride != b.col_stride; ++step) {
      const Index j = b.col_stride > a.col_stride ? b.cols - 1 - step : step;
      std::memmove(&b(0, j), &a(0, j), b.rows * sizeof(T));
    }
    return copy_scaled<T>(alpha, {b, a.conjugated}, b);
  }
  if (b.rows == b.cols && a.row_stride == b.col_stride) return transpose_square(alpha, a, b);
  const auto memory = std::make_unique_for_overwrite<Real<T>[]>(b.rows * b.cols * parts<T>);
  const auto copy = column_major(reinterpret_cast<T*>(memory.get()), b.rows, b.cols, b.rows);
  copy_scaled(alpha, a, copy);
  copy_scaled<T>(T{1}, {copy}, b);
}

#define AOCL_INSTANTIATE(T)                                                \
  template void scale_output(T, MatrixView<T>);                            \
  template void copy_scaled(T, Operand<T>, MatrixView<T>);                 \
  template void copy_on_this_thread(Target, T, Operand<T>, MatrixView<T>); \
  template void copy_scaled_in_place(T, Operand<T>, MatrixView<T>);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::blis
