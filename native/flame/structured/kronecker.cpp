#include "blis/kernels/vectors.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "flame/blas.hpp"
#include "flame/structured/structured.hpp"

namespace aocl::flame {
namespace {

/// The same product of two vectors.
template <Scalar T>
void multiply_all_pairs(Vector<const T> x, Vector<const T> y, T* products) {
  const auto scale = kernels_for<blis::VectorKernels<T>>(settings().target).scale;
  for (Index j = 0; j < x.size && (j % 1024 != 1023 || !cancelled()); ++j, products += y.size) {
    const T factor = x[j];
    if (y.size >= short_vector && y.stride == 1) {
      scale(y.size, factor, y.data, products, false);
    } else {
      for (Index l = 0; l < y.size; ++l) products[l] = times(factor, y[l]);
    }
  }
}

}  // namespace

template <Scalar T>
void kronecker_product(Matrix<const T> a, Matrix<const T> b, Matrix<T> c) {
  if (c.cols == 1 && c.row_stride == 1)
    return multiply_all_pairs(column(a, 0), column(b, 0), c.data);
  stream_in_parallel(c.rows, 1, c.rows * c.cols * bytes_of<T>, [&](Range rows) {
    for (Index i = rows.first; i < rows.end() && !cancelled(); ++i)
      multiply_all_pairs(row(a, i / b.rows), row(b, i % b.rows), &c(i, 0));
  });
}

AOCL_INSTANTIATE_FUNCTION(kronecker_product);

}  // namespace aocl::flame
