// An orthogonal matrix Q as a factorization leaves it: a product of reflectors.
#pragma once

#include "flame/scratch.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

/// How reflectors are stored. Each factorization is QR of some view of the matrix: LQ of its
/// transpose, QL of its reverse, RQ of both.
struct Form {
  bool by_rows = false;
  bool backward = false;

  template <class T>
  Matrix<T> as_qr(Matrix<T> a) const {
    if (by_rows) a = a.transposed();
    return backward ? a.reversed() : a;
  }
  template <class T>
  Vector<T> as_qr(const Vector<T>& tau) const {
    return backward ? tau.reversed() : tau;
  }
};
inline constexpr Form qr_form{false, false};
inline constexpr Form lq_form{true, false};
inline constexpr Form ql_form{false, true};
inline constexpr Form rq_form{true, true};

template <Scalar T>
struct Reflectors {
  /// The matrix that was factored, or any part of it that has the vectors at the same corner.
  Matrix<const T> stored;
  Vector<const T> tau;
  Form form = qr_form;

  Matrix<const T> vectors() const { return form.as_qr(stored).left(tau.size); }
  /// LAPACK's reflectors by rows are the conjugates of those of the transpose.
  T tau_of(Index k) const { return conjugate_if(form.by_rows, form.as_qr(tau)[k]); }
};

/// C := op(Q) C
template <Scalar T>
void apply_reflectors(const Reflectors<T>& q, Op op, const Matrix<T>& c);

/// Of applying `count` reflectors to so many columns, or of expanding them to that many.
template <Scalar T>
Scratch reflectors_scratch(Index order, Index count, Index cols);

/// C := C op(Q)
template <Scalar T>
void apply_reflectors_right(const Matrix<T>& c, const Reflectors<T>& q, Op op) {
  apply_reflectors(q, op.transposed(), c.transposed());
}

/// Replaces the reflectors in A by as many columns or rows of Q as A has.
template <Scalar T>
void expand_reflectors(const Matrix<T>& a, ConstVector<T> tau, Form form);

/// The same for a square matrix whose reflectors start one place off the diagonal, and so leave a
/// row and a column of the identity alone.
template <Scalar T>
void expand_shifted_reflectors(const Matrix<T>& a, ConstVector<T> tau, Form form);

/// The triangle T of a block reflector as LAPACK has it: I - V T Vᴴ, or by rows I - Vᴴ T V.
template <Scalar T>
void form_block_triangle(ConstMatrix<T> v, ConstVector<T> tau, Form form, const Matrix<T>& t);

/// C := op(H) C for such a block reflector.
template <Scalar T>
void apply_block_reflector(ConstMatrix<T> v, ConstMatrix<T> t, Form form, Op op,
                           const Matrix<T>& c);

}  // namespace aocl::flame
