#include "flame/householder/block_reflector.hpp"

#include "flame/support/parts.hpp"
#include "generated/tuned/reflectors.hpp"

namespace aocl::flame {

template <Scalar T>
void BlockReflector<T>::apply(const Matrix<T>& c, Crew* crew) const {
  if (c.empty() || v.cols == 0) return;
  if (c.row_stride < 0) return BlockReflector{v.upside_down(), t}.apply(c.upside_down(), crew);
  if (c.col_stride < 0) return apply(c.mirrored(), crew);
  const Index width = smaller(c.cols, tuned::reflectors::applied_columns);
  const ScratchMatrix<T> first(v.cols, width);
  const ScratchMatrix<T> second(v.cols, width);
  for (Index j = 0; j < c.cols; j += width) {
    const Matrix<T> some = c.columns({j, width});
    set_inner_product(crew, first.left(some.cols), v, some);
    set_product(second.left(some.cols), t, first.left(some.cols));
    subtract_by_bands(crew, some, v, second.left(some.cols));
  }
}

template <Scalar T>
Scratch block_reflector_scratch(Index rows, Index reflectors, Index cols) {
  const Scratch product =
      matrix_scratch<T>(reflectors, smaller(cols, tuned::reflectors::applied_columns));
  return (matrix_scratch<T>(reflectors, reflectors) | (product + product)) +
         blas_scratch(rows, larger(reflectors, cols));
}

template <Scalar T>
void unpack_vectors(const Matrix<T>& v, In<T> stored) {
  const Index order = smaller(v.rows, v.cols);
  for (Index j = 0; j < v.cols; ++j) {
    for (Index i = 0; i < order; ++i)
      v(i, j) = i > j ? conjugate_if(stored.conjugated, stored(i, j)) : T(i == j ? 1 : 0);
  }
  assign(v.from(order, 0), stored.block(order, 0, v.rows, v.cols));
}

template <Scalar T>
void complete_triangle(const Matrix<T>& t, ConstMatrix<T> v, Crew* crew) {
  const Index k = t.rows;
  if (k > leaf_size(tuned::reflectors::leaf)) {
    const Index half = half_of(k);
    complete_triangle(t.block(0, 0, half, half), v.left(half), crew);
    complete_triangle(t.from(half, half), v.from(smaller(half, v.rows), half), crew);
    return join_triangles(t, v, half, crew);
  }
  const ScratchMatrix<T> overlaps(k, k);
  if (k > 1) set_inner_product(crew, overlaps, v, v);
  for (Index j = 0; j < k; ++j) {
    for (Index i = 0; i < j; ++i) {
      T sum{};
      for (Index l = i; l < j; ++l) sum += times(t(i, l), overlaps(l, j));
      t(i, j) = t(j, j) == T{0} ? T{0} : -times(sum, t(j, j));
      t(j, i) = 0;
    }
  }
}

template <Scalar T>
void join_triangles(const Matrix<T>& t, ConstMatrix<T> v, Index half, Crew* crew) {
  const auto [t00, t01, t10, t11] = t.quarters(half);
  const auto rows = v.from(smaller(half, v.rows), 0);
  const ScratchMatrix<T> partial(t01.rows, t01.cols);
  set_inner_product(crew, t01, rows.left(half), rows.from(0, half));
  set_product(partial, t00, t01);
  multiply(t01, -1, partial, t11, 0);
  fill(whole(t10), 0);
}

#define AOCL_INSTANTIATE(T) template struct BlockReflector<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE
AOCL_INSTANTIATE_FUNCTION(block_reflector_scratch);
AOCL_INSTANTIATE_FUNCTION(unpack_vectors);
AOCL_INSTANTIATE_FUNCTION(complete_triangle);
AOCL_INSTANTIATE_FUNCTION(join_triangles);

}  // namespace aocl::flame
