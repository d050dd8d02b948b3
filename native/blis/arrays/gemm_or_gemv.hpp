// A product by the routine that suits its shape.
#pragma once

#include "blis/level2/matrix_vector.hpp"
#include "blis/level3/gemm.hpp"
#include "generated/tuned/vector_product.hpp"

namespace aocl::blis {

/// gemm's prefetching follows such a matrix from one run to the next, as in a search of embeddings.
template <Scalar T>
bool has_short_runs_in_memory(const MatrixView<const T>& x) {
  namespace limits = tuned::vector_product;
  const Index run = x.row_stride == 1 ? x.rows : x.col_stride == 1 ? x.cols : 0;
  const Index runs = x.row_stride == 1 ? x.cols : x.rows;
  return run >= limits::least_run && run <= limits::most_run &&
         run * smaller(runs, limits::least_bytes) * bytes_of<T> >= limits::least_bytes;
}

/// C := A B + beta C, as a product with a vector if it is one.
template <Scalar T>
void gemm_or_gemv(MatrixView<const T> a, MatrixView<const T> b, T beta, MatrixView<T> c) {
  // gemv would copy a vector that repeats one element, and that may be of any length.
  const bool is_plain = a.cols > 0 && (a.col_stride != 0 && b.row_stride != 0) &&
                        !has_short_runs_in_memory(c.cols == 1 ? a : b);
  if (is_plain && c.cols == 1) return gemv<T>(T{1}, {a}, column(b, 0), beta, column(c, 0));
  if (is_plain && c.rows == 1) return gemv<T>(T{1}, {b.transposed()}, row(a, 0), beta, row(c, 0));
  gemm_as_chosen<T>(T{1}, {a}, {b}, beta, c);
}

}  // namespace aocl::blis
