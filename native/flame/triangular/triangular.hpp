// Triangular matrices: solving, inverting, and the product that inverts a Cholesky factorization.
#pragma once

#include "flame/views.hpp"

namespace aocl::flame {

/// B := A⁻¹ B, unless the diagonal has a zero.
template <Scalar T>
Breakdown solve_triangular(const Triangle<T>& a, const Matrix<T>& b);

/// A triangle in band storage, as `op` makes it.
template <Scalar T>
struct BandTriangle {
  /// Has no diagonal on one side of the main one.
  Banded<const T> band;
  Op op = as_it_is;
  bool unit = false;
  /// For the L of a band's LU: the swap that comes before each column.
  const Pivot* pivots = nullptr;
};

/// B := A⁻¹ B
template <Scalar T>
void substitute_in_band(const BandTriangle<T>& a, const Matrix<T>& b);

/// B := A⁻¹ B, unless the diagonal has a zero.
template <Scalar T>
Breakdown solve_band_triangular(const BandTriangle<T>& a, const Matrix<T>& b);

/// Inverts the lower triangle in place, unless its diagonal has a zero.
template <Scalar T>
Breakdown invert_lower(const Matrix<T>& a, bool unit);

/// Replaces the lower triangle L by that of Lᴴ L.
template <Scalar T>
void square_lower(const Matrix<T>& a);

}  // namespace aocl::flame
