// Orthogonal factorizations. Each leaves its triangle in A, and Q as reflectors in the rest of it.
#pragma once

#include "flame/householder/reflectors.hpp"
#include "flame/scratch.hpp"

namespace aocl::flame {

/// A = Q R, or with another form L Q, Q L or R Q. There is a tau for each diagonal element.
template <Scalar T>
void factor_qr(const Matrix<T>& a, const Vector<T>& tau, Form form = qr_form);

/// By the sides of the view that `Form::as_qr` gives.
template <Scalar T>
Scratch qr_scratch(Index rows, Index cols);

/// A P = Q R, taking the column of greatest remaining norm at each step. Columns whose entry of
/// `order` is not 0 go first. Afterwards column j of A P is column `order[j] - 1` of A.
template <Scalar T>
void factor_pivoted_qr(const Matrix<T>& a, Pivot* order, const Vector<T>& tau);
template <Scalar T>
Scratch pivoted_qr_scratch(Index rows, Index cols);

}  // namespace aocl::flame
