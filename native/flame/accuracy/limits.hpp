// Where the plain names draw their lines: singular or not, balanced or not, of full rank or not.
#pragma once

#include <algorithm>

#include "flame/views.hpp"

namespace aocl::flame {

template <Scalar T>
inline constexpr Real<T> epsilon = std::numeric_limits<Real<T>>::epsilon();

/// A matrix whose condition number is at least this, after scaling, is singular to working
/// precision. Rounding leaves a singular one at about four times as much, or more.
template <Scalar T>
inline constexpr Real<T> singular_condition = 1 / epsilon<T>;

/// The same for definiteness, and for any symmetric factorization. A semidefinite matrix is usually
/// made of long sums, such as those of a covariance, and so has larger rounding errors.
template <Scalar T>
inline constexpr Real<T> semidefinite_condition = singular_condition<T> / 8;

/// Below this, neither a careful estimate nor other units are worth their time.
template <Scalar T>
inline constexpr Real<T> harmless_condition = sizeof(Real<T>) == 4 ? 0x1p19 : 0x1p26;

/// Rows, or columns, whose largest elements are within this factor count as being in one unit.
inline constexpr float balanced_spread = 0x1p8;

/// Directions in which a matrix with scaled columns is smaller than this, relative to its norm, are
/// rounding errors.
template <Scalar T>
Real<T> rank_cutoff(Index shorter_side) {
  return epsilon<T> * std::max<Real<T>>(32, 4 * std::sqrt(static_cast<Real<T>>(shorter_side)));
}

}  // namespace aocl::flame
