// The factorizations of tiny matrices, with the order as a constant.
#pragma once

#include <array>

#include "flame/tiny.hpp"

namespace aocl::flame {

/// The functions that `instance` gives for the orders 1 to `Count`.
template <int Count, class Instance>
consteval auto by_order(Instance instance) {
  return [&]<int... Less>(std::integer_sequence<int, Less...>) {
    return std::array{instance(std::integral_constant<int, Less + 1>{})...};
  }(std::make_integer_sequence<int, Count>{});
}

template <int N, Scalar T>
AOCL_INLINE Breakdown lu_of_order(const Matrix<T>& matrix, Pivot* pivots) {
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
AOCL_INLINE bool cholesky_of_order(const Matrix<T>& matrix) {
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

}  // namespace aocl::flame
