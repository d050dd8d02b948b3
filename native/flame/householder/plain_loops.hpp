// Reflectors for matrices so small that plain loops are done before a kernel has started.
#pragma once

#include "flame/householder/reflector.hpp"
#include "flame/scratch.hpp"
#include "generated/tuned/small_steps.hpp"

namespace aocl::flame {

inline constexpr Index most_plain_rows = tuned::small_steps::most_plain_reflector_rows;

template <class T>
bool suits_plain_loops(const Matrix<T>& a) {
  return larger(a.rows, a.cols) <= leaf_size(most_plain_rows);
}

/// Multiplies the other columns by I - tau v vᴴ, where v is the first with a 1 at its top.
template <Scalar T>
AOCL_INLINE void reflect_by_first_column(const Matrix<T>& a, T tau) {
  for (Index j = 1; j < a.cols && tau != T{0}; ++j) {
    T sum = a(0, j);
    for (Index i = 1; i < a.rows; ++i) sum += times(conjugate(a(i, 0)), a(i, j));
    sum = times(tau, sum);
    a(0, j) -= sum;
    for (Index i = 1; i < a.rows; ++i) a(i, j) -= times(sum, a(i, 0));
  }
}

/// One step of a QR factorization. Returns the reflector's tau.
template <Scalar T>
T reduce_first_column(const Matrix<T>& a) {
  const T tau = make_reflector(a(0, 0), column(a, 0).from(1));
  reflect_by_first_column(a, conjugate(tau));
  return tau;
}

}  // namespace aocl::flame
