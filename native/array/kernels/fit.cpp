#include "array/kernels/fit.hpp"

#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET {
namespace {

/// The last vector is padded with zeros, which fit every type.
template <class Fits>
AOCL_INLINE bool all_fit(Index n, const double* x, const Fits& fits) {
  auto passed = fits(Vector<double>{});
  Index i = 0;
  for (; i + lanes<double> <= n; i += lanes<double>) passed &= fits(load(x + i));
  if (i < n) passed &= fits(FirstLanes<double>(n - i).load(x + i));
  return every_lane(passed);
}

bool are_whole(Index n, const double* x, double least, double most) {
  // A sum of this size has no fraction.
  constexpr double large = 0x1.8p52;
  return all_fit(n, x, [&](Vector<double> v) {
    return (v >= least) & (v <= most) & (v + large - large == v);
  });
}

bool are_below(Index n, const double* x, double limit) {
  return all_fit(n, x, [&](Vector<double> v) {
    const auto is_finite = v * 0 == 0;
    return ~is_finite | ((v < limit) & (v > -limit));
  });
}

constexpr array::FitKernels make(array::FitKernels /*type*/) { return {are_whole, are_below}; }

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_TABLES(make, template struct KernelsOf<array::FitKernels, AOCL_TARGET::this_target>;)
