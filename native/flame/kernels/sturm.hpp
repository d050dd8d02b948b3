// The pivots of M - x I = L D Lᵀ for a tridiagonal M, at many x at once. Their product is the
// characteristic polynomial, so their derivatives tell how far it is to an eigenvalue λ.
#pragma once

#include "core/settings/settings.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

struct Probes {
  static constexpr Index batch = 32;
  double x[batch];
  /// How many λ are at most x.
  double count[batch];
  /// Σ 1 / (x - λ) and Σ 1 / (x - λ)². Where a pivot is tiny, they may be wrong or not finite.
  double sum[batch];
  double sum_of_squares[batch];
};

/// The elements must be scaled to about 1. `squares` has those of the elements beside the diagonal,
/// and then a 0.
struct SturmKernels {
  using Probe = void (*)(Index n, const double* diagonal, const double* squares, Probes&);
  Probe tridiagonal;
  /// For M = Bᵀ B, given the squares of B's diagonal too. Small λ keep their relative accuracy.
  Probe bidiagonal;
};

inline const SturmKernels& sturm_kernels() { return kernels_for<SturmKernels>(settings().target); }

}  // namespace aocl::flame
