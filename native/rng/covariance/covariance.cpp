// An error in element (i, j) is judged by variables i and j alone, in their own deviations. A
// variable whose variance has cancelled has none, and may keep rounding errors of the largest.
#include "rng/covariance/covariance.hpp"

#include <algorithm>
#include <cmath>

#include "core/matrix_view.hpp"
#include "core/number_text.hpp"
#include "rng/covariance/pivoted_cholesky.hpp"
#include "rng/long_loops.hpp"

namespace aocl::rng {
namespace {

template <class R>
class Covariance {
 public:
  Covariance(MatrixView<const R> c, int culprit) : c_(c), culprit_(culprit), own_(c.rows) {
    for (Index i = 0; i < c.rows; ++i) {
      if (!std::isfinite(c(i, i))) fail_variance(i);
      own_[i] = std::sqrt(std::max<double>(c(i, i), 0));
      largest_ = std::max(largest_, own_[i]);
    }
    for (Index i = 0; i < c.rows; ++i) {
      if (c(i, i) < 0 && -c(i, i) > allowed(i, i, 0)) fail_variance(i);
    }
  }

  void require_symmetric() const {
    // By squares, so that both triangles are read in whole cache lines.
    constexpr Index side = 32;
    for (Index top = 0; top < c_.rows; top += side) {
      throw_if_cancelled();
      for (Index left = 0; left <= top; left += side) {
        for (Index i = top; i < smaller(top + side, c_.rows); ++i) {
          for (Index j = left, end = smaller(left + side, i); j < end; ++j) {
            const double difference = static_cast<double>(c_(i, j)) - c_(j, i);
            if (difference != 0 && !(std::abs(difference) <= allowed(i, j, least_tolerance)))
              fail_asymmetry(i, j);
          }
        }
      }
    }
  }

  /// The first attempt keeps every digit. The others stop before they take a matrix's own errors
  /// for pivots. Their order is part of the released streams.
  void factor_into(Factor& factor) const {
    const bool has_residues = check_constants();
    if (!has_residues && attempt(factor, own_, noise())) return;
    const std::vector largest(c_.rows, largest_);
    if (attempt(factor, largest, tolerance() / 16) || attempt(factor, own_, tolerance() / 16))
      return;
    fail(", in the units of each variable");
  }

 private:
  static constexpr double roundoff = std::numeric_limits<R>::epsilon() / 2;
  static constexpr double least_tolerance = std::is_same_v<R, float> ? 1e-4 : 1e-8;

  double noise() const { return 2 * static_cast<double>(c_.rows) * roundoff; }
  double tolerance() const { return std::max(16 * noise(), least_tolerance); }

  /// A constant has no deviation to judge by. When a variance cancels, as that of an exact
  /// measurement does in a Kalman filter, its row keeps residues of the others' size.
  double allowed(Index i, Index j, double share) const {
    if (own_[i] > 0 && own_[j] > 0) return share * own_[i] * own_[j];
    const double other = own_[i] + own_[j];
    constexpr double residue = 0x1p-46;
    return std::max(128 * roundoff * other * other,
                    residue * largest_ * (other > 0 ? other : largest_));
  }

  /// Returns whether any constant has a covariance other than 0.
  bool check_constants() const {
    bool has_residues = false;
    for (Index i = 0; i < c_.rows; ++i) {
      if (own_[i] > 0) continue;
      throw_if_cancelled();
      for (Index j = 0; j < c_.rows; ++j) {
        const Index row = larger(i, j);
        const Index col = smaller(i, j);
        if (!(std::abs(c_(row, col)) <= allowed(i, j, 0)))
          fail(text(", but has ", element(row, col), " and ", element(i, i)));
        has_residues |= c_(row, col) != 0;
      }
    }
    return has_residues;
  }

  void copy_to(Strips a) const {
    for (Index s = 0; s < a.count(); ++s) {
      throw_if_cancelled();
      const Index top = s * strip_rows;
      const Index rows = smaller(strip_rows, a.rows - top);
      std::fill(a.column(s, rows < strip_rows ? 0 : top), a.column(s, top + strip_rows), 0.0);
      for (Index j = 0; j < top + rows; ++j) {
        double* column = a.column(s, j);
        for (Index i = larger(j - top, 0); i < rows; ++i) column[i] = c_(top + i, j);
      }
    }
  }

  bool attempt(Factor& factor, std::span<const double> units, double noise) const {
    copy_to(factor.strips);
    if (!pivoted_cholesky(factor, units, noise)) return false;
    const Strips a = factor.strips;
    const double share = tolerance();
    for (Index i = a.cols; i < a.rows; ++i) {
      throw_if_cancelled();
      for (Index j = a.cols; j <= i; ++j) {
        const Index first = factor.variables[i];
        const Index second = factor.variables[j];
        const bool both_vary = own_[first] > 0 && own_[second] > 0;
        if (both_vary && !(std::abs(a(i, j)) <= allowed(first, second, share))) return false;
      }
    }
    return true;
  }

  std::string element(Index i, Index j) const {
    return text(as_javascript_shows(c_(i, j)), " at [", i, ", ", j, "]");
  }

  [[noreturn]] void fail(const std::string& detail) const {
    fail_argument(culprit_,
                  text("must be finite and positive semidefinite", detail,
                       ". If only rounding has spoiled it, add a little to its diagonal"));
  }

  [[noreturn]] void fail_variance(Index i) const {
    fail(text(", but has the variance ", element(i, i)));
  }

  [[noreturn]] void fail_asymmetry(Index i, Index j) const {
    fail_argument(culprit_, text("must be finite and symmetric, but has ", element(i, j), " and ",
                                 element(j, i)));
  }

  MatrixView<const R> c_;
  int culprit_;
  /// The deviation of each variable.
  std::vector<double> own_;
  double largest_ = 0;
};

}  // namespace

Factor covariance_factor(Index m, Reals c, UpperTriangle upper, int culprit) {
  Factor factor(m, m, true);
  const auto factor_from = [&]<class R>(const R* data) {
    const Covariance<R> covariance({data, m, m, c.row_stride, c.stride}, culprit);
    if (upper == UpperTriangle::checked) covariance.require_symmetric();
    covariance.factor_into(factor);
  };
  if (c.is_float) {
    factor_from(static_cast<const float*>(c.data));
  } else {
    factor_from(static_cast<const double*>(c.data));
  }
  return factor;
}

}  // namespace aocl::rng
