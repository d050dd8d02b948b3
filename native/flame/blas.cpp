#include "flame/blas.hpp"

#include "blis/blis.hpp"
#include "core/memory/workspace.hpp"
#include "core/threads/cancellation.hpp"
#include "generated/tuned/small_steps.hpp"

namespace aocl::flame {
namespace {

/// Reverses the order of the terms in A B if the larger operand's memory is then read forwards.
template <Scalar T>
AOCL_INLINE void sum_forwards(Operand<T>& a, Operand<T>& b) {
  if ((a.rows >= b.cols ? a.col_stride : b.row_stride) >= 0) return;
  a = a.mirrored();
  b = b.upside_down();
}

template <class T>
bool has_dense_direction(const Matrix<T>& a) {
  return a.row_stride == 1 || a.col_stride == 1;
}

/// A triangle with a dense direction, as level 2 sees it.
template <Scalar T>
blis::Band<const T> as_band(const Triangle<T>& a) {
  const bool by_rows = a.matrix.row_stride != 1;
  const bool is_lower = a.lower != by_rows;
  const Index n = a.matrix.rows;
  return {.data = a.matrix.data,
          .rows = n,
          .cols = n,
          .below = is_lower ? n : 0,
          .above = is_lower ? 0 : n,
          .step = by_rows ? a.matrix.row_stride : a.matrix.col_stride,
          .growth = 0,
          .transposed = by_rows,
          .conjugated = a.matrix.conjugated,
          .lower = is_lower,
          .unit = a.unit};
}

}  // namespace

template <Scalar T>
void multiply(const Matrix<T>& c, Exactly<T> alpha, In<T> a, In<T> b, Exactly<T> beta) {
  if (c.empty()) return;
  if (c.row_stride < 0) return multiply(c.upside_down(), alpha, a.upside_down(), b, beta);
  if (c.col_stride < 0) return multiply(c.mirrored(), alpha, a, b.mirrored(), beta);
  if (c.rows == 1 && c.cols > 1)
    return multiply(c.transposed(), alpha, b.transposed(), a.transposed(), beta);
  Operand<T> left = a;
  Operand<T> right = b;
  sum_forwards(left, right);
  if (c.cols > 1 || a.cols == 0) return blis::gemm<T>(alpha, left, right, beta, c);
  if (!ComplexScalar<T> || !right.conjugated)
    return blis::gemv<T>(alpha, left, column<const T>(right, 0), beta, column(c, 0));
  const Workspace memory(right.rows * bytes_of<T>);
  T* x = memory.as<T>();
  for (Index i = 0; i < right.rows; ++i) x[i] = conjugate(right(i, 0));
  blis::gemv<T>(alpha, left, {x, right.rows, 1}, beta, column(c, 0));
}

template <Scalar T>
void multiply_lower(const Matrix<T>& c, Exactly<T> alpha, In<T> a, In<T> b, Exactly<T> beta) {
  const bool backwards = c.row_stride < 0 && c.col_stride < 0;
  Operand<T> left = backwards ? a.upside_down() : Operand<T>(a);
  Operand<T> right = backwards ? b.mirrored() : Operand<T>(b);
  sum_forwards(left, right);
  blis::gemm_triangle<T>(!backwards, alpha, left, right, beta, backwards ? c.reversed() : c);
}

template <Scalar T>
void multiply_symmetric(const Matrix<T>& c, Exactly<T> alpha, bool hermitian, ConstMatrix<T> a,
                        ConstMatrix<T> b, Exactly<T> beta) {
  if (c.empty()) return;
  Triangle<T> stored = lower(a);
  Matrix<T> result = c;
  if (a.row_stride < 0) {
    stored = stored.reversed();
    b = b.upside_down();
    result = result.upside_down();
  }
  if (result.col_stride < 0) {
    b = b.mirrored();
    result = result.mirrored();
  }
  if (c.cols == 1 && has_dense_direction(stored.matrix)) {
    return blis::symmetric_times_vector<T>(hermitian, alpha, as_band(stored), column(b, 0), beta,
                                           column(result, 0));
  }
  blis::multiply_symmetric<T>(true, stored.lower, hermitian, alpha, stored.matrix, b, beta, result);
}

template <Scalar T>
void solve_left(const Triangle<T>& a, const Matrix<T>& b) {
  if (b.empty()) return;
  if (a.matrix.row_stride < 0 && a.matrix.col_stride < 0)
    return solve_left(a.reversed(), b.upside_down());
  // Level 3 would spend longer on packing the triangle than on so few columns.
  if (b.cols <= 2 && has_dense_direction(a.matrix)) {
    for (Index j = 0; j < b.cols; ++j) blis::solve_triangular_vector<T>(as_band(a), column(b, j));
    return;
  }
  const Matrix<T> x = b.col_stride < 0 ? b.mirrored() : b;
  blis::solve_triangular<T>(true, 1, a, x, x);
}

template <Scalar T>
void multiply_left(const Triangle<T>& a, const Matrix<T>& b, Exactly<T> alpha) {
  if (b.empty()) return;
  if (a.matrix.row_stride < 0 && a.matrix.col_stride < 0)
    return multiply_left(a.reversed(), b.upside_down(), alpha);
  if (b.cols == 1 && has_dense_direction(a.matrix)) {
    blis::multiply_triangular_vector<T>(as_band(a), column(b, 0));
    return blis::scale<T>(alpha, column(b, 0));
  }
  blis::multiply_triangular<T>(true, alpha, a, b.col_stride < 0 ? b.mirrored() : b);
}

template <Scalar T>
void assign(const Matrix<T>& to, In<T> from) {
  if (to.row_stride < 0) return assign(to.upside_down(), from.upside_down());
  if (to.col_stride < 0) return assign(to.mirrored(), from.mirrored());
  if (to.empty()) return;
  if (to.rows * to.cols <= tuned::small_steps::most_plain_copy && !from.conjugated)
    return copy<T>(from, to);
  constexpr Index most_without_asking = Index{1} << 22;
  if (cancellation_flag == nullptr || to.rows * to.cols <= most_without_asking)
    return blis::copy_scaled<T>(1, from, to);
  // Pieces follow the destination's memory, or the first would fault in all of its pages.
  if (to.row_stride > to.col_stride) return assign(to.transposed(), from.transposed());
  const Index height = smaller(to.rows, most_without_asking);
  const Index width = most_without_asking / height;
  for (Index j = 0; j < to.cols; j += width) {
    for (Index i = 0; i < to.rows; i += height) {
      if (cancelled()) return;
      blis::copy_scaled<T>(1, from.block(i, j, height, width), to.block(i, j, height, width));
    }
  }
}

AOCL_INSTANTIATE_FUNCTION(multiply);
AOCL_INSTANTIATE_FUNCTION(multiply_lower);
AOCL_INSTANTIATE_FUNCTION(multiply_symmetric);
AOCL_INSTANTIATE_FUNCTION(solve_left);
AOCL_INSTANTIATE_FUNCTION(multiply_left);
#define AOCL_INSTANTIATE(T) template void assign(const Matrix<T>&, In<T>);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
