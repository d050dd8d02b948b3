#include "flame/kernels/crout.hpp"

#include <algorithm>

#include "core/simd/products.hpp"
#include "flame/kernels/pivot_search.hpp"

namespace aocl::AOCL_TARGET {
namespace {

using flame::Matrix;
using flame::Pivot;

/// `to` := `from`ᵀ, where both have dense columns of whole vectors.
template <Scalar T>
[[gnu::noinline]] void transpose_squares(const T* from, Index from_stride, Index rows, Index cols,
                                         T* to, Index to_stride) {
  for (Index j = 0; j < cols; j += lanes<T>) {
    for (Index i = 0; i < rows; i += lanes<T>) {
      Vector<Real<T>> square[lanes<T>];
      const T* source = from + i + j * from_stride;
#pragma GCC unroll 16
      for (int k = 0; k < lanes<T>; ++k, source += from_stride)
        square[k] = load_once(reals(source));
      transpose<T>(square);
      T* target = to + j + i * to_stride;
#pragma GCC unroll 16
      for (int k = 0; k < lanes<T>; ++k, target += to_stride) store(reals(target), square[k]);
    }
  }
}

/// One pass over a block of dense columns scales column j by `inverse`, subtracts its multiples `u`
/// from the later ones, and returns the row of the next pivot.
template <int Block, Scalar T>
AOCL_INLINE Index eliminate(const Matrix<T>& a, Index j, T inverse, const T* u) {
  const auto [data, rows, cols, one, stride] = a;
  const Factor<T> scale(inverse);
  Factor<T> multiples[Block];
#pragma GCC unroll 16
  for (int k = 1; k < Block; ++k) multiples[k] = Factor<T>(u[k]);
  PivotSearch<T> search;
  for (WholeVector<T> at{(j + 1) / lanes<T> * lanes<T>}; at.i < rows; at.i += lanes<T>) {
    auto x = scale.times(at.load(data + j * stride));
    at.store(data + j * stride, x);
    const auto minus_l = -x;
#pragma GCC unroll 16
    for (int k = Block - 1; k > 0; --k) {
      if (k == j) break;
      x = multiples[k].times_plus(minus_l, at.load(data + k * stride));
      at.store(data + k * stride, x);
    }
    search.show(at.i, x);
  }
  return larger(search.found(), j + 1);
}

template <Scalar T>
AOCL_INLINE void swap_dense(T* x, T* y, Index count) {
  for (WholeVector<T> at{0}; at.i < count; at.i += lanes<T>) {
    const auto saved = at.load(x);
    at.store(x, at.load(y));
    at.store(y, saved);
  }
}

/// A pivot row is finished, so it moves out of the dense columns. The zeros that it leaves there
/// never win a search, and no vector needs a mask.
template <int Block, Scalar T>
[[gnu::flatten]] Index factor(const Matrix<T>& a, Range cols, Pivot* pivots,
                              const Matrix<T>& scratch) {
  const auto [first, width] = cols;
  const Index rows = a.rows - first;
  const Index stride = scratch.col_stride;
  T* dense = scratch.data;
  T* corner = &a(first, first);
  transpose_squares(corner, a.row_stride, Block, rows, dense, stride);
  PivotSearch<T> search;
  for (WholeVector<T> at{0}; at.i < rows; at.i += lanes<T>) search.show(at.i, at.load(dense));

  Real<T> finished[Block][Block * parts<T>];
  Index first_zero = -1;
  for (Index j = 0, p = search.found(); j < width; ++j) {
    T* u = reinterpret_cast<T*>(finished[j]);
    T* column = dense + j * stride;
    const T pivot = column[p];
#pragma GCC unroll 16
    for (int k = 0; k < Block; ++k) {
      u[k] = std::exchange(dense[p + k * stride], dense[j + k * stride]);
      dense[j + k * stride] = 0;
    }
    T inverse = 1;
    if (has_safe_reciprocal(pivot)) {
      inverse = reciprocal(pivot);
    } else if (pivot != T{0}) {
      for (Index i = j + 1; i < rows; ++i) column[i] /= pivot;
    } else if (first_zero < 0) {
      first_zero = first + j;
    }
    pivots[first + j] = static_cast<Pivot>(first + p + 1);
    const Index next = eliminate<Block, T>({dense, rows, Block, 1, stride}, j, inverse, u);
    if (p != j) swap_dense(&a(first + j, 0), &a(first + p, 0), a.cols);
    p = next;
  }
  transpose_squares(dense, stride, rows, Block, corner, a.row_stride);
  for (Index j = 0; j < width; ++j)
    __builtin_memcpy(reals(corner + j * a.row_stride), finished[j], sizeof finished[j]);
  return first_zero;
}

template <int Block, Scalar T>
void solve(const Matrix<T>& rows) {
  const auto [data, count, cols, stride, one] = rows;
  for (WholeVector<T> at{Block}; at.i < cols; at.i += lanes<T>) {
    Vector<Real<T>> minus_x[Block];
    T* row = data;
#pragma GCC unroll 16
    for (int i = 0; i < Block; ++i, row += stride) {
      auto x = at.load(row);
#pragma GCC unroll 16
      for (int l = 0; l < i; ++l) x = Factor<T>(row[l]).times_plus(minus_x[l], x);
      at.store(row, x);
      minus_x[i] = -x;
    }
  }
}

template <Scalar T>
consteval flame::CroutKernels<T> make(flame::CroutKernels<T> /*type*/) {
  // Products want two vectors across a block, and eight rows down it.
  constexpr int block = std::clamp<int>(2 * lanes<T>, 8, flame::CroutKernels<T>::most_block);
  return {block, factor<block, T>, solve<block, T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(flame::CroutKernels, make)
