#include "flame/kernels/leaves.hpp"

#include "flame/householder/reflector.hpp"
#include "flame/kernels/pivot_search.hpp"
#include "flame/kernels/strips.hpp"

namespace aocl::AOCL_TARGET {
namespace {

using flame::Matrix;
using flame::Pivot;

template <Scalar T>
AOCL_INLINE void scale(T* x, Index n, T alpha) {
  const Factor<T> factor(alpha);
  sweep<1>(n, x, [&](int, auto at) { at.store(x, factor.times(at.load(x))); });
}

/// Left-looking, so that a tall leaf is read often but written once.
template <Scalar T>
[[gnu::flatten]] Index lu(const Matrix<T>& a, Pivot* pivots, Index offset) {
  const auto [data, m, n, one, stride] = a;
  Index first_zero = -1;
  for (Index j = 0; j < n; ++j) {
    T* y = data + j * stride;
    for (Index i = 1; i < smaller(j, m); ++i) {
      T u = y[i];
      for (Index l = 0; l < i; ++l) u -= times(data[i + l * stride], y[l]);
      y[i] = u;
    }
    if (j >= m) continue;

    PivotSearch<T> search;
    subtract_columns(
        y + j, m - j, data + j, stride, j, [y](Index l) { return -y[l]; },
        [&](Index row, auto v) {
          search.show(row, v);
          return v;
        });
    const Index p = j + search.found();
    pivots[j] = static_cast<Pivot>(offset + p + 1);
    const T pivot = y[p];
    if (has_safe_reciprocal(pivot)) {
      scale(y + j, m - j, reciprocal(pivot));
    } else if (pivot != T{0}) {
      for (Index i = j; i < m; ++i) y[i] /= pivot;
    } else if (first_zero < 0) {
      first_zero = j;
    }
    for (Index l = 0; l < n; ++l) std::swap(data[j + l * stride], data[p + l * stride]);
    y[j] = pivot;
  }
  return first_zero;
}

template <Scalar T>
[[gnu::flatten]] Index cholesky(const Matrix<T>& a) {
  using R = Real<T>;
  const auto [data, m, n, one, stride] = a;
  for (Index j = 0; j < n; ++j) {
    T* y = data + j + j * stride;
    const T* row = data + j;
    R square = 0;
    R root = 1;
    Vector<R> inverse{};
    subtract_columns(
        y, m - j, row, stride, j,
        [row, step = stride](Index l) { return -conjugate(row[l * step]); },
        [&](Index i, auto v) {
          if (i == 0) {
            square = v[0];
            if (square > 0) root = std::sqrt(square);
            inverse = broadcast(1 / root);
          }
          return v * inverse;
        });
    *y = square > 0 ? root : square;
    if (!(square > 0)) return j;
  }
  return -1;
}

template <int Count, Scalar T>
AOCL_INLINE void reflect_columns(const T* v, T tau, Index rows, T* c, Index stride) {
  DotSum<T, 1> dots[Count];
#pragma GCC unroll 8
  for (int j = 0; j < Count; ++j) dots[j].start();
  sweep<1>(rows, v, [&](int, auto at) {
    const auto weights = at.load(v);
#pragma GCC unroll 8
    for (int j = 0; j < Count; ++j) dots[j].add(0, weights, at.load(c + j * stride));
  });
  Factor<T> factors[Count];
#pragma GCC unroll 8
  for (int j = 0; j < Count; ++j) factors[j] = Factor<T>(times(-tau, dots[j].result(true)));
  sweep<1>(rows, v, [&](int, auto at) {
    const auto weights = at.load(v);
    Vector<Real<T>> sums[Count];
#pragma GCC unroll 8
    for (int j = 0; j < Count; ++j)
      sums[j] = factors[j].times_plus(weights, at.load(c + j * stride));
#pragma GCC unroll 8
    for (int j = 0; j < Count; ++j) at.store(c + j * stride, sums[j]);
  });
}

template <Scalar T>
[[gnu::flatten, gnu::noinline]] void reflect(const T* v, T tau, const Matrix<T>& c) {
  if (tau == T{0}) return;
  const auto [data, m, n, one, stride] = c;
  Index j = 0;
  for (; j + 4 <= n; j += 4) reflect_columns<4>(v, tau, m, data + j * stride, stride);
  for (; j < n; ++j) reflect_columns<1>(v, tau, m, data + j * stride, stride);
}

template <Scalar T>
[[gnu::flatten]] void reflect_right(const Matrix<T>& c, const T* v, T tau) {
  if (tau == T{0}) return;
  const Index n = c.cols;
  const Index stride = c.col_stride;
  for_each_strip<T, 6>(c.rows, [&]<class Rows>(Rows strip) {
    Vector<Real<T>> sums[Rows::vectors]{};
    T* column = c.data;
    for (Index j = 0; j < n; ++j, column += stride) {
      const Factor<T> factor(v[j]);
      unrolled<Rows::vectors>(
          [&](int k) { sums[k] = factor.times_plus(strip.load(column, k), sums[k]); });
    }
    unrolled<Rows::vectors>([&](int k) { sums[k] = Factor<T>(-tau).times(sums[k]); });
    column = c.data;
    for (Index j = 0; j < n; ++j, column += stride) {
      const Factor<T> factor(conjugate(v[j]));
      unrolled<Rows::vectors>([&](int k) {
        strip.store(column, k, factor.times_plus(sums[k], strip.load(column, k)));
      });
    }
  });
}

template <Scalar T>
[[gnu::flatten]] void qr(const Matrix<T>& a, const flame::Vector<T>& tau) {
  for (Index j = 0; j < smaller(a.rows, a.cols); ++j) {
    T* v = a.data + j + j * a.col_stride;
    const Index length = a.rows - j - 1;
    const Real<T>* x = reals(v + 1);
    Vector<Real<T>> sums[2]{};
    sweep<2>(length * parts<T>, x, [&](int way, auto at) {
      const auto some = at.load(x);
      sums[way] = multiply_add(some, some, sums[way]);
    });
    const Real<T> squares = total<1>(sums)[0];
    T beta = *v;
    if (flame::is_easy_to_reflect(beta, squares)) {
      const auto found = flame::reflection_for(beta, squares);
      scale(v + 1, length, found.scale);
      beta = found.beta;
      tau[j] = found.tau;
    } else {
      tau[j] = flame::make_reflector<T>(beta, {v + 1, length, 1});
    }
    if (j + 1 < a.cols) {
      *v = 1;
      reflect(v, conjugate(tau[j]), a.from(j, j + 1));
    }
    *v = beta;
  }
}

template <Scalar T>
consteval flame::LeafKernels<T> make(flame::LeafKernels<T> /*type*/) {
  return {lu<T>, cholesky<T>, qr<T>, reflect<T>, reflect_right<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(flame::LeafKernels, make)
