// A reflector H = I - tau v vᴴ changes the rest of the matrix by
//
//   Hᴴ A H = A - v wᴴ - w vᴴ,   where  x = tau A v  and  w = x - (tau xᴴ v / 2) v.
//
// Within a panel that is left undone. Columns of V and W alternate in `left`, and the other way
// round in `right`, so what remains is A - left rightᴴ. An upper triangle is the lower one of the
// reverse.
#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/hermitian/hermitian.hpp"
#include "flame/householder/plain_loops.hpp"
#include "flame/kernels/leaves.hpp"
#include "flame/support/parts.hpp"
#include "generated/tuned/hermitian.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
class TridiagonalPanel {
 public:
  TridiagonalPanel(const Matrix<T>& a, Index width)
      : a_(a), memory_(a.rows, 4 * width), small_(2 * width, 1) {
    // Running the way A does, the panel meets it without a reversal.
    const Matrix<T> both = a.row_stride < 0 ? memory_.upside_down() : memory_.from(0, 0);
    left_ = both.left(2 * width);
    right_ = both.from(0, 2 * width);
  }

  /// Zeroes column k under the subdiagonal, and returns the reflector's tau.
  T reduce(Index k) {
    const Vector<T> stored = column(a_, k).from(k);
    const Vector<T> updated = column(left_, 2 * k).from(k);
    assign(forwards(updated), forwards(stored));
    subtract_product(updated.as_column(), left_.from(k, 0).left(2 * k),
                     adjoint(right_.block(k, 0, 1, 2 * k)));
    updated[0] = std::real(updated[0]);
    const Vector<T> v = updated.from(1);
    const T tau = make_reflector(v[0], forwards(v.from(1)));
    assign(forwards(stored), forwards(updated));
    v[0] = 1;

    const Vector<T> w = column(left_, 2 * k + 1).from(k + 1);
    const Matrix<T> weights = small_.top(2 * k);
    multiply_symmetric(w.as_column(), tau, true, a_.from(k + 1, k + 1), v.as_column(), 0);
    set_product(weights, adjoint(right_.from(k + 1, 0).left(2 * k)), v.as_column());
    multiply(w.as_column(), -tau, left_.from(k + 1, 0).left(2 * k), weights, 1);
    const T overlap = times(tau, dot<T>(forwards(w), forwards(v), true));
    subtract_multiple(forwards(w), overlap / Real<T>{2}, forwards(v));
    assign(forwards(column(right_, 2 * k).from(k + 1)), forwards(w));
    assign(forwards(column(right_, 2 * k + 1).from(k + 1)), forwards(v));
    return tau;
  }

  void update_rest(Index done) const {
    multiply_lower(a_.from(done, done), -1, left_.from(done, 0), adjoint(right_.from(done, 0)), 1);
  }

 private:
  /// For level 1, to which the order of the elements is nothing.
  Vector<T> forwards(const Vector<T>& x) const { return a_.row_stride < 0 ? x.reversed() : x; }

  Matrix<T> a_;
  ScratchMatrix<T> memory_;
  ScratchMatrix<T> small_;
  Matrix<T> left_;
  Matrix<T> right_;
};

/// The same for the first column of a tiny matrix, whose rest is updated at once.
template <Scalar T>
T reduce_in_plain_loops(const Matrix<T>& a) {
  const Vector<T> v = column(a, 0).from(1);
  const Matrix<T> rest = a.from(1, 1);
  const T tau = make_reflector(v[0], v.from(1));
  if (tau == T{0}) return tau;
  const T beta = std::exchange(v[0], T{1});
  T w[most_plain_rows];
  T overlap{};
  for (Index i = 0; i < v.size; ++i) {
    T sum = std::real(rest(i, i)) * v[i];
    for (Index j = 0; j < i; ++j) sum += times(rest(i, j), v[j]);
    for (Index j = i + 1; j < v.size; ++j) sum += times(conjugate(rest(j, i)), v[j]);
    w[i] = times(tau, sum);
    overlap += times(conjugate(w[i]), v[i]);
  }
  for (Index i = 0; i < v.size; ++i) {
    w[i] -= times(times(tau, overlap) / Real<T>{2}, v[i]);
    for (Index j = 0; j <= i; ++j)
      rest(i, j) -= times(v[i], conjugate(w[j])) + times(w[i], conjugate(v[j]));
  }
  v[0] = beta;
  return tau;
}

/// Reduces the first columns of a matrix that fits in L1. With both triangles, a reflector is two
/// calls of a kernel, which outruns a panel although it does twice the work.
template <Scalar T>
void reduce_in_cache(const Matrix<T>& a, const Vector<T>& tau) {
  const LeafKernels<T>& kernels = leaf_kernels<T>();
  const ScratchMatrix<T> full(a.rows, a.rows);
  copy_part<T>(lower_part(a), full);
  make_diagonal_real<T>(full);
  mirror_lower<T>(full, true);
  for (Index k = 0; k < tau.size; ++k) {
    const Vector<T> v = column(full, k).from(k + 1);
    tau[k] = make_reflector(v[0], v.from(1));
    const T beta = std::exchange(v[0], T{1});
    kernels.reflect(v.data, conjugate(tau[k]), full.from(k + 1, k + 1));
    kernels.reflect_right(full.from(k + 1, k + 1), v.data, tau[k]);
    v[0] = beta;
  }
  copy_part<T>(lower_part<T>(full), a);
}

}  // namespace

template <Scalar T>
void tridiagonalize(const Hermitian<T>& a, const TwoDiagonals<Real<T>>& t, const Vector<T>& tau) {
  const Index n = a.stored.rows;
  const Matrix<T> lower_a = a.form().as_qr(a.stored);
  make_diagonal_real(lower_a);
  for (Index first = 0, width = 1; first < n - 1 && !cancelled(); first += width) {
    if (suits_plain_loops(lower_a.from(first, first))) {
      a.form().as_qr(tau)[first] = reduce_in_plain_loops(lower_a.from(first, first));
      width = 1;
      continue;
    }
    if (n - first <= leaf_size(tuned::hermitian::most_unblocked)) {
      width = n - first - leaf_size(most_plain_rows);
      reduce_in_cache(lower_a.from(first, first), a.form().as_qr(tau).part({first, width}));
      continue;
    }
    width = smaller(panel_width(tuned::hermitian::panel(n - first)), n - 1 - first);
    TridiagonalPanel<T> panel(lower_a.from(first, first), width);
    for (Index k = 0; k < width; ++k) a.form().as_qr(tau)[first + k] = panel.reduce(k);
    panel.update_rest(width);
  }
  make_diagonal_real(lower_a);
  for (Index i = 0; i < n; ++i) {
    t.d[i] = std::real(a.stored(i, i));
    if (i > 0) t.e[i - 1] = std::real(a.upper ? a.stored(i - 1, i) : a.stored(i, i - 1));
  }
}

template <Scalar T>
Scratch tridiagonalize_scratch(Index n) {
  const Index width = smaller(panel_width(tuned::hermitian::panel(n)), n);
  const Index in_cache = smaller(n, tuned::hermitian::most_unblocked);
  const Scratch panel = matrix_scratch<T>(n, 4 * width) + matrix_scratch<T>(2 * width, 1);
  return (panel | matrix_scratch<T>(in_cache, in_cache)) + blas_scratch(n, larger(n, 2 * width));
}

template <Scalar T>
void apply_tridiagonalizer(const Hermitian<const T>& reduced, ConstVector<T> tau, Op op,
                           const Matrix<T>& c) {
  const Index order = c.rows - 1;
  if (order <= 0) return;
  const Index top = reduced.upper ? 0 : 1;
  apply_reflectors<T>({reduced.stored.block(top, 1 - top, order, order), tau, reduced.form()}, op,
                      c.block(top, 0, order, c.cols));
}

AOCL_INSTANTIATE_FUNCTION(tridiagonalize);
AOCL_INSTANTIATE_FUNCTION(tridiagonalize_scratch);
AOCL_INSTANTIATE_FUNCTION(apply_tridiagonalizer);

}  // namespace aocl::flame
