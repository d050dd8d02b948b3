// The loops of divide and conquer and of bisection, which are bound by division. They are in double
// precision for every type: that costs little, and single precision lacks the range.
#pragma once

#include "core/settings/settings.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

/// A point λ = D(origin) + offset, given from a nearby pole so that the distances to all poles have
/// full relative accuracy. D(d) is d, or for singular values d².
struct PointNearPole {
  double origin;
  double offset;
  bool squared;

  /// D(d) - λ
  template <class Number>
  AOCL_INLINE Number distance_to(Number d) const {
    return (squared ? (d - origin) * (d + origin) : d - origin) - offset;
  }
};

/// Of w² / (D - λ) and of its derivative.
struct PoleSums {
  double value;
  double slope;
};

struct QuotientKernels {
  PoleSums (*sum)(Index n, const double* d, const double* w, PointNearPole);
  /// out := scale w / (D - λ)
  void (*divide)(Index n, const double* d, const double* w, PointNearPole, double scale,
                 double* out);
  /// products *= (D - λ) / (D - D(pole))
  void (*accumulate)(Index n, const double* d, PointNearPole, double pole, double* products);

  static constexpr Index batch = 32;
  /// For a batch of x, how many eigenvalues of a tridiagonal matrix are at most x. `squares[i]` is
  /// that of the element before diagonal element i. No pivot is let nearer to 0 than `least_pivot`.
  void (*count)(Index n, const double* d, const double* squares, double least_pivot,
                const double* x, double* counts);
};

/// A template, so that a file of other kernels can include this one.
template <class Table = QuotientKernels>
const Table& quotient_kernels() {
  return kernels_for<Table>(settings().target);
}

}  // namespace aocl::flame
