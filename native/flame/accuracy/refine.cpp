// With r = b - A x and s = |A| |x| + |b|, the backward error is the largest |r_i| / s_i (Oettli and
// Prager). The computed r is itself off by up to (n + 1) u s, so
//
//   |error| <= |A⁻¹| w  for  w = |r| + (n + 1) u s,   whose largest element is |diag(w) A⁻ᴴ|₁.
#include "flame/accuracy/refine.hpp"

#include "flame/accuracy/condition.hpp"
#include "flame/blas.hpp"
#include "flame/cholesky/cholesky.hpp"
#include "flame/lu/lu.hpp"

namespace aocl::flame {
namespace {

/// s += |A| |x|
template <Scalar T>
void add_sizes(const Vector<Real<T>>& s, const Banded<const T>& a, const Vector<const T>& x) {
  if (a.runs_along_rows()) {
    const Banded<const T> rows = a.transposed();
    for (Index i = 0; i < s.size; ++i) {
      const Range cols = rows.rows_of(i);
      Real<T> sum = 0;
      for (Index j = cols.first; j < cols.end(); ++j) sum += abs1(a.matrix(i, j)) * abs1(x[j]);
      s[i] += sum;
    }
    return;
  }
  for (Index j = 0; j < x.size; ++j) {
    const Range rows = a.rows_of(j);
    const Real<T> size = abs1(x[j]);
    for (Index i = rows.first; i < rows.end(); ++i) s[i] += abs1(a.matrix(i, j)) * size;
  }
}

/// r -= A x and s += |A| |x|
template <Scalar T>
using Residual =
    FunctionRef<void(const Vector<T>& x, const Vector<T>& r, const Vector<Real<T>>& s)>;

template <Scalar T>
void refine(Exactly<Residual<T>> residual, LinearMap<T> solve, const Solutions<T>& solutions) {
  using R = Real<T>;
  constexpr int most_steps = 5;
  const Index n = solutions.x.rows;
  const auto terms = static_cast<R>(n + 1);
  // What underflow may have taken from a sum. It is added where it could matter.
  const auto guard = [floor = terms * least_normal<T>](R sum) {
    return sum > floor / unit_roundoff<T> ? 0 : floor;
  };
  const ScratchVector<T> r(n);
  const ScratchVector<R> s(n);

  for (Index j = 0; j < solutions.x.cols; ++j) {
    const Vector<T> x = column(solutions.x, j);
    R& backward = solutions.backward_errors[j];
    R& forward = solutions.forward_errors[j];
    backward = forward = 0;
    if (n == 0) continue;
    R before = 3;
    for (int step = 0;; ++step, before = backward) {
      assign(r, column(solutions.b, j));
      for (Index i = 0; i < n; ++i) s[i] = abs1(r[i]);
      residual(x, r, s);
      backward = 0;
      for (Index i = 0; i < n; ++i)
        backward = greater_or_nan(backward, (abs1(r[i]) + guard(s[i])) / (s[i] + guard(s[i])));
      if (!(backward > unit_roundoff<T> && 2 * backward <= before && step < most_steps)) break;
      solve(r.as_column(), false);
      blis::axpy<T>(1, r, x);
    }

    for (Index i = 0; i < n; ++i) s[i] = abs1(r[i]) + terms * unit_roundoff<T> * s[i] + guard(s[i]);
    forward = estimate_norm<T>(n, [&](const Matrix<T>& y, bool adjoint) {
      if (!adjoint) solve(y, true);
      for (Index i = 0; i < n; ++i) y(i, 0) *= s[i];
      if (adjoint) solve(y, false);
    });
    const R largest = abs1(x[blis::index_of_largest<T>(x)]);
    if (largest != 0) forward /= largest;
  }
}

}  // namespace

template <Scalar T>
void refine_lu(ConstMatrix<T> a, ConstMatrix<T> factors, const Pivot* pivots, Op op,
               const Solutions<T>& solutions) {
  const Operand<T> coefficients = op(operand(a));
  refine<T>(
      [&](const Vector<T>& x, const Vector<T>& r, const Vector<Real<T>>& s) {
        subtract_product(r.as_column(), coefficients, x.as_column());
        add_sizes<T>(s, whole<const T>(coefficients), x);
      },
      [&](const Matrix<T>& y, bool adjoint) {
        solve_lu(factors, pivots, op.adjoint_if(adjoint), y);
      },
      solutions);
}

template <Scalar T>
void refine_cholesky(ConstMatrix<T> a, const Triangle<T>& l, const Solutions<T>& solutions) {
  refine<T>(
      [&](const Vector<T>& x, const Vector<T>& r, const Vector<Real<T>>& s) {
        // The upper triangle as it was stored is the lower one of the reverse.
        const bool is_upper = l.matrix.conjugated;
        const auto oriented = [&](const Vector<T>& v) { return is_upper ? v.reversed() : v; };
        multiply_symmetric(oriented(r).as_column(), -1, true,
                           is_upper ? a.transposed().reversed() : a, oriented(x).as_column(), 1);
        add_sizes<T>(s, below_diagonal(a), x);
        add_sizes<T>(s, below_diagonal(a).transposed(), x);
        for (Index i = 0; i < s.size; ++i) s[i] += std::abs(std::real(a(i, i))) * abs1(x[i]);
      },
      [&](const Matrix<T>& y, bool) { solve_cholesky(l, y); }, solutions);
}

template <Scalar T>
Scratch refine_scratch(Index n) {
  return vector_scratch<T>(n) + vector_scratch<Real<T>>(n) +
         estimate_scratch<T>(n, solve_scratch(n, 1));
}

AOCL_INSTANTIATE_FUNCTION(refine_lu);
AOCL_INSTANTIATE_FUNCTION(refine_cholesky);
AOCL_INSTANTIATE_FUNCTION(refine_scratch);

}  // namespace aocl::flame
