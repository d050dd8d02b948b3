#include "blis/level2/rank_updates.hpp"

#include "blis/kernels/outer_product.hpp"
#include "blis/level2/dense_vector.hpp"
#include "core/threads/partition.hpp"

namespace aocl::blis {
namespace {

/// y is null in an update of rank 1.
template <Scalar T>
void update_triangle(bool hermitian, T alpha, const T* x, const T* y, const Band<T>& a) {
  const Settings& now = settings();
  const auto kernel = kernels_for<OuterProductKernels<T>>(now.target).add_to_triangle;
  // What is stored of a row-major Hermitian matrix is its conjugate.
  const SymmetricUpdate<T> update{
      a.data, a.step, a.growth, a.cols, a.lower, hermitian, hermitian && a.transposed, alpha, x, y};
  const Threads threads = threads_for_streaming(a.cols * a.cols * bytes_of<T>);
  if (threads.most == 1) return kernel(update, {0, a.cols});
  parallel_for(threads.most, {now.threads, threads.microseconds}, [&](Index piece) {
    kernel(update, triangle_columns(a.cols, a.lower, 1, threads.most, piece));
  });
}

}  // namespace

template <Scalar T>
void rank_1_update(T alpha, const VectorView<const T>& x, const VectorView<const T>& y,
                   bool conjugate_y, MatrixView<T> a) {
  if (a.empty() || alpha == T{0}) return;
  const bool by_rows = a.is_row_major();
  if (by_rows) a = a.transposed();
  const auto kernel = kernels_for<OuterProductKernels<T>>(settings().target).add_outer;
  const DenseVector<const T> down(by_rows ? y : x);
  const VectorView<const T>& across = by_rows ? x : y;
  stream_in_parallel(a.cols, 4, 2 * a.rows * a.cols * bytes_of<T>, [&](Range cols) {
    kernel({a.block(0, cols.first, a.rows, cols.size), alpha, down.data(), conjugate_y && by_rows,
            across.part(cols), conjugate_y && !by_rows});
  });
}

template <Scalar T>
void symmetric_rank_1_update(bool hermitian, T alpha, const VectorView<const T>& x,
                             const Band<T>& a) {
  if (alpha == T{0}) return;
  const DenseVector<const T> u(x);
  update_triangle<T>(hermitian, alpha, u.data(), nullptr, a);
}

template <Scalar T>
void symmetric_rank_2_update(bool hermitian, T alpha, const VectorView<const T>& x,
                             const VectorView<const T>& y, const Band<T>& a) {
  if (alpha == T{0}) return;
  const DenseVector<const T> u(x);
  const DenseVector<const T> v(y);
  update_triangle(hermitian, alpha, u.data(), v.data(), a);
}

#define AOCL_INSTANTIATE(T)                                                                    \
  template void rank_1_update(T, const VectorView<const T>&, const VectorView<const T>&, bool, \
                              MatrixView<T>);                                                  \
  template void symmetric_rank_1_update(bool, T, const VectorView<const T>&, const Band<T>&);  \
  template void symmetric_rank_2_update(bool, T, const VectorView<const T>&,                   \
                                        const VectorView<const T>&, const Band<T>&);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::blis
