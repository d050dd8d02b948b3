// The eigenvalues of D + ρ z zᵀ, for a rising diagonal D and ρ > 0, are the roots of
//
//   f(λ) = 1 / ρ + Σ z_i² / (D_i - λ)
//
// with one after each pole D_i. The eigenvector of a root is z / (D - λ). The roots are
// found in kernels/secular_roots.cpp.
#pragma once

#include "flame/kernels/quotients.hpp"

namespace aocl::flame {

struct SecularEquation {
  Index n;
  /// No two are equal. With `squared`, the poles are their squares.
  const double* d;
  /// None is 0.
  const double* z;
  double rho;
  bool squared;

  /// Some elements of the z for which these roots are exact, but for a common factor. With that
  /// one, the eigenvectors are orthogonal however close the roots are (Gu and Eisenstat).
  void fit_weights(const PointNearPole* roots, Range which, double* fitted) const;
};

}  // namespace aocl::flame
