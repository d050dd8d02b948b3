// A reflector that mixes a large variable into small ones buries their eigenvalues in its rounding
// errors. Jacobi's rotations do not, but are slow. So the variables are sorted by size, and those
// of about one size are first diagonalized among themselves in the usual way.
#include "flame/hermitian/graded.hpp"

#include <algorithm>
#include <numeric>

#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/cholesky/cholesky.hpp"
#include "flame/hermitian/jacobi.hpp"
#include "flame/support/block_triangular.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/safe_scale.hpp"
#include "generated/tuned/hermitian.hpp"

namespace aocl::flame {
namespace {

/// Sorts the variables by rising |a_ii| / b_ii, if those differ by more than half the digits.
template <Scalar T>
bool find_grading(const Matrix<T>& a, const Matrix<T>& l, const Vector<Index>& order) {
  constexpr int none = std::numeric_limits<int>::min();
  const ScratchVector<int> levels(a.rows);
  int least = std::numeric_limits<int>::max();
  int most = none;
  for (Index i = 0; i < a.rows; ++i) {
    levels[i] = none;
    if (std::real(a(i, i)) == 0) continue;
    levels[i] = std::ilogb(std::real(a(i, i)));
    if (!l.empty()) levels[i] -= 2 * std::ilogb(blis::norm<T>(row(l, i).head(i + 1)));
    least = std::min(least, levels[i]);
    most = std::max(most, levels[i]);
  }
  if (most == none || most - least <= std::numeric_limits<Real<T>>::digits / 2) return false;
  std::iota(order.data, order.data + order.size, 0);
  std::stable_sort(order.data, order.data + order.size,
                   [&](Index i, Index j) { return levels[i] < levels[j]; });
  return true;
}

/// Diagonalizes the block of these variables.
template <Scalar T>
bool diagonalize_run(const Matrix<T>& a, const Matrix<T>& z, Range run) {
  const ScratchMatrix<T> v(run.size, run.size);
  const ScratchMatrix<T> block(run.size, run.size);
  const ScratchVector<Real<T>> values(run.size);
  assign(v, a.block(run.first, run.first, run.size, run.size));
  if (solve_hermitian<T>({v, false}, values, true, Method::divide_and_conquer) != 0) return false;
  fill(whole<T>(block), 0);
  for (Index i = 0; i < run.size; ++i) block(i, i) = values[i];
  transform_variables<T>(a, z, {0, 0}, run, v, block);
  return true;
}

/// As `solve_hermitian`, for a sorted matrix with both triangles. Says whether it converged.
template <Scalar T>
bool solve_sorted(const Matrix<T>& a, const Vector<Real<T>>& values, bool wants_vectors) {
  const Index n = a.rows;
  const ScratchMatrix<T> z(wants_vectors ? n : 0, wants_vectors ? n : 0);
  fill_with_diagonal(whole<T>(z), 0, 1);
  for (Range run{0, 0}; run.end() < n && !cancelled();) {
    run = {run.end(), 1};
    const Real<T> size = abs1(a(run.first, run.first));
    const auto is_alike = [&](T x) { return abs1(x) < 16 * size && size < 16 * abs1(x); };
    while (run.end() < n && is_alike(a(run.end(), run.end()))) ++run.size;
    if (run.size >= tuned::hermitian::least_run && !diagonalize_run<T>(a, z, run)) return false;
  }
  if (!diagonalize_by_jacobi<T>(a, z)) return false;
  for (Index i = 0; i < n; ++i) values[i] = std::real(a(i, i));
  sort_with_columns<Real<T>>(values, false, {Matrix<T>(z)});
  if (wants_vectors) assign(a, z);
  return true;
}

template <class R>
Range selected_range(const Vector<R>& rising, const Selection<R>& wanted) {
  if (wanted.kind == wanted.all) return {0, rising.size};
  if (wanted.kind == wanted.by_index) return wanted.indices;
  const auto count_to = [&](R x) {
    return std::upper_bound(rising.data, rising.data + rising.size, x) - rising.data;
  };
  return {count_to(wanted.low), count_to(wanted.high) - count_to(wanted.low)};
}

}  // namespace

template <Scalar T>
std::optional<Selected> select_graded(const Matrix<T>& a, const Matrix<T>& l,
                                      Selection<Real<T>> wanted, Real<T>* values,
                                      const Matrix<T>& z) {
  constexpr auto kind = DefinitePencil::a_x_is_b_x;
  const Index n = a.rows;
  const ScratchVector<Index> order(n);
  if (!find_grading(a, l, order)) return std::nullopt;

  const ScratchMatrix<T> work(n, n);
  const ScratchMatrix<T> sorted_l(l.rows, l.rows);
  if (!l.empty()) {
    assign(work, l);
    fill(above_diagonal<T>(work), 0);
    permute_rows<T>(work, order);
    set_product(sorted_l, work, adjoint(work));
    make_diagonal_real<T>(sorted_l);
    if (factor_cholesky<T>(sorted_l)) return std::nullopt;
  }
  assign(work, a);
  make_diagonal_real<T>(work);
  mirror_lower<T>(work, true);
  permute<T>(work, order, order);
  if (!l.empty()) {
    reduce_definite<T>(kind, work, sorted_l);
    mirror_lower<T>(work, true);
  }
  const Real<T> largest = norm<T>(NormKind::largest, whole<T>(work));
  if (!std::isfinite(largest)) return std::nullopt;

  const ScratchVector<Real<T>> all(n);
  const SafeScale<T> scale(whole<T>(work), least_squarable<T>);
  if (!solve_sorted<T>(work, all, !z.empty()) || cancelled()) return std::nullopt;
  scale.undo(whole(all.as_column()));
  const Range chosen = selected_range<Real<T>>(all, wanted);
  std::copy_n(all.data + chosen.first, chosen.size, values);
  if (!z.empty()) {
    const Matrix<T> vectors = z.left(chosen.size);
    assign(vectors, work.columns(chosen));
    if (!l.empty()) restore_definite<T>(kind, lower(Matrix<T>(sorted_l)), vectors);
    permute_rows(vectors, order, true);
  }
  return Selected{chosen.size, 0};
}

AOCL_INSTANTIATE_FUNCTION(select_graded);

}  // namespace aocl::flame
