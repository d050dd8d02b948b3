// Reflectors from the left and from the right in turn make a tall A bidiagonal. One from the right
// is one from the left on the transpose, so A = Q B Pᵀ with two products of reflectors alike.
#include "flame/svd/svd.hpp"
#include "scalapack/spectra/deferred.hpp"
#include "scalapack/spectra/replicated_rows.hpp"
#include "scalapack/spectra/spectra.hpp"

namespace aocl::scalapack {
namespace {

/// Clears the first column under its top. Hᴴ M = M - v wᵀ with w = conj(tau) Mᵀ conj(v), and the
/// column after those of `m.left` gets v, and that after `m.right` gets w.
template <Scalar T>
std::pair<Real<T>, T> clear_first_column(const Deferred<T>& m) {
  const Vector<T> v = column(m.left, m.left.cols);
  m.first_column(v);
  const auto [beta, tau] = reflect_and_store(v, m.a);
  const Deferred<T> rest = m.from(0, 1).transposed();
  const Vector<T> w = column(rest.left, rest.left.cols);
  const Dense<T> x(v.size, 1);
  flame::assign(x, Operand<T>{v.as_column(), true});
  rest.times(column<T>(x, 0), w, [&](const Vector<T>& out) {
    const Dense<T> terms(rest.a.local.rows, 1);
    flame::set_product(terms, rest.a.local, own_rows<T>(rest.a.cols, x));
    Deferred<T>::add_spread(out, rest.a.rows, column<T>(terms, 0));
  });
  scale(w.as_column(), conjugate(tau));
  return {beta, tau};
}

template <Scalar T>
void bidiagonalize(const DistributedMatrix<T>& a, const flame::TwoDiagonals<Real<T>>& b,
                   const Vector<T>& tau_q, const Vector<T>& tau_p) {
  const Dense<T> left(a.rows.size, 2 * reduction_width);
  const Dense<T> right(a.cols.size, 2 * reduction_width);
  const auto deferred = [&](Index count) {
    return Deferred<T>{a, left.left(count), right.left(count)};
  };
  for (Index k = 0, done = 0; k < b.size(); ++k) {
    std::tie(b.d[k], tau_q[k]) = clear_first_column(deferred(done++).from(k, k));
    if (k + 1 == b.size()) return;
    std::tie(b.e[k], tau_p[k]) = clear_first_column(deferred(done++).from(k, k + 1).transposed());
    if (done < 2 * reduction_width) continue;
    const Deferred<T> all = deferred(std::exchange(done, 0)).from(k + 1, k + 1);
    const Dense<T> down = own_rows<T>(all.a.rows, all.left);
    const Dense<T> across = own_rows<T>(all.a.cols, all.right);
    add_local_product<T>(all.a.local, -1, {down}, {across.transposed()});
  }
}

}  // namespace

template <Scalar T>
bool decompose_singular(const DistributedMatrix<T>& a, const Vector<Real<T>>& values,
                        const DistributedMatrix<T>& u, const DistributedMatrix<T>& vt) {
  using R = Real<T>;
  if (a.rows.size < a.cols.size)
    return decompose_singular(a.transposed(), values, vt.transposed(), u.transposed());
  const Index n = values.size;
  if (n == 0) return true;
  const R unit = bring_into_range(a);
  std::vector<R> beside_diagonal(n);
  std::vector<T> taus(2 * n);
  const flame::TwoDiagonals<R> b{values, {beside_diagonal.data(), n - 1, 1}};
  const Vector<T> tau_q{taus.data(), n, 1};
  const Vector<T> tau_p{taus.data() + n, n - 1, 1};
  bidiagonalize(a, b, tau_q, tau_p);
  bool converged = true;
  if (u.empty() && vt.empty()) {
    converged = flame::bidiagonal_by_qr(b) == 0;
  } else {
    const ReplicatedRows<T> left(a.grid, n);
    const ReplicatedRows<T> right(a.grid, n);
    converged = flame::bidiagonal_by_halves<R>(b, left.held(), right.held());
    if (!u.empty()) {
      left.move_into(u);
      apply_reflectors<T>(a, tau_q, {}, u);
    }
    if (!vt.empty()) {
      right.move_into(vt.transposed());
      apply_reflectors<T>(a.transposed().from(1, 0), tau_p, {}, vt.transposed().from(1, 0));
    }
  }
  flame::rescale(flame::whole(values.as_column()), 1, unit);
  return converged;
}

AOCL_INSTANTIATE_FUNCTION(decompose_singular);

}  // namespace aocl::scalapack
