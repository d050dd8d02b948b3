// The O(n³) work is done in single precision, at twice the speed. Each step of refinement then
// gains as many digits as a solve in single has, for O(n²).
#include "flame/accuracy/expert.hpp"
#include "flame/blas.hpp"
#include "flame/lu/lu.hpp"
#include "flame/scratch.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
using Single = std::conditional_t<ComplexScalar<T>, Complex64, float>;

/// False if a number is too large.
template <Scalar T>
bool narrow(Matrix<Single<T>> to, Matrix<const T> from) {
  if (from.is_row_major()) {
    to = to.transposed();
    from = from.transposed();
  }
  constexpr double most = std::numeric_limits<float>::max();
  for (Index j = 0; j < from.cols && from.rows > 0; ++j) {
    for (Index i = 0; i < from.rows; ++i) {
      const T value = from(i, j);
      if (std::abs(std::real(value)) > most || std::abs(std::imag(value)) > most) return false;
      to(i, j) = static_cast<Single<T>>(value);
    }
  }
  return true;
}

template <Scalar T>
bool has_converged(const Matrix<T>& residual, const Matrix<T>& x, double tolerance) {
  const auto largest = [](const Vector<T>& v) { return abs1(v[blis::index_of_largest<T>(v)]); };
  for (Index j = 0; j < x.cols; ++j) {
    if (!(largest(column(residual, j)) <= tolerance * largest(column(x, j)))) return false;
  }
  return true;
}

}  // namespace

template <Scalar T>
MixedResult solve_in_mixed_precision(const Matrix<T>& a, Pivot* pivots, ConstMatrix<T> b,
                                     const Matrix<T>& x) {
  constexpr Index most_steps = 30;
  const Index n = a.rows;
  if (n == 0) return {std::nullopt, 0};
  const ScratchMatrix<Single<T>> memory(n, n);
  const ScratchMatrix<Single<T>> correction(n, x.cols);
  const ScratchMatrix<T> residual(n, x.cols);
  const Reservation reserved(
      larger(bytes_to_reserve<T>(lu_scratch<T>(n, n) | solve_scratch(n, x.cols)),
             bytes_to_reserve<Single<T>>(lu_scratch<Single<T>>(n, n) | solve_scratch(n, x.cols))));
  const Matrix<Single<T>> factors = a.is_row_major() ? memory.transposed() : memory.from(0, 0);
  const auto in_double = [&](Index reason) {
    const Breakdown zero = factor_lu(a, pivots);
    if (zero) return MixedResult{zero, reason};
    assign(x, b);
    solve_lu(a, pivots, as_it_is, x);
    return MixedResult{zero, reason};
  };

  if (!narrow<T>(correction, b) || !narrow<T>(factors, a)) return in_double(-2);
  if (factor_lu(factors, pivots)) return in_double(-3);
  const double tolerance =
      norm<T>(NormKind::infinity, whole(a)) * unit_roundoff<T> * std::sqrt(static_cast<double>(n));
  fill(whole(x), 0);
  bool passed_before = false;
  for (Index step = 0; step <= most_steps; ++step) {
    solve_lu(factors, pivots, as_it_is, correction);
    for (Index j = 0; j < x.cols; ++j) {
      for (Index i = 0; i < n; ++i) x(i, j) += static_cast<T>(correction(i, j));
    }
    assign(residual, b);
    subtract_product(residual, a, x);
    // A residual that only just passes could fail when the caller computes it in another order, so
    // it gets one more step.
    const bool passes = is_finite<T>(whole(x)) && has_converged(residual, x, tolerance);
    if (passes && (passed_before || has_converged(residual, x, tolerance / 2)))
      return {std::nullopt, step};
    passed_before = passed_before || passes;
    if (!narrow<T>(correction, residual)) return in_double(-2);
  }
  return in_double(-most_steps - 1);
}

template decltype(solve_in_mixed_precision<double>) solve_in_mixed_precision<double>;
template decltype(solve_in_mixed_precision<Complex128>) solve_in_mixed_precision<Complex128>;

}  // namespace aocl::flame
