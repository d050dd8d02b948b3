// Cholesky's method, each time on the variable with the largest share of its variance still
// unexplained. Shares make the result independent of the variables' units.
#include "rng/samplers/covariance.hpp"

#include <algorithm>
#include <cmath>

#include "core/cancellation.hpp"

namespace aocl::rng {

std::vector<double> covariance_factor(Index m, Reals c, Index ldc, int culprit) {
  const auto require = [&](bool holds) {
    if (!holds) fail_argument(culprit, "must be finite and positive semidefinite");
  };
  std::vector<double> deviations(m);
  for (Index i = 0; i < m; ++i) {
    deviations[i] = std::sqrt(c[i + i * ldc]);
    require(std::isfinite(deviations[i]));
  }

  std::vector<double> factor;
  // Column j of C - F Fᵀ.
  const auto unexplained = [&](Index j) {
    std::vector<double> column(m);
    for (Index i = 0; i < m; ++i) column[i] = c[smaller(i, j) + larger(i, j) * ldc];
    for (Index start = 0; start < std::ssize(factor); start += m) {
      const double weight = factor[start + j];
      for (Index i = 0; i < m; ++i) column[i] -= factor[start + i] * weight;
    }
    return column;
  };

  std::vector<double> shares(m);
  for (Index i = 0; i < m; ++i) shares[i] = deviations[i] > 0 ? 1 : 0;
  std::vector<bool> is_explained(m);
  const double noise = 2 * static_cast<double>(m) * (c.is_float ? 0x1p-24 : 0x1p-53);
  while (!cancelled()) {
    const Index pivot = std::ranges::max_element(shares) - shares.begin();
    if (shares[pivot] <= noise) break;
    std::vector<double> column = unexplained(pivot);
    const double root = std::sqrt(column[pivot]);
    for (Index i = 0; i < m; ++i) {
      column[i] = is_explained[i] ? 0 : column[i] / root;
      require(std::abs(column[i]) <= 2 * deviations[i]);
      if (deviations[i] > 0) shares[i] -= (column[i] / deviations[i]) * (column[i] / deviations[i]);
    }
    shares[pivot] = 0;
    is_explained[pivot] = true;
    factor.insert(factor.end(), column.begin(), column.end());
  }

  const double tolerance = std::max(4 * noise, c.is_float ? 1e-4 : 1e-8);
  for (Index j = 0; j < m && !cancelled(); ++j) {
    if (is_explained[j]) continue;
    const std::vector<double> rest = unexplained(j);
    for (Index i = 0; i < m; ++i)
      require(std::abs(rest[i]) <= tolerance * deviations[i] * deviations[j]);
  }
  return factor;
}

}  // namespace aocl::rng
