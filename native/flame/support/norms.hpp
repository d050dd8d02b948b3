// The norms that need no singular values. A NaN in the matrix makes each of them NaN.
#pragma once

#include "flame/scratch.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

enum class NormKind : std::uint8_t {
  /// The largest modulus of an element.
  largest,
  /// The largest sum of moduli in a column.
  one,
  /// The same in a row.
  infinity,
  frobenius,
};

/// With `unit`, A is a trapezoid whose diagonal is taken as ones.
template <Scalar T>
Real<T> norm(NormKind kind, Banded<const T> a, bool unit = false);

/// Of the matrix that has this lower triangle. A Hermitian one's diagonal is taken as real.
template <Scalar T>
Real<T> symmetric_norm(NormKind kind, Matrix<const T> a, bool hermitian);
template <Scalar T>
Scratch symmetric_norm_scratch(Index n);

template <Scalar T>
Real<T> sum_of_moduli(Vector<const T> x);

template <Scalar T>
bool is_finite(Banded<const T> a);

/// The greater, or NaN if either is.
template <std::floating_point R>
R greater_or_nan(R a, R b) {
  return a < b || std::isnan(b) ? b : a;
}

}  // namespace aocl::flame
