// The solutions of a fit. With W = R11⁻¹ R12 and y = R11⁻¹ (the first rows of Qᴴ b), the x that
// make the residual least are those with
//
//   Mᴴ Pᵀ x = y,    where    Mᴴ = [I W] Pᵀ C⁻¹ P.
//
// The shortest lies in the span of M, and the null space is what is orthogonal to that. So "short"
// is meant in the caller's units, which make the rows of M differ as much as they do.
#include "core/threads/cancellation.hpp"
#include "flame/accuracy/limits.hpp"
#include "flame/blas.hpp"
#include "flame/least_squares/fit.hpp"
#include "flame/qr/qr.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "flame/tiny.hpp"

namespace aocl::flame {
namespace {

/// Fits column j of R12 with only those columns of R11 that have at least the weight `least` in w.
/// If what is left is no more than rounding errors, the fit replaces w.
template <Scalar T>
bool refit_with_few(const ScaledQr<T>& f, Index j, const Vector<T>& w, Real<T> least) {
  using R = Real<T>;
  constexpr Index few = 64;
  Index kept[few];
  Index count = 0;
  for (Index i = 0; i < w.size; ++i) {
    if (larger_part(w[i]) < least) continue;
    if (count + 1 == smaller(few, w.size)) return false;
    kept[count++] = i;
  }
  kept[count] = f.rank + j;
  // Each row is in the unit of its rounding errors.
  const Matrix<T> r = f.qr.r();
  const ScratchMatrix<T> m(f.rank, count + 1);
  for (Index i = 0; i < m.rows; ++i) {
    const R unit =
        f.has_heavy_rows ? f.qr.error_in_row(i) : rank_cutoff<T>(r.rows) / 2 * modulus(r(0, 0));
    for (Index k = 0; k < m.cols; ++k) m(i, k) = i <= kept[k] ? r(i, kept[k]) / unit : T{0};
  }
  factor_qr<T>(m, ScratchVector<T>(m.cols));
  const Matrix<T> fitted = m.block(0, count, count, 1);
  substitute(upper(m.block(0, 0, count, count)), fitted);
  if (!(modulus(m(count, count)) <= 1) || !is_finite<T>(whole(fitted))) return false;
  fill(whole(w.as_column()), 0);
  for (Index k = 0; k < count; ++k) w[kept[k]] = fitted(k, 0);
  return true;
}

/// A column usually depends on few others, but W has rounding errors in place of its zeros, which
/// grow with the condition of R11. In the caller's units they can outweigh all the rest.
template <Scalar T>
void restore_zeros(const ScaledQr<T>& f, const Matrix<T>& w) {
  for (Index j = 0; j < w.cols && !cancelled(); ++j) {
    const Real<T> largest = norm<T>(NormKind::largest, whole(w.columns({j, 1})));
    Real<T> noise = 0.5;
    while (noise > epsilon<T> && !refit_with_few(f, j, column(w, j), noise * largest)) noise /= 256;
  }
}

/// M, divided by the power of two that keeps it in range, and its QR factorization.
template <Scalar T>
class RowSpace {
 public:
  explicit RowSpace(const ScaledQr<T>& f)
      : m_(std::ssize(f.cols), f.rank), work_(m_.rows, m_.cols), qr_(factor(f)) {}

  /// Replaces y, in the first rows, by the shortest Pᵀ x 2^-middle.
  void solve(const Matrix<T>& x) const {
    const ScratchMatrix<T> y(m_.cols, x.cols);
    assign(y, x.top(m_.cols));
    solve_once(y, x);
    // An error that is small beside x can be large in an unknown whose column is large.
    const ScratchMatrix<T> rest(is_graded_ ? y.rows : 0, x.cols);
    const ScratchMatrix<T> step(is_graded_ ? x.rows : 0, x.cols);
    for (int round = 0; round < 2 && is_graded_; ++round) {
      assign(rest, y);
      subtract_product(rest, adjoint(m_), x);
      solve_once(rest, step);
      for (Index k = 0; k < x.cols; ++k) subtract_multiple(column(x, k), T{-1}, column(step, k));
    }
  }

  void complement(const Matrix<T>& x) const {
    fill(whole(x.top(m_.cols)), 0);
    fill_with_diagonal(whole(x.from(m_.cols, 0)), 0, 1);
    qr_.apply(x);
  }

  Exponent middle = 0;

 private:
  TallQr<T> factor(const ScaledQr<T>& f) {
    const Index rank = f.rank;
    const auto [least, most] = std::minmax_element(f.cols.begin(), f.cols.end());
    middle = (*least + *most) / 2;
    // With heavy rows, columns of one unit can still differ widely in size.
    is_graded_ = *most - *least > 4 || f.has_heavy_rows;
    fill_with_diagonal(whole(m_.top(rank)), 0, 1);
    const Matrix<T> w = m_.from(rank, 0).transposed();
    assign(w, f.qr.r().block(0, rank, rank, m_.rows));
    substitute(upper(f.qr.r().block(0, 0, rank, rank)), w);
    if (is_graded_) restore_zeros(f, w);
    const Real<T> noise = std::min(16 * epsilon<T> / f.significance, std::sqrt(epsilon<T>));
    conjugate_in_place(w);
    const ScratchVector<Exponent> shifts(m_.rows);
    for (Index i = 0; i < m_.rows; ++i) shifts[i] = middle - f.cols[f.qr.column_at(i)];
    const auto factor_copy = [&](std::optional<RowPivoting<Real<T>>> pivoting) {
      assign(work_, m_);
      if (is_graded_) drop_rounding_errors(work_.from(rank, 0).transposed(), noise);
      copy_shifted<T>(whole(work_), work_, {shifts.data});
      return TallQr<T>(work_, pivoting);
    };
    TallQr<T> qr = is_graded_ ? factor_copy({{rank, noise}}) : factor_copy({});
    if (is_graded_ && qr.r().rows < rank) qr = factor_copy({{rank, 0}});
    // M keeps what was dropped, so that refining with it leaves the residual least.
    copy_shifted<T>(whole(m_), m_, {shifts.data});
    return qr;
  }

  /// For the columns of W whose zeros could not be restored.
  static void drop_rounding_errors(const Matrix<T>& w, Real<T> noise) {
    for (Index j = 0; j < w.cols; ++j) {
      const Real<T> least = noise * norm<T>(NormKind::largest, whole(w.columns({j, 1})));
      for (Index i = 0; i < w.rows; ++i) {
        if (larger_part(w(i, j)) < least) w(i, j) = 0;
      }
    }
  }

  void solve_once(const Matrix<T>& y, const Matrix<T>& x) const {
    for (Index i = 0; i < y.rows; ++i) assign(row(x, i), row(y, qr_.column_at(i)));
    // R has fewer rows only if M has underflowed, and then the solution is out of range.
    if (qr_.r().rows < y.rows) return fill(whole(x), std::numeric_limits<Real<T>>::infinity());
    substitute(upper(qr_.r()).adjoint(), x.top(y.rows));
    fill(whole(x.from(y.rows, 0)), 0);
    qr_.apply(x);
  }

  ScratchMatrix<T> m_;
  ScratchMatrix<T> work_;
  bool is_graded_ = false;
  TallQr<T> qr_;
};

/// X := P X
template <Scalar T>
void unpivot_rows(const TallQr<T>& qr, const Matrix<T>& x) {
  const ScratchVector<T> moved(x.rows);
  for (Index k = 0; k < x.cols; ++k) {
    for (Index i = 0; i < x.rows; ++i) moved[qr.column_at(i)] = x(i, k);
    assign(column(x, k), moved);
  }
}

/// Replaces the first rows of Qᴴ B, times 2^-shifts, by the solutions.
template <Scalar T>
void finish_fit(const ScaledQr<T>& f, const Matrix<T>& x, const Exponent* shifts) {
  if (f.rank == 0) return fill(whole(x), 0);
  substitute(upper(f.qr.r().block(0, 0, f.rank, f.rank)), x.top(f.rank));
  Shifts back{f.cols.data(), shifts};
  if (f.rank < x.rows) {
    const RowSpace<T> space(f);
    space.solve(x);
    back = {nullptr, shifts, space.middle};
  }
  unpivot_rows(f.qr, x);
  copy_shifted<T>(whole(x), x, back);
}

}  // namespace

template <Scalar T>
void Fit<T>::solve(const Matrix<T>& b) const {
  if (b.empty()) return;
  const Index n = std::ssize(best_->cols);
  const Exponent reach = -exponent_of(least_safe<T>);
  const ScratchVector<Exponent> shifts(b.cols);
  for (Index k = 0; k < b.cols; ++k) {
    const Matrix<T> given = b.block(0, k, rows_, 1);
    Real<T> largest = 0;
    for (Index i = 0; i < rows_; ++i) largest = std::max(largest, larger_part(given(i, 0)));
    const Exponent own = exponent_of(largest);
    shifts[k] = own - std::clamp(own, -reach, reach);
    if (shifts[k] != 0) copy_shifted<T>(whole(given), given, {.all = -shifts[k]});
  }
  best_->qr.apply_adjoint(b.top(rows_));
  finish_fit(*best_, b.top(n), shifts.data);
  if (std::any_of(shifts.data, shifts.data + b.cols, [](Exponent shift) { return shift != 0; }))
    copy_shifted<T>(whole(b.from(n, 0)), b.from(n, 0), {.cols = shifts.data});
}

template <Scalar T>
void Fit<T>::pseudoinverse(const Matrix<T>& x) const {
  if (rank() == 0) return fill(whole(x), 0);
  const ScratchMatrix<T> q(rows_, rank());
  fill_with_diagonal(whole<T>(q), 0, 1);
  best_->qr.apply(q);
  const ScratchMatrix<T> solutions(x.rows, rank());
  fill_with_diagonal(whole<T>(solutions), 0, 1);
  finish_fit<T>(*best_, solutions, nullptr);
  set_product(x, solutions, adjoint(q));
}

template <Scalar T>
void Fit<T>::null_space(const Matrix<T>& x) const {
  if (rank() == 0) return fill_with_diagonal(whole(x), 0, 1);
  if (rank() == x.rows) return;
  const Matrix<T> basis = x.left(x.rows - rank());
  RowSpace<T>(*best_).complement(basis);
  unpivot_rows(best_->qr, basis);
}

#define AOCL_INSTANTIATE(T)                                    \
  template void Fit<T>::solve(const Matrix<T>&) const;         \
  template void Fit<T>::pseudoinverse(const Matrix<T>&) const; \
  template void Fit<T>::null_space(const Matrix<T>&) const;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
