#include "flame/tiny.hpp"

#include <array>

#include "flame/blas.hpp"

namespace aocl::flame {
namespace {

template <int N, Scalar T>
Breakdown lu_of_order(const Matrix<T>& matrix, Pivot* pivots) {
  const Matrix<T> a = matrix;
  Index first_zero = N;
#pragma GCC unroll 8
  for (int j = 0; j < N; ++j) {
    T column[N];
    int p = j;
    Real<T> largest = abs1(a(j, j));
#pragma GCC unroll 8
    for (int i = j + 1; i < N; ++i) {
      const Real<T> size = abs1(a(i, j));
      p = size > largest ? i : p;
      largest = size > largest ? size : largest;
    }
    pivots[j] = p + 1;
    if (largest == 0) {
      first_zero = smaller(first_zero, j);
      continue;
    }
    const T pivot = a(p, j);
    if (p != j) {
#pragma GCC unroll 8
      for (int l = 0; l < N; ++l) std::swap(a(j, l), a(p, l));
    }
#pragma GCC unroll 8
    for (int i = j + 1; i < N; ++i) a(i, j) = column[i] = true_quotient(a(i, j), pivot);
    for (int l = j + 1; l < N; ++l) {
      const T u = a(j, l);
#pragma GCC unroll 8
      for (int i = j + 1; i < N; ++i) a(i, l) -= times(column[i], u);
    }
  }
  return first_zero < N ? Breakdown{first_zero} : std::nullopt;
}

/// By way of L D Lᴴ, in which no step waits for a square root.
template <int N, Scalar T>
bool cholesky_of_order(const Matrix<T>& matrix) {
  const Matrix<T> a = matrix;
  T scaled[N][N];  // L D
  Real<T> inverse[N];
#pragma GCC unroll 8
  for (int j = 0; j < N; ++j) {
    T row[N];
#pragma GCC unroll 8
    for (int l = 0; l < j; ++l) row[l] = conjugate(scaled[j][l]) * inverse[l];
#pragma GCC unroll 8
    for (int i = j; i < N; ++i) {
      T rest = a(i, j);
#pragma GCC unroll 8
      for (int l = 0; l < j; ++l) rest -= times(scaled[i][l], row[l]);
      scaled[i][j] = rest;
    }
    const Real<T> pivot = std::real(scaled[j][j]);
    if (!(pivot > 0 && has_safe_reciprocal(pivot))) return false;
    inverse[j] = 1 / pivot;
  }
#pragma GCC unroll 8
  for (int j = 0; j < N; ++j) {
    const Real<T> root = std::sqrt(std::real(scaled[j][j]));
    a(j, j) = root;
#pragma GCC unroll 8
    for (int i = j + 1; i < N; ++i) a(i, j) = scaled[i][j] * (root * inverse[j]);
  }
  return true;
}

using Orders = std::make_integer_sequence<int, largest_tiny_order>;

}  // namespace

template <Scalar T>
Breakdown factor_tiny_lu(const Matrix<T>& a, Pivot* pivots) {
  static constexpr auto by_order = []<int... Less>(std::integer_sequence<int, Less...>) {
    return std::array{lu_of_order<Less + 1, T>...};
  }(Orders{});
  return by_order[a.rows - 1](a, pivots);
}

template <Scalar T>
bool try_tiny_cholesky(const Matrix<T>& a) {
  static constexpr auto by_order = []<int... Less>(std::integer_sequence<int, Less...>) {
    return std::array{cholesky_of_order<Less + 1, T>...};
  }(Orders{});
  return by_order[a.rows - 1](a);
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
AOCL_INSTANTIATE_FUNCTION(try_tiny_cholesky);

}  // namespace aocl::flame
