// The BLAS as the algorithms call it, with the result first. Views may run backwards, which is how
// one algorithm serves both triangles, and QL as well as QR. The kernels get them running forwards.
#pragma once

#include "blis/level1/reductions.hpp"
#include "blis/level1/vector_updates.hpp"
#include "flame/views.hpp"
#include "generated/tuned/small_steps.hpp"

namespace aocl::flame {

/// A matrix, or its conjugate.
template <Scalar T>
struct AnyOperand : Operand<T> {
  AOCL_INLINE AnyOperand(const Operand<T>& a) : Operand<T>(a) {}
  AOCL_INLINE AnyOperand(const Matrix<const T>& a) : Operand<T>{a} {}
  AOCL_INLINE AnyOperand(const Matrix<T>& a) : Operand<T>{a} {}
};

template <Scalar T>
using In = const Exactly<AnyOperand<T>>&;

/// C := alpha A B + beta C
template <Scalar T>
void multiply(const Matrix<T>& c, Exactly<T> alpha, In<T> a, In<T> b, Exactly<T> beta);

template <Scalar T>
AOCL_INLINE void set_product(const Matrix<T>& c, In<T> a, In<T> b) {
  multiply(c, 1, a, b, 0);
}

template <Scalar T>
AOCL_INLINE void subtract_product(const Matrix<T>& c, In<T> a, In<T> b) {
  multiply(c, -1, a, b, 1);
}

/// The lower triangle of C := alpha A B + beta C.
template <Scalar T>
void multiply_lower(const Matrix<T>& c, Exactly<T> alpha, In<T> a, In<T> b, Exactly<T> beta);

/// C := alpha A B + beta C for a symmetric or Hermitian A that is given by its lower triangle.
template <Scalar T>
void multiply_symmetric(const Matrix<T>& c, Exactly<T> alpha, bool hermitian, ConstMatrix<T> a,
                        ConstMatrix<T> b, Exactly<T> beta);

/// B := A⁻¹ B
template <Scalar T>
void solve_left(const Triangle<T>& a, const Matrix<T>& b);

/// B := alpha A B
template <Scalar T>
void multiply_left(const Triangle<T>& a, const Matrix<T>& b, Exactly<T> alpha = 1);

/// B := B A⁻¹
template <Scalar T>
void solve_right(const Matrix<T>& b, const Triangle<T>& a) {
  solve_left(a.transposed(), b.transposed());
}

/// B := alpha B A
template <Scalar T>
void multiply_right(const Matrix<T>& b, const Triangle<T>& a, Exactly<T> alpha = 1) {
  multiply_left(a.transposed(), b.transposed(), alpha);
}

/// `to` := `from`, which it must not overlap.
template <Scalar T>
void assign(const Matrix<T>& to, In<T> from);

template <Scalar T>
void assign(const Vector<T>& to, ConstVector<T> from) {
  blis::copy_vector<T>(from, to);
}

template <Scalar T>
void conjugate_in_place(const Matrix<T>& a) {
  if (!ComplexScalar<T> || a.empty()) return;
  for (Index j = 0; j < a.cols; ++j) {
    for (Index i = 0; i < a.rows; ++i) a(i, j) = conjugate(a(i, j));
  }
}

/// Below this length, a plain loop is done before a kernel has started.
inline constexpr Index short_vector = tuned::small_steps::least_kernel_length;

/// y -= alpha x, or alpha conj(x)
template <Scalar T>
AOCL_INLINE void subtract_multiple(const Vector<T>& y, T alpha, ConstVector<T> x,
                                   bool conjugate_x = false) {
  if (y.size >= short_vector && !(ComplexScalar<T> && conjugate_x))
    return blis::axpy<T>(-alpha, x, y);
  for (Index i = 0; i < y.size; ++i) y[i] -= times(alpha, conjugate_if(conjugate_x, x[i]));
}

/// xᵀ y, or xᴴ y
template <Scalar T>
AOCL_INLINE T dot(ConstVector<T> x, ConstVector<T> y, bool conjugate_x) {
  if (x.size >= short_vector) return blis::dot<T>(x, y, conjugate_x);
  T sum{};
  for (Index i = 0; i < x.size; ++i) sum += times(conjugate_if(conjugate_x, x[i]), y[i]);
  return sum;
}

/// x := x / divisor, also where the divisor's reciprocal would overflow.
template <Scalar T>
void divide(const Vector<T>& x, Exactly<T> divisor) {
  if (x.size > 2 && has_safe_reciprocal(divisor)) return blis::scale<T>(reciprocal(divisor), x);
  for (Index i = 0; i < x.size; ++i) x[i] = quotient(x[i], divisor);
}

}  // namespace aocl::flame
