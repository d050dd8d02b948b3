// With a panel's reflectors as H = I - V T Vᴴ, and Y = A V T,
//
//   Hᴴ A H = Hᴴ (A - Y Vᴴ)
//
// Within the panel, only the column that is reduced next is brought up to date. Each needs one pass
// over the rest of A, for its column of Y.
#include "core/threads/cancellation.hpp"
#include "flame/householder/block_reflector.hpp"
#include "flame/householder/reflector.hpp"
#include "flame/householder/reflectors.hpp"
#include "flame/kernels/leaves.hpp"
#include "flame/schur/schur.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "generated/tuned/schur.hpp"

namespace aocl::flame {
namespace {

/// Reduces the columns `cols`, of which the rows before `end` are active.
template <Scalar T>
void reduce_panel(const Matrix<T>& a, Range cols, Index end, const Vector<T>& tau) {
  const Index top = cols.first + 1;
  const Matrix<T> rows = a.block(top, cols.first, end - top, a.cols);
  const ScratchMatrix<T> v(rows.rows, cols.size);
  const ScratchMatrix<T> y(rows.rows, cols.size);
  const ScratchMatrix<T> t(cols.size, cols.size);
  const ScratchMatrix<T> small(cols.size, 2);
  fill(whole(t), 0);
  for (Index k = 0; k < cols.size; ++k) {
    const Matrix<T> first = small.block(0, 0, k, 1);
    const Matrix<T> second = small.block(0, 1, k, 1);
    const Matrix<T> t00 = t.block(0, 0, k, k);
    const Vector<T> x = column(v, k);
    assign(x, column(rows, k));
    if (k > 0) subtract_product(x.as_column(), y.left(k), adjoint(v.block(k - 1, 0, 1, k)));
    set_product(first, adjoint(v.left(k)), x.as_column());
    set_product(second, adjoint(t00), first);
    subtract_product(x.as_column(), v.left(k), second);
    const T scalar = tau[cols.first + k] = t(k, k) = make_reflector(x[k], x.from(k + 1));
    assign(column(rows, k), x);
    fill(whole(x.head(k).as_column()), 0);
    x[k] = 1;

    set_product(first, adjoint(v.left(k)), x.as_column());
    multiply(y.columns({k, 1}), scalar, rows.columns({k + 1, rows.rows - k}), x.from(k).as_column(),
             0);
    multiply(y.columns({k, 1}), -scalar, y.left(k), first, 1);
    multiply(t.block(0, k, k, 1), -scalar, t00, first, 0);
  }
  const BlockReflector<T> h{{v}, {t}};
  h.changed(as_it_is.transposed()).apply(a.block(0, top, top, rows.rows).transposed());
  subtract_product(rows.columns({cols.size, end - cols.end()}), y,
                   adjoint(v.from(cols.size - 1, 0)));
  h.changed(as_adjoint).apply(rows.from(0, cols.size));
}

/// For a matrix in cache, with dense columns.
template <Scalar T>
T reduce_column(const Matrix<T>& a, Index j, Index end) {
  const Vector<T> v = column(a, j).part({j + 1, end - j - 1});
  const T tau = make_reflector(v[0], v.from(1));
  if (tau == T{0}) return tau;
  const T beta = std::exchange(v[0], T{1});
  leaf_kernels<T>().reflect_right(a.block(0, j + 1, end, v.size), v.data, tau);
  leaf_kernels<T>().reflect(v.data, conjugate(tau), a.block(j + 1, j + 1, v.size, a.cols));
  v[0] = beta;
  return tau;
}

/// The first of these reduced columns from which on the rows under the diagonal hold nothing but
/// rounding noise. Small is not the same as noise, for A may be graded: an earlier step must have
/// subtracted so much from each of those elements that they are below its rounding.
template <Scalar T>
Index first_column_of_noise(const Matrix<const T>& steps, const T* tau) {
  using R = Real<T>;
  const ScratchVector<R> rest(steps.rows);
  R sum = 0;
  for (Index k = steps.rows - 1; k >= 0; --k) rest[k] = sum += sum_of_moduli(row(steps, k).from(k));
  R noise = 0;
  for (Index k = 0; k < steps.rows; ++k) {
    if (rest[k] < noise) return k;
    R share = tau[k] == T{0} ? 0 : 1;
    for (Index i = k + 1; i < steps.rows; ++i) share = std::min(share, modulus(steps(i, k)));
    noise = std::max(noise, unit_roundoff<T> * share * share * modulus(steps(k, k + 1)));
  }
  return steps.rows;
}

/// Once the rank of a matrix with equal rows is used up, each step leaves the noise of the noise.
/// That is cleared with its reflectors, since iterating on it would only add errors to the vectors.
template <Scalar T>
void clear_noise(const Matrix<T>& a, Range active, const Vector<T>& tau) {
  const Index end = active.end();
  const auto size_at = [&](Index i) { return abs1(a(i, i)); };
  if (active.size < 8 || !(size_at(end - 1) < unit_roundoff<T> * size_at(active.first + 1))) return;
  const Index first =
      active.first + first_column_of_noise<T>(
                         a.block(active.first + 1, active.first, active.size - 1, active.size),
                         &tau[active.first]);
  const Range rest{first + 1, end - first - 1};
  if (rest.size == 0) return;
  const Matrix<T> noise = a.block(rest.first, first, rest.size, rest.size + 1);
  const Vector<T> taus = tau.part({first, rest.size});
  apply_reflectors_right<T>(a.columns(rest).top(rest.first), {noise, taus}, as_adjoint);
  apply_reflectors<T>({noise, taus}, as_it_is, a.block(rest.first, end, rest.size, a.cols));
  fill(whole(noise), 0);
  fill(whole(taus.as_column()), 0);
}

}  // namespace

template <Scalar T>
void reduce_to_hessenberg(const Matrix<T>& a, Range active, const Vector<T>& tau) {
  fill(whole(tau.as_column()), 0);
  const Index end = active.end();
  if (a.has_dense_columns() && a.rows <= leaf_size(tuned::schur::hessenberg_leaf / parts<T>)) {
    for (Index j = active.first; j < end - 1; ++j) tau[j] = reduce_column(a, j, end);
    return clear_noise(a, active, tau);
  }
  for (Range cols{active.first, 0}; cols.end() < end - 1 && !cancelled();) {
    const Index left = end - 1 - cols.end();
    cols = {cols.end(), smaller(panel_width(tuned::schur::hessenberg_panel(left)), left)};
    reduce_panel(a, cols, end, tau);
  }
  clear_noise(a, active, tau);
}

template <Scalar T>
Scratch hessenberg_scratch(Index n) {
  const Index width = smaller(panel_width(tuned::schur::hessenberg_panel(n)), n);
  const Scratch panel = matrix_scratch<T>(n, width) + matrix_scratch<T>(n, width) +
                        matrix_scratch<T>(width, width) + matrix_scratch<T>(width, 2) +
                        block_reflector_scratch<T>(n, width, n);
  return panel | vector_scratch<Real<T>>(n) | reflectors_scratch<T>(n, n, n);
}

template <Scalar T>
void expand_hessenberg(const Matrix<T>& a, Range active, ConstVector<T> tau) {
  const Index end = active.end();
  fill_with_diagonal(whole(a.left(active.first)), 0, 1);
  fill(whole(a.block(0, active.first, active.first, active.size)), 0);
  fill(whole(a.block(end, active.first, a.rows, active.size)), 0);
  fill(whole(a.block(0, end, end, a.cols)), 0);
  fill_with_diagonal(whole(a.from(end, end)), 0, 1);
  expand_shifted_reflectors<T>(square_at(a, active),
                               tau.part({active.first, larger(active.size - 1, 0)}), qr_form);
}

AOCL_INSTANTIATE_FUNCTION(reduce_to_hessenberg);
AOCL_INSTANTIATE_FUNCTION(hessenberg_scratch);
AOCL_INSTANTIATE_FUNCTION(expand_hessenberg);

}  // namespace aocl::flame
