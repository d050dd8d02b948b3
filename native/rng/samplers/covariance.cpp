// Cholesky's method, each time on the variable with the most variance still unexplained.
#include "rng/samplers/covariance.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "core/threads/cancellation.hpp"

namespace aocl::rng {
namespace {

/// What remains of the largest variance when it has cancelled, as in a conditional covariance.
constexpr double cancellation_residue = 0x1p-46;

/// To choose pivots, variable i is measured in `units[i]`. The method stops when no variance is
/// above `noise`, and fails unless `is_negligible(i, j, x)` holds for each x that is left.
std::optional<std::vector<double>> factor_in_units(const auto& c, const std::vector<double>& units,
                                                   double noise, const auto& is_negligible) {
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
      column[i] = is_explained[i] || units[i] == 0 ? 0 : column[i] / root;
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
      if (!is_negligible(i, j, rest[i])) return std::nullopt;
    }
  }
  return factor;
}

}  // namespace

/// What a factor leaves unexplained is judged in each variable's own deviation, so that units do
/// not matter. A variable that has none is a constant, whose row may hold only residues.
///
/// The first attempt keeps every digit. The others stop before they take a matrix's own errors for
/// pivots. Their order is part of the released streams.
std::vector<double> covariance_factor(Index m, Reals c, Index ldc, int culprit) {
  const auto element = [&](Index i, Index j) { return c[smaller(i, j) + larger(i, j) * ldc]; };
  std::vector<double> own(m);
  for (Index i = 0; i < m; ++i) own[i] = std::sqrt(std::max(element(i, i), 0.0));
  if (std::ranges::all_of(own, [](double unit) { return std::isfinite(unit); })) {
    const double noise = 2 * static_cast<double>(m) * (c.is_float ? 0x1p-24 : 0x1p-53);
    const double tolerance = std::max(16 * noise, c.is_float ? 1e-4 : 1e-8);
    const double largest = std::ranges::max(own);
    const auto is_small = [&](Index i, Index j, double x) {
      return std::abs(x) <= tolerance * own[i] * own[j];
    };
    const auto is_small_or_residue = [&](Index i, Index j, double x) {
      if (own[i] > 0 && own[j] > 0) return is_small(i, j, x);
      const double other = own[i] + own[j] > 0 ? own[i] + own[j] : largest;
      return std::abs(element(i, j)) <= cancellation_residue * largest * other;
    };
    if (auto factor = factor_in_units(element, own, noise, is_small)) return std::move(*factor);
    for (const std::vector<double>& units : {std::vector(m, largest), own}) {
      if (auto factor = factor_in_units(element, units, tolerance / 16, is_small_or_residue))
        return std::move(*factor);
    }
  }
  fail_argument(culprit,
                "must be finite and positive semidefinite, in the units of each variable. If only "
                "rounding has spoiled it, add a little to its diagonal");
}

}  // namespace aocl::rng
