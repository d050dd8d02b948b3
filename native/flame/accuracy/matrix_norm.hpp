// The norms and condition numbers of a matrix, with NumPy's orders. Each is empty if an iteration
// for singular values did not converge.
#pragma once

#include "flame/views.hpp"
#include "generated/enums/flame_norm_family.hpp"

namespace aocl::flame {

struct NormOrder {
  NormFamily family;
  /// ±1, ±2 or ±infinity, if the family has one.
  double p;

  bool is_spectral() const { return family == NormFamily::p && std::abs(p) == 2; }
  bool needs_singular_values() const { return is_spectral() || family == NormFamily::nuc; }
};

/// For singular values, A must be finite.
template <Scalar T>
std::optional<double> matrix_norm(NormOrder order, const Matrix<const T>& a);

/// A is finite, has elements, and is square unless the order is spectral.
template <Scalar T>
std::optional<double> condition_number(NormOrder order, const Matrix<const T>& a);

}  // namespace aocl::flame
