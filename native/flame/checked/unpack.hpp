// The factors as matrices of their own, from the form in which a factorization packs them.
#pragma once

#include "flame/factored.hpp"

namespace aocl::flame {

/// Copies the part of A on and over its diagonal, and makes the rest of `to` zeros.
template <Scalar T>
void unpack_upper(const Operand<T>& a, const Matrix<T>& to);

/// `order[i]` is the row of A that the exchanges bring to row i.
template <Scalar T>
void unpack_row_order(const Factored<T>& f, const Vector<Pivot>& order);

/// Column j gets a 1 in row `order[j]`.
template <Scalar T>
void make_permutation(const Vector<const Pivot>& order, const Matrix<T>& p);

/// That of an L D Lᴴ has its rows in the order of A's.
template <Scalar T>
void unpack_l(const Factored<T>& f, const Matrix<T>& l);

/// Of an LU or a Cholesky factorization.
template <Scalar T>
void unpack_u(const Factored<T>& f, const Matrix<T>& u);

template <Scalar T>
void unpack_d(const Factored<T>& f, const Matrix<T>& d);

}  // namespace aocl::flame
