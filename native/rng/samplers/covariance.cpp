// Cholesky's method, each time on the variable with the most variance still unexplained.
#include "rng/samplers/covariance.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "core/cancellation.hpp"

namespace aocl::rng {
namespace {

/// Variable i is measured in `units[i]`. The method stops when no variance is above `noise`, and
/// fails if anything beyond `tolerance` is left.
std::optional<std::vector<double>> factor_in_units(const auto& c, const std::vector<double>& units,
                                                   double noise, double tolerance) {
  const Index m = std::ssize(units);
  std::vector<double> factor;
  // Column j of C - F Fᵀ.
  const auto unexplained = [&](Index j) {
    std::vector<double> column(m);
    for (Index i = 0; i < m; ++i) column[i] = c(i, j);
    for (Index start = 0; start < std::ssize(factor); start += m) {
      const double weight = factor[start + j];
      for (Index i = 0; i < m; ++i) column[i] -= factor[start + i] * weight;
    }
    return column;
  };

  const auto in_units = [&](Index i, double x) { return units[i] > 0 ? x / units[i] : 0; };
  std::vector<double> left(m);
  for (Index i = 0; i < m; ++i) left[i] = in_units(i, std::sqrt(std::max(c(i, i), 0.0)));
  for (double& variance : left) variance *= variance;
  std::vector<bool> is_explained(m);
  while (!cancelled()) {
    const Index pivot = std::ranges::max_element(left) - left.begin();
    if (left[pivot] <= noise) break;
    std::vector<double> column = unexplained(pivot);
    const double root = std::sqrt(column[pivot]);
    for (Index i = 0; i < m; ++i) {
      column[i] = is_explained[i] ? 0 : column[i] / root;
      if (!(std::abs(column[i]) <= 2 * units[i])) return std::nullopt;
      left[i] -= in_units(i, column[i]) * in_units(i, column[i]);
    }
    left[pivot] = 0;
    is_explained[pivot] = true;
    factor.insert(factor.end(), column.begin(), column.end());
  }

  for (Index j = 0; j < m && !cancelled(); ++j) {
    if (is_explained[j]) continue;
    const std::vector<double> rest = unexplained(j);
    for (Index i = 0; i < m; ++i) {
      if (!(std::abs(rest[i]) <= tolerance * units[i] * units[j])) return std::nullopt;
    }
  }
  return factor;
}

}  // namespace

/// First each variable is its own unit, so that small ones keep their digits. But a variance that
/// is the difference of larger ones has their rounding errors, so then the largest is the unit.
std::vector<double> covariance_factor(Index m, Reals c, Index ldc, int culprit) {
  const auto element = [&](Index i, Index j) { return c[smaller(i, j) + larger(i, j) * ldc]; };
  std::vector<double> units(m);
  for (Index i = 0; i < m; ++i) units[i] = std::sqrt(std::max(element(i, i), 0.0));
  if (std::ranges::all_of(units, [](double unit) { return std::isfinite(unit); })) {
    const double noise = 2 * static_cast<double>(m) * (c.is_float ? 0x1p-24 : 0x1p-53);
    const double tolerance = std::max(16 * noise, c.is_float ? 1e-4 : 1e-8);
    if (auto factor = factor_in_units(element, units, noise, tolerance)) return std::move(*factor);
    units.assign(m, std::ranges::max(units));
    if (auto factor = factor_in_units(element, units, tolerance / 16, tolerance))
      return std::move(*factor);
  }
  fail_argument(culprit, "must be finite and positive semidefinite");
}

}  // namespace aocl::rng
