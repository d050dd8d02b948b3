#include "flame/accuracy/matrix_norm.hpp"

#include <numeric>

#include "core/threads/cancellation.hpp"
#include "flame/accuracy/p_norm.hpp"
#include "flame/blas.hpp"
#include "flame/checked/system.hpp"
#include "flame/least_squares/truncated_svd.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "generated/tuned/checks.hpp"

namespace aocl::flame {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

/// The greatest sum of moduli in a column, or the least.
template <Scalar T>
double extreme_column_sum(const Matrix<const T>& a, bool greatest) {
  constexpr Index width = tuned::checks::norm_strip;
  const double sign = greatest ? 1 : -1;
  double extreme = -unbounded;
  for (Index first = 0; first < a.cols && !cancelled(); first += width) {
    const Matrix<const T> strip = a.columns({first, width});
    double sums[width];
    if (whole(strip).runs_along_rows()) {
      std::fill_n(sums, strip.cols, 0);
      for (Index i = 0; i < a.rows && !cancelled(); ++i) {
        for (Index j = 0; j < strip.cols; ++j) sums[j] += modulus(strip(i, j));
      }
    } else {
      for (Index j = 0; j < strip.cols && !cancelled(); ++j) sums[j] = p_norm(column(strip, j), 1);
    }
    for (Index j = 0; j < strip.cols && !cancelled(); ++j)
      extreme = greater_or_nan(extreme, sign * sums[j]);
  }
  return std::abs(extreme);
}

}  // namespace

template <Scalar T>
std::optional<double> matrix_norm(NormOrder order, const Matrix<const T>& a) {
  if (a.empty()) return 0;
  if (order.family == NormFamily::fro) return norm(NormKind::frobenius, whole(a));
  if (!order.needs_singular_values())
    return extreme_column_sum(std::abs(order.p) == 1 ? a : a.transposed(), order.p > 0);
  TruncatedSvd<T> svd(a.rows, a.cols, TruncatedSvd<T>::Use::values);
  if (!svd.decompose(a)) return std::nullopt;
  const auto [values, count, stride] = svd.values();
  if (!order.is_spectral()) return std::accumulate(values, values + count, 0.0) * svd.unit();
  return static_cast<Real<T>>(values[order.p > 0 ? 0 : count - 1] * svd.unit());
}

template <Scalar T>
std::optional<double> condition_number(NormOrder order, const Matrix<const T>& a) {
  // With its elements near 1, only the condition number itself can overflow.
  const ScratchMatrix<T> scaled(a.rows, a.cols);
  assign(scaled, a);
  Sizes<T> sizes(a.rows, a.cols);
  sizes.measure(whole<T>(scaled));
  if (sizes.cols.greatest() == 0) return unbounded;
  rescale<T>(whole<T>(scaled), power_of_two_below(sizes.cols.greatest()), 1);

  if (order.is_spectral()) {
    TruncatedSvd<T> svd(a.rows, a.cols, TruncatedSvd<T>::Use::values);
    if (!svd.decompose(scaled)) return std::nullopt;
    const double largest = svd.values()[0];
    const double least = svd.values()[svd.values().size - 1];
    return order.p > 0 ? largest / least : least / largest;
  }
  const Recipe recipe;
  const FactorSpace<T> space(recipe, scaled);
  const Factored<T> place = space.place_for(recipe, scaled);
  const Matrix<T>& inverse = place.a.matrix;
  const Verdict verdict = with_factors<T>(recipe, scaled, place, [&](const Checked<T>& system) {
    const Verdict regular = check_regular(system.report, false);
    return regular.is_sound() ? Verdict{system.invert(inverse)} : regular;
  });
  if (!verdict.is_sound() || cancelled()) return unbounded;
  const auto own = matrix_norm<T>(order, scaled);
  const auto of_inverse = matrix_norm<T>(order, inverse);
  return own && of_inverse ? std::optional{*own * *of_inverse} : std::nullopt;
}

AOCL_INSTANTIATE_FUNCTION(matrix_norm);
AOCL_INSTANTIATE_FUNCTION(condition_number);

}  // namespace aocl::flame
