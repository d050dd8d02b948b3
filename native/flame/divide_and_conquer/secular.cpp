#include "flame/divide_and_conquer/secular.hpp"

#include <algorithm>

namespace aocl::flame {

/// Löwner's formula: ρ z_i² = Π (λ_j - D_i) / Π (D_j - D_i), the latter without j = i.
void SecularEquation::fit_weights(const PointNearPole* roots, Range which, double* fitted) const {
  const auto accumulate = quotient_kernels().accumulate;
  const auto [first, end] = std::pair{which.first, which.end()};
  for (Index i = first; i < end; ++i) fitted[i] = roots[i].distance_to(d[i]);
  for (Index j = 0; j < n; ++j) {
    const Index stop = std::clamp(j, first, end);
    const Index resume = std::clamp(j + 1, first, end);
    accumulate(stop - first, d + first, roots[j], d[j], fitted + first);
    accumulate(end - resume, d + resume, roots[j], d[j], fitted + resume);
  }
  for (Index i = first; i < end; ++i)
    fitted[i] = std::copysign(std::sqrt(std::abs(fitted[i])), z[i]);
}

}  // namespace aocl::flame
