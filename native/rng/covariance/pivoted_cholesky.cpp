// A column is brought up to date with its panel only once it is the pivot, and the rest of the
// matrix takes a whole panel at a time.
#include "rng/covariance/pivoted_cholesky.hpp"

#include <algorithm>
#include <cmath>

#include "core/threads/thread_pool.hpp"
#include "generated/tuned/covariance_factor.hpp"
#include "rng/long_loops.hpp"

namespace aocl::rng {
namespace {

using tuned::covariance_factor::products_per_microsecond;
using tuned::covariance_factor::strips_per_band;

constexpr Index panel_columns = tuned::covariance_factor::strips_per_panel * strip_rows;

void swap_rows(Strips a, Index i, Index j, Range columns) {
  if (i == j || columns.size == 0) return;
  double* first = &a(i, columns.first);
  double* second = &a(j, columns.first);
  for (Index k = 0; k < columns.size * strip_rows; k += strip_rows) std::swap(first[k], second[k]);
}

/// Exchanges rows and columns p < q of the symmetric matrix that starts at (p, p).
void swap_variables(Strips a, Index p, Index q) {
  std::swap(a(p, p), a(q, q));
  double* row = &a(q, 0);
  for (Index i = p + 1; i < q; ++i) std::swap(a(i, p), row[i * strip_rows]);
  const Index whole = q / strip_rows + 1;
  for (Index i = q + 1; i < whole * strip_rows; ++i) std::swap(a(i, p), a(i, q));
  for (Index s = whole; s < a.count(); ++s)
    std::swap_ranges(a.column(s, p), a.column(s, p + 1), a.column(s, q));
}

Threads threads_for_products(Index products) {
  return {settings().usable_threads(), products / products_per_microsecond};
}

/// Takes the panel's products from the triangle to its right.
void update_rest(Strips a, Range panel) {
  if (panel.size == 0) return;
  const Index first = ceil_div(panel.end(), strip_rows);
  // The columns that share a strip with the last pivot, if the method has stopped there.
  for (Index j = panel.end(); j < smaller(first * strip_rows, a.rows); ++j) {
    for (Index i = j; i < a.rows; ++i) {
      for (Index k = panel.first; k < panel.end(); ++k) a(i, j) -= a(i, k) * a(j, k);
    }
  }
  const Index rest = a.rows - panel.end();
  const auto update = strip_kernels().update;
  // The longest bands come first.
  parallel_for(ceil_div(a.count() - first, strips_per_band),
               threads_for_products(rest * rest / 2 * panel.size), [&](Index band) {
                 const Index end = a.count() - band * strips_per_band;
                 const Index start = larger(end - strips_per_band, first);
                 if (!cancelled()) update(a, panel, first, {start, end - start});
               });
}

class Elimination {
 public:
  Elimination(Factor& factor, std::span<const double> units)
      : a_(factor.strips),
        variables_(factor.variables),
        units_(a_.count() * strip_rows),
        variances_(units_.size()) {
    std::ranges::copy(units, units_.begin());
    pivots_.reserve(a_.rows);
    for (Index i = 0; i < a_.rows; ++i) {
      const double deviation = units[i] > 0 ? std::sqrt(a_(i, i)) / units[i] : 0;
      variances_[i] = deviation * deviation;
    }
  }

  Index rank() const { return std::ssize(pivots_); }

  /// Brings the best variable to the next row. False if there is none above the noise.
  bool pivot(Range panel, double noise) {
    const Index p = rank();
    if (p == a_.rows) return false;
    Index q = p;
    double most = variances_[p];
    for (Index i = p + 1; i < a_.rows; ++i) {
      if (variances_[i] < most) [[likely]]
        continue;
      if (variances_[i] > most || variables_[i] < variables_[q]) q = i;
      most = variances_[i];
    }
    if (most <= noise) return false;
    pivots_.push_back(q);
    if (q == p) return true;
    swap_rows(a_, p, q, panel);
    swap_variables(a_, p, q);
    std::swap(variables_[p], variables_[q]);
    std::swap(units_[p], units_[q]);
    std::swap(variances_[p], variances_[q]);
    return true;
  }

  /// Makes the column after `panel`.
  bool eliminate(Range panel) {
    const Index p = panel.end();
    double square = a_(p, p);
    for (Index k = panel.first; k < p; ++k) square -= a_(p, k) * a_(p, k);
    const bool is_bounded =
        strip_kernels().eliminate(a_, panel, std::sqrt(square), units_.data(), variances_.data());
    units_[p] = 0;  // Later columns then get zeros in this row.
    return is_bounded;
  }

  /// The rows of a panel that is done wait for their exchanges until now, when it takes them all
  /// in one visit to the cache.
  void exchange_finished_rows() const {
    parallel_for(rank() / panel_columns, threads_for_products(10 * rank() * rank()), [&](Index i) {
      const Range panel{i * panel_columns, panel_columns};
      if (cancelled()) return;
      for (Index p = panel.end(); p < rank(); ++p) swap_rows(a_, p, pivots_[p], panel);
    });
  }

 private:
  Strips a_;
  std::span<Index> variables_;
  /// By row, and padded like the strips.
  std::vector<double> units_;
  std::vector<double> variances_;
  /// The row that was exchanged with each.
  std::vector<Index> pivots_;
};

}  // namespace

bool pivoted_cholesky(Factor& factor, std::span<const double> units, double noise) {
  std::iota(factor.variables.begin(), factor.variables.end(), 0);
  Elimination elimination(factor, units);
  Range panel{};
  do {
    panel = {panel.end(), 0};
    for (; panel.size < panel_columns && elimination.pivot(panel, noise); ++panel.size) {
      if (!elimination.eliminate(panel)) return false;
    }
    update_rest(factor.strips, panel);
    throw_if_cancelled();
  } while (panel.size == panel_columns);
  elimination.exchange_finished_rows();
  factor.strips.cols = elimination.rank();
  return true;
}

}  // namespace aocl::rng
