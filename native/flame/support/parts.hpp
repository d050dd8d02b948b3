// Filling, copying and scaling the part of a matrix between two diagonals.
#pragma once

#include "flame/views.hpp"

namespace aocl::flame {

/// The same elements with the dense direction down, and as one column if there are no gaps between
/// them. For work to which their places are nothing.
template <class T>
Banded<T> in_fewest_runs(Banded<T> a) {
  if (a.runs_along_rows()) a = a.transposed();
  const auto [data, rows, cols, down, across] = a.matrix;
  if (down != 1 || across != rows || a.below < rows - 1 || a.above < cols - 1) return a;
  return whole(column_major(data, rows * cols, 1, rows * cols));
}

template <Scalar T>
void fill(Banded<T> a, Exactly<T> value);

/// Copies to the same places in `to`.
template <Scalar T>
void copy_part(ConstBanded<T> from, Matrix<T> to);

/// Fills `a`, and then its diagonal with another value.
template <Scalar T>
void fill_with_diagonal(const Banded<T>& a, Exactly<T> value, Exactly<T> on_diagonal) {
  fill(a, value);
  fill(whole(diagonal(a.matrix).as_column()), on_diagonal);
}

/// A := A · to / from, which may be in range although `to / from` is not.
template <Scalar T>
void rescale(Banded<T> a, Real<T> from, Real<T> to);

/// Fills the upper triangle from the lower.
template <Scalar T>
void mirror_lower(const Matrix<T>& a, bool hermitian);

template <Scalar T>
void make_diagonal_real(const Matrix<T>& a) {
  for (Index i = 0; ComplexScalar<T> && i < a.rows; ++i) a(i, i) = std::real(a(i, i));
}

/// The first zero, if any.
template <class T>
Breakdown first_zero(const Vector<T>& x) {
  for (Index i = 0; i < x.size; ++i) {
    if (x[i] == T{0}) return i;
  }
  return std::nullopt;
}

}  // namespace aocl::flame
