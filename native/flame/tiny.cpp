#include "flame/tiny.hpp"

#include "flame/blas.hpp"
#include "flame/tiny_orders.hpp"

namespace aocl::flame {
namespace {

template <int N, Scalar T>
void solve_of_order(const Matrix<const T>& factors, const Pivot* pivots, const Matrix<T>& sides) {
  const Matrix<const T> a = factors;
  const Matrix<T> b = sides;
  for (Index k = 0; k < b.cols; ++k) {
    T x[N];
#pragma GCC unroll 8
    for (int i = 0; i < N; ++i) {
      x[i] = b(pivots[i] - 1, k);
      b(pivots[i] - 1, k) = b(i, k);
#pragma GCC unroll 8
      for (int j = 0; j < i; ++j) x[i] -= times(a(i, j), x[j]);
    }
#pragma GCC unroll 8
    for (int i = N - 1; i >= 0; --i) {
#pragma GCC unroll 8
      for (int j = N - 1; j > i; --j) x[i] -= times(a(i, j), x[j]);
      b(i, k) = x[i] = true_quotient(x[i], a(i, i));
    }
  }
}

/// Solves X L U = I, whose rows are independent of one another, and then exchanges the columns.
template <int N, Scalar T>
void invert_of_order(const Matrix<T>& factors, const Pivot* pivots) {
  const Matrix<T> a = factors;
  T columns[N][N]{};
#pragma GCC unroll 8
  for (int j = 0; j < N; ++j) {
    columns[j][j] = 1;
#pragma GCC unroll 8
    for (int i = 0; i <= j; ++i) {
#pragma GCC unroll 8
      for (int l = i; l < j; ++l) columns[j][i] -= times(columns[l][i], a(l, j));
      columns[j][i] = true_quotient(columns[j][i], a(j, j));
    }
  }
#pragma GCC unroll 8
  for (int j = N - 2; j >= 0; --j) {
#pragma GCC unroll 8
    for (int l = j + 1; l < N; ++l) {
#pragma GCC unroll 8
      for (int i = 0; i < N; ++i) columns[j][i] -= times(columns[l][i], a(l, j));
    }
  }
  Index places[N];
  for (int j = 0; j < N; ++j) places[j] = j;
  for (int j = 0; j < N; ++j) std::swap(places[j], places[pivots[j] - 1]);
#pragma GCC unroll 8
  for (int j = 0; j < N; ++j) {
#pragma GCC unroll 8
    for (int i = 0; i < N; ++i) a(i, places[j]) = columns[j][i];
  }
}

}  // namespace

template <Scalar T>
Breakdown factor_tiny_lu(const Matrix<T>& a, Pivot* pivots) {
  static constexpr auto instances =
      by_order<largest_tiny_order>([](auto n) { return lu_of_order<n, T>; });
  return instances[a.rows - 1](a, pivots);
}

template <Scalar T>
void solve_tiny_lu(const Matrix<const T>& factors, const Pivot* pivots, const Matrix<T>& b) {
  static constexpr auto instances =
      by_order<largest_tiny_order>([](auto n) { return solve_of_order<n, T>; });
  instances[factors.rows - 1](factors, pivots, b);
}

template <Scalar T>
void invert_tiny_lu(const Matrix<T>& factors, const Pivot* pivots) {
  static constexpr auto instances =
      by_order<largest_tiny_order>([](auto n) { return invert_of_order<n, T>; });
  instances[factors.rows - 1](factors, pivots);
}

template <Scalar T>
bool try_tiny_cholesky(const Matrix<T>& a) {
  static constexpr auto instances =
      by_order<largest_tiny_order>([](auto n) { return cholesky_of_order<n, T>; });
  return instances[a.rows - 1](a);
}

template <Scalar T>
void substitute(const Triangle<T>& a, const Matrix<T>& b) {
  if (!affords_division(b)) return solve_left(a, b);
  const Matrix<const T> l = a.lower ? a.matrix.from(0, 0) : a.matrix.reversed();
  const Matrix<T> x = a.lower ? b : b.upside_down();
  const bool conjugated = a.matrix.conjugated;
  for (Index i = 0; i < x.rows; ++i) {
    for (Index k = 0; k < x.cols; ++k) {
      T rest = x(i, k);
      for (Index j = 0; j < i; ++j) rest -= times(conjugate_if(conjugated, l(i, j)), x(j, k));
      x(i, k) = a.unit ? rest : true_quotient(rest, conjugate_if(conjugated, l(i, i)));
    }
  }
}

AOCL_INSTANTIATE_FUNCTION(substitute);
AOCL_INSTANTIATE_FUNCTION(factor_tiny_lu);
AOCL_INSTANTIATE_FUNCTION(solve_tiny_lu);
AOCL_INSTANTIATE_FUNCTION(invert_tiny_lu);
AOCL_INSTANTIATE_FUNCTION(try_tiny_cholesky);

}  // namespace aocl::flame
