// Scaling rows and columns so that their largest elements are near 1.
#pragma once

#include <algorithm>

#include "flame/views.hpp"

namespace aocl::flame {

template <Scalar T>
struct Equilibration {
  /// The least scale over the largest.
  Real<T> row_ratio = 1;
  Real<T> column_ratio = 1;
  /// Of A's elements.
  Real<T> largest = 0;
  /// The first row that is 0, or else the number of rows plus the first such column.
  Breakdown zero;
};

/// Finds scales for which each row and column of diag(r) A diag(c) has 1 as its largest |re| +
/// |im|.
template <Scalar T>
Equilibration<T> find_scales(Matrix<const T> a, const Vector<Real<T>>& r, const Vector<Real<T>>& c);

/// A := diag(scales) A
template <Scalar T>
void scale_rows(const Matrix<T>& a, ConstVector<Real<T>> scales);

/// The least of some positive numbers over the largest, kept clear of underflow.
template <class R>
std::remove_const_t<R> spread_of(const Vector<R>& scales) {
  if (scales.size == 0) return 1;
  const auto [least, most] = std::minmax_element(scales.data, scales.data + scales.size);
  constexpr auto tiny = least_normal<std::remove_const_t<R>>;
  return std::max(*least, tiny) / std::min(*most, 1 / tiny);
}

/// Whether scaling is worth its rounding errors.
template <Scalar T>
bool is_badly_scaled(Real<T> ratio, Real<T> largest = 1) {
  return ratio < Real<T>{1} / 10 || largest < least_safe<T> || largest > 1 / least_safe<T>;
}

}  // namespace aocl::flame
