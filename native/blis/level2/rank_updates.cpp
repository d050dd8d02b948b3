#include "blis/level2/rank_updates.hpp"

#include "blis/kernels/outer_product.hpp"
#include "blis/kernels/vectors.hpp"
#include "blis/level2/dense_vector.hpp"
#include "core/arithmetic.hpp"
#include "core/threads/partition.hpp"

namespace aocl::blis {
namespace {

/// Calls `terms(add)` for each stored column, where `add(alpha, u, v)` adds that column of alpha u
/// vᴴ.
template <Scalar T, class Terms>
void update_triangle(bool hermitian, const Band<T>& a, const Terms& terms) {
  const Settings& now = settings();
  const auto axpy = kernels_for<VectorKernels<T>>(now.target).axpy;
  const Threads threads = threads_for_streaming(a.cols * a.cols * bytes_of<T>);
  // What is stored of a row-major Hermitian matrix is its conjugate.
  const bool conjugate = hermitian && a.transposed;
  parallel_for(threads.most, {now.threads, threads.microseconds}, [&](Index piece) {
    const Range cols = triangle_columns(a.cols, a.lower, 1, threads.most, piece);
    for (Index j = cols.first; j < cols.end(); ++j) {
      const Range rows = a.stored_rows(j);
      terms([&](T alpha, const T* u, const T* v) {
        const T factor = conjugate_if(conjugate, times(alpha, conjugate_if(hermitian, v[j])));
        axpy(rows.size, factor, u + rows.first, a.at(rows.first, j), conjugate);
      });
      if (hermitian) *a.at(j, j) = std::real(*a.at(j, j));
    }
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
  update_triangle(hermitian, a, [&](const auto& add) { add(alpha, u.data(), u.data()); });
}

template <Scalar T>
void symmetric_rank_2_update(bool hermitian, T alpha, const VectorView<const T>& x,
                             const VectorView<const T>& y, const Band<T>& a) {
  if (alpha == T{0}) return;
  const DenseVector<const T> u(x);
  const DenseVector<const T> v(y);
  update_triangle(hermitian, a, [&](const auto& add) {
    add(alpha, u.data(), v.data());
    add(conjugate_if(hermitian, alpha), v.data(), u.data());
  });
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
