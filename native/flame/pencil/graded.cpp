#include "flame/pencil/graded.hpp"

#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/qr/qr.hpp"
#include "flame/support/bases.hpp"
#include "flame/support/exponents.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/row_strips.hpp"
#include "flame/support/trial_values.hpp"

namespace aocl::flame {
namespace {

/// With elements of two sizes on both sides, half the digits of an eigenvalue are at stake.
template <Scalar T>
bool is_graded(const Matrix<T>& b) {
  return b.rows > 1 && spread_of_lines(b) > std::numeric_limits<Real<T>>::digits / 4;
}

template <Scalar T>
Real<T> largest_in(const Matrix<T>& a) {
  return norm<T>(NormKind::largest, whole(a));
}

/// Lᴴ B R = diag(d), where L is unitary. An element of d that is only rounding noise becomes 0.
/// False if R is not well conditioned.
template <Scalar T>
bool diagonalize_graded(const Matrix<T>& b, const Matrix<T>& l, const Matrix<T>& r,
                        const Vector<T>& d) {
  using R = Real<T>;
  const Index n = b.rows;
  const ScratchVector<R> sizes(n);
  const ScratchVector<Index> rows(n);
  const ScratchVector<Index> cols(n);
  const ScratchVector<Pivot> pivots(n);
  const ScratchVector<T> tau(n);
  const ScratchMatrix<T> u(n, n);
  const ScratchMatrix<T> work(n, n);
  for (Index i = 0; i < n; ++i) sizes[i] = -largest_in(row(b, i).as_column());
  find_order<R>(rows, sizes);
  assign(u, b);
  permute_rows<T>(u, rows);
  std::fill_n(pivots.data, n, 0);
  factor_pivoted_qr<T>(u, pivots.data, tau);
  if (cancelled()) return false;
  for (Index j = 0; j < n; ++j) cols[j] = pivots[j] - 1;
  assign(work, u);
  expand_reflectors<T>(work, tau, qr_form);
  assign(l, work);
  permute_rows(l, rows, true);

  // A true pivot hardly feels a change in the last digits of B, however small it is.
  fill_with_trial_values<T>(work, 256 * unit_roundoff<T>);
  for (Index j = 0; j < n; ++j) {
    for (Index i = 0; i < n; ++i) work(i, j) = b(rows[i], cols[j]) * (1 + std::real(work(i, j)));
  }
  factor_qr<T>(work, tau);
  const R noise = static_cast<R>(n) * unit_roundoff<T> * modulus(u(0, 0));
  for (Index i = 0; i < n; ++i) {
    const R size = modulus(u(i, i));
    d[i] = size <= noise && std::abs(modulus(work(i, i)) - size) >= size / 8 ? T{0} : u(i, i);
    if (size > 0) divide(row(u, i).from(i + 1), u(i, i));
    u(i, i) = 1;
  }

  fill_with_diagonal(whole<T>(work), 0, 1);
  solve_left<T>(upper<T>(u), work);
  assign(r, work);
  permute_rows(r, cols, true);
  return largest_in(r) < 64;
}

/// Whether each zero of diag(d) gives one infinite eigenvalue, and no more. Otherwise there are
/// some that only the norm of B can tell from finite ones.
template <Scalar T>
bool has_simple_infinities(const Matrix<T>& a, const Vector<T>& d) {
  const ScratchVector<Index> zeros(d.size);
  Index count = 0;
  for (Index i = 0; i < d.size; ++i) {
    if (d[i] == T{0}) zeros[count++] = i;
  }
  if (count == 0) return true;
  const ScratchMatrix<T> part(count, count);
  const ScratchVector<Pivot> pivots(count);
  const ScratchVector<T> tau(count);
  for (Index j = 0; j < count; ++j) {
    for (Index i = 0; i < count; ++i) part(i, j) = a(zeros[i], zeros[j]);
    pivots[j] = 0;
  }
  factor_pivoted_qr<T>(part, pivots.data, tau);
  return modulus(part(count - 1, count - 1)) >
         64 * static_cast<Real<T>>(a.rows) * unit_roundoff<T> * largest_in(a);
}

}  // namespace

template <Scalar T>
int spread_of_lines(const Matrix<T>& a) {
  int least = -no_exponent;
  int most = no_exponent;
  for (const Matrix<T>& lines : {a, a.transposed()}) {
    for (Index j = 0; j < lines.cols; ++j) {
      const int top = exponent_of(largest_in(lines.columns({j, 1})));
      if (top != no_exponent) least = std::min(least, top);
      most = std::max(most, top);
    }
  }
  return most - least;
}

template <Scalar T>
Index solve_graded_pencil(const Pencil<T>& pencil, const BlockTriangularForm& form,
                          const Quotients<T>& values) {
  const auto& [a, b, left, right] = pencil;
  const Index n = a.rows;
  if (!is_graded(b)) return solve_pencil(pencil, values);

  const ScratchMatrix<T> l(n, n);
  const ScratchMatrix<T> r(n, n);
  const ScratchVector<T> d(n);
  const ScratchVector<Flag> is_exact(n);
  for (const Matrix<T>& m : {l.from(0, 0), r.from(0, 0)}) fill_with_diagonal(whole(m), 0, 1);
  std::fill_n(is_exact.data, n, 0);
  for (Range block{n, 0}; block.first > 0;) {
    block = form.block_before(block.first);
    const auto at = [&](const Matrix<T>& m) { return square_at(m, block); };
    if (!is_graded(at(b))) continue;
    // The iteration keeps a grading of A B⁻¹ only if that falls downwards.
    if (!diagonalize_graded(at(b), at(l).mirrored(), at(r).mirrored(), d.part(block).reversed())) {
      for (const Matrix<T>& m : {at(l), at(r)}) fill_with_diagonal(whole(m), 0, 1);
      continue;
    }
    for (const Matrix<T>& m : {a, b}) {
      multiply_in_place(m.columns(block).top(block.end()), at(r));
      multiply_in_place(m.from(block.first, block.first).top(block.size).transposed(),
                        operand(at(l)).conjugate());
    }
    fill(whole(at(b)), 0);
    assign<T>(diagonal(at(b)), d.part(block));
    std::fill_n(&is_exact[block.first], block.size,
                has_simple_infinities(at(a), d.part(block)) ? 1 : 0);
  }

  const Index unconverged = solve_pencil(pencil, values, is_exact.data);
  multiply_in_place(left.transposed(), l.transposed());
  multiply_in_place(right.transposed(), r.transposed());
  return unconverged;
}

AOCL_INSTANTIATE_FUNCTION(spread_of_lines);
AOCL_INSTANTIATE_FUNCTION(solve_graded_pencil);

}  // namespace aocl::flame
