// With Ã = R A C,
//
//   A x = b    is    Ã y = R b  and  x = C y.
#include "core/threads/cancellation.hpp"
#include "flame/accuracy/condition.hpp"
#include "flame/accuracy/limits.hpp"
#include "flame/blas.hpp"
#include "flame/checked/checked.hpp"
#include "flame/checked/probe.hpp"
#include "flame/support/parts.hpp"
#include "generated/tuned/checks.hpp"

namespace aocl::flame {
namespace {

/// op(Ã), but for its conjugate.
template <Scalar T>
Banded<const T> scaled_matrix(const ScaledSystem<T>& scaled, Op op) {
  const Banded<T> shape =
      scaled.factors.is_symmetric() ? whole(scaled.matrix) : scaled.factors.given();
  const Banded<const T> a{scaled.matrix, shape.below, shape.above};
  return op.transposes ? a.transposed() : a;
}

/// Units that level the matrix need not suit this right-hand side. Refinement makes up for that, as
/// Skeel showed. `rest` comes as R b.
template <Scalar T>
void refine_once(const ScaledSystem<T>& scaled, Op op, const Matrix<T>& y, const Matrix<T>& rest) {
  const Banded<const T> a = scaled_matrix(scaled, op);
  if (scaled.factors.structure == Structure::band) {
    for (Index k = 0; k < y.cols; ++k) {
      for (Index j = 0; j < y.rows; ++j)
        subtract_multiple(column(rest, k).part(a.rows_of(j)), y(j, k), a.stored(j), op.conjugates);
    }
  } else {
    subtract_product(rest, Operand<T>{a.matrix, op.conjugates}, y);
  }
  scaled.factors.solve(op, rest);
  for (Index k = 0; k < y.cols; ++k) subtract_multiple(column(y, k), T{-1}, column(rest, k));
}

/// Whether the bound eps C |Ã⁻¹| |Ã| |y| on the error is well below |x|, in each column.
template <Scalar T>
bool has_small_error_bound(const ScaledSystem<T>& scaled, Op op, const Matrix<T>& y) {
  using R = Real<T>;
  const Index n = y.rows;
  const Exponent* cols = op.transposes ? scaled.rows : scaled.cols;
  const Exponent top = *std::max_element(cols, cols + n);
  const ScratchVector<R> w(n);
  fill(whole(w.as_column()), 0);
  for (Index k = 0; k < y.cols; ++k) {
    R size = 0;
    for (Index i = 0; i < n; ++i) size = std::max(size, shifted(abs1(y(i, k)), cols[i] - top));
    for (Index i = 0; i < n && size > 0; ++i) w[i] = std::max(w[i], abs1(y(i, k)) / size);
  }
  Sizes<T> sizes(n, n);
  sizes.measure(scaled_matrix(scaled, op), nullptr, w.data);
  const Vector<R> errors = sizes.rows.sums;
  estimate_response(scaled.factors, op, errors);
  for (Index i = 0; i < n; ++i) {
    if (!(shifted(errors[i], cols[i] - top) < singular_condition<T> / 64)) return false;
  }
  return true;
}

/// The same for the error itself, from a residual in higher precision. That is far slower, but it
/// knows when the arithmetic was exact, as with integers.
template <Scalar T>
bool has_small_error(const ScaledSystem<T>& scaled, Op op, const Vector<const T>& b,
                     const Vector<T>& y, Index shift) {
  using WideReal = std::conditional_t<sizeof(Real<T>) == 4, double, long double>;
  using Wide = std::conditional_t<ComplexScalar<T>, std::complex<WideReal>, WideReal>;
  const Exponent* rows = op.transposes ? scaled.cols : scaled.rows;
  const Exponent* cols = op.transposes ? scaled.rows : scaled.cols;
  const Banded<const T> by_rows = scaled_matrix(scaled, op).transposed();
  const ScratchVector<T> error(y.size);
  for (Index i = 0; i < y.size; ++i) {
    Wide rest = shifted(b[i], rows[i] - shift);
    for (Index j = by_rows.rows_of(i).first; j < by_rows.rows_of(i).end(); ++j)
      rest -= Wide{conjugate_if(op.conjugates, by_rows.matrix(j, i))} * Wide{y[j]};
    error[i] = static_cast<T>(rest);
  }
  scaled.factors.solve(op, error.as_column());
  const Exponent top = *std::max_element(cols, cols + y.size);
  const auto size_of = [&](const Vector<T>& v) {
    Real<T> size = 0;
    for (Index i = 0; i < v.size; ++i)
      size = greater_or_nan(size, shifted(abs1(v[i]), cols[i] - top));
    return size;
  };
  return 256 * size_of(error) <= size_of(y);
}

/// Works with B 2^-shift, and says whether the solutions can be trusted. In place it cannot tell.
template <Scalar T>
bool solve_shifted(const Checked<T>& system, Op op, const Matrix<const T>& b, const Matrix<T>& x,
                   Index shift) {
  const auto& [plain, scaled, report] = system;
  if (report.is_scaled == 0) {
    if (shift != 0) copy_shifted<T>(whole(b), x, {.all = -shift});
    if (shift == 0 && b.data != x.data) assign(x, b);
    if (!cancelled()) plain.solve(op, x);
    if (shift != 0) copy_shifted<T>(whole(x), x, {.all = shift});
    return true;
  }
  const bool is_sound = report.finding() == Finding::sound;
  const bool refines = is_sound && plain.structure != Structure::triangular;
  const int rounds = !refines ? 0 : refinement_rounds(scaled.rows, scaled.cols, x.rows);
  constexpr Index width = tuned::checks::refined_columns;
  const ScratchMatrix<T> sides(x.rows, refines ? smaller(x.cols, width) : 0);
  const ScratchMatrix<T> rest(sides.rows, sides.cols);
  bool is_trusted = true;
  for (Index first = 0; first < x.cols && !cancelled(); first += width) {
    const Matrix<T> y = x.columns({first, width});
    copy_shifted<T>(whole(b.columns({first, width})), y,
                    {.rows = op.transposes ? scaled.cols : scaled.rows, .all = -shift});
    if (refines) assign(sides.left(y.cols), y);
    scaled.factors.solve(op, y);
    for (int round = 0; round < rounds; ++round) {
      assign(rest.left(y.cols), sides.left(y.cols));
      refine_once(scaled, op, y, rest.left(y.cols));
    }
    if (is_sound && report.is_fragile != 0 && b.data != x.data && is_finite<T>(whole(y)) &&
        !has_small_error_bound(scaled, op, y)) {
      for (Index k = 0; k < y.cols && is_trusted && !cancelled(); ++k)
        is_trusted = has_small_error(scaled, op, column(b, first + k), column(y, k), shift);
    }
    copy_shifted<T>(whole(y), y, {.rows = op.transposes ? scaled.rows : scaled.cols, .all = shift});
  }
  return is_trusted;
}

}  // namespace

template <Scalar T>
Finding Checked<T>::solve(Op op, ConstMatrix<T> b, const Matrix<T>& x) const {
  if (x.empty()) return Finding::sound;
  bool is_trusted = solve_shifted(*this, op, b, x, 0);
  if (!cancelled() && !is_finite<T>(whole(x))) {
    if (!is_finite<T>(whole(b))) return Finding::overflow;
    // The sums on the way exceed both sides by no more than about the condition number.
    for (Index j = 0; j < x.cols && !cancelled(); ++j) {
      const Matrix<T> one = x.columns({j, 1});
      if (is_finite<T>(whole(one))) continue;
      constexpr Index room = std::numeric_limits<Real<T>>::digits + 8;
      is_trusted = solve_shifted(*this, op, b.columns({j, 1}), one, room) && is_trusted;
      if (!is_finite<T>(whole(one))) return Finding::overflow;
    }
  }
  return is_trusted ? Finding::sound : Finding::inaccurate;
}

template <Scalar T>
Finding Checked<T>::invert(const Matrix<T>& x) const {
  const bool is_scaled = report.is_scaled != 0;
  if (is_scaled && is_scaled_on_both_sides(scaled.rows, scaled.cols, x.rows) &&
      report.finding() == Finding::sound) {
    // Elements that are small in Ã⁻¹ may be large in A⁻¹, so they need refinement.
    fill_with_diagonal(whole(x), 0, 1);
    solve_shifted<T>(*this, as_it_is, x, x, 0);
    if (plain.is_symmetric()) mirror_lower(x, plain.structure != Structure::symmetric);
    if (plain.structure == Structure::hermitian) make_diagonal_real(x);
  } else {
    Factored<T> f = is_scaled ? scaled.factors : plain;
    if (f.a.matrix.data != x.data) assign(x, f.a.matrix);
    f.a.matrix = x;
    f.invert();
    if (is_scaled) copy_shifted<T>(whole(x), x, {scaled.cols, scaled.rows});
  }
  return is_finite<T>(whole(x)) ? Finding::sound : Finding::overflow;
}

template <Scalar T>
Real<T> Checked<T>::reciprocal_condition() const {
  const auto solve_in_place = [&](const Matrix<T>& x, bool adjoint) {
    solve_shifted<T>(*this, as_it_is.adjoint_if(adjoint), x, x, 0);
  };
  return shifted(flame::reciprocal_condition<T>(plain.a.matrix.rows, NormKind::one,
                                                static_cast<Real<T>>(report.norm), solve_in_place),
                 -static_cast<Index>(report.norm_exponent));
}

#define AOCL_INSTANTIATE(T) template struct Checked<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
