// The kernels that make and apply a covariance factor. Each element takes its products one by one,
// in the order of their columns and never fused, so blocking and vectors do not change its bits.
#pragma once

#include "core/settings/settings.hpp"

namespace aocl::rng {

inline constexpr Index strip_rows = 8;

/// A matrix cut into strips of rows, each stored column by column. That is the order in which a
/// product reads either operand, so nothing is ever packed. The last strip is padded with zeros.
struct Strips {
  double* data;
  Index rows;
  Index cols;
  /// Each strip then ends with its block on the diagonal.
  bool is_triangular;

  AOCL_INLINE Index count() const { return ceil_div(rows, strip_rows); }
  /// The elements before strip s.
  AOCL_INLINE Index offset(Index s) const {
    return s * strip_rows * (is_triangular ? (s + 1) * (strip_rows / 2) : cols);
  }
  /// The columns of strip s that may be other than 0.
  AOCL_INLINE Index depth(Index s) const {
    return is_triangular ? smaller(cols, (s + 1) * strip_rows) : cols;
  }
  AOCL_INLINE double* column(Index s, Index j) const { return data + offset(s) + j * strip_rows; }
  AOCL_INLINE double& operator()(Index i, Index j) const {
    const auto row = static_cast<std::size_t>(i);
    return column(static_cast<Index>(row / strip_rows), j)[row % strip_rows];
  }
};

struct StripKernels {
  /// A(i, j) -= Σ A(i, k) A(j, k) over the columns k of `panel`, for the rows i of some strips and
  /// the columns j from the strip `first` up to the diagonal.
  void (*update)(Strips a, Range panel, Index first, Range strips);
  /// Makes the column after `panel` from the diagonal down: the same sum, over `root`, or 0 in rows
  /// whose unit is 0. Takes the square of each element, in its row's unit, from `variances`.
  /// False if an element is not within twice its unit.
  bool (*eliminate)(Strips a, Range panel, double root, const double* units, double* variances);
  /// -A x in the rows of strip s, for `count` vectors x that start `stride` apart.
  void (*negated_products)(Strips a, Index s, Index count, const double* vectors, Index stride,
                           double* out);
};

inline const StripKernels& strip_kernels() { return kernels_for<StripKernels>(settings().target); }

}  // namespace aocl::rng
