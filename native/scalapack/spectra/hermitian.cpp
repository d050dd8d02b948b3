// Reflectors make A tridiagonal, divide and conquer finds the vectors of that, and the reflectors
// turn those into A's. A reflector changes A by -v wᴴ - w vᴴ, with x = tau A v and
// w = x - (tau xᴴ v / 2) v.
#include "blis/kernels/columns.hpp"
#include "flame/hermitian/graded.hpp"
#include "flame/tridiagonal/tridiagonal.hpp"
#include "scalapack/accuracy/lines.hpp"
#include "scalapack/spectra/deferred.hpp"
#include "scalapack/spectra/replicated_rows.hpp"
#include "scalapack/spectra/spectra.hpp"

namespace aocl::scalapack {
namespace {

/// Adds this rank's terms of A x, where A is given by its lower triangle.
template <Scalar T>
void add_hermitian_terms(const DistributedMatrix<T>& a, const Vector<T>& x, const Vector<T>& out) {
  const Dense<T> x_down = own_rows<T>(a.rows, x.as_column());
  const Dense<T> down(a.local.rows, 1);
  down.clear();
  const auto both = kernels_for<blis::ColumnKernels<T>>(settings().target).into_both;
  a.cols.for_each_run([&](Range run, Index place) {
    if (a.rows.is_mine(run.first)) {
      flame::multiply_symmetric(out.part(run).as_column(), 1, true, a.block(run, run).local,
                                x.part(run).as_column(), 1);
    }
    const Index start = a.rows.before(run.end());
    if (start == down.rows) return;
    both({a.local.from(start, place).left(run.size), 1, &x[run.first], &down(start, 0), false,
          &x_down(start, 0), &out[run.first], true});
  });
  Deferred<T>::add_spread(out, a.rows, column<T>(down, 0));
}

template <Scalar T>
void tridiagonalize(const DistributedMatrix<T>& a, const flame::TwoDiagonals<Real<T>>& t,
                    const Vector<T>& tau) {
  const Index n = a.rows.size;
  const Dense<T> left(n, 2 * reduction_width);
  const Dense<T> right(n, 2 * reduction_width);
  const auto deferred = [&](Index count, Index k) {
    return Deferred<T>{a, left.left(count), right.left(count)}.from(k, k);
  };
  for (Index k = 0, done = 0; k < n; ++k) {
    const Vector<T> current = column<T>(left, done).from(k);
    deferred(done, k).first_column(current);
    t.d[k] = std::real(current[0]);
    if (k + 1 == n) return;
    const Vector<T> v = current.from(1);
    const Vector<T> w = column<T>(left, done + 1).from(k + 1);
    std::tie(t.e[k], tau[k]) = reflect_and_store(v, a.from(k + 1, k));
    const Deferred<T> rest = deferred(done, k + 1);
    rest.times(v, w, [&](const Vector<T>& out) { add_hermitian_terms(rest.a, v, out); });
    scale(w.as_column(), tau[k]);
    flame::subtract_multiple(w, times(tau[k], flame::dot<T>(w, v, true)) / Real<T>{2}, v);
    flame::assign(right.from(k + 1, done).left(1), Operand<T>{w.as_column(), true});
    flame::assign(right.from(k + 1, done + 1).left(1), Operand<T>{v.as_column(), true});

    done += 2;
    if (done < 2 * reduction_width) continue;
    const Deferred<T> all = deferred(done, k + 1);
    const Dense<T> down = own_rows<T>(all.a.rows, all.left);
    const Dense<T> across = own_rows<T>(all.a.cols, all.right);
    // The first block may be short, and the others are then aligned.
    const Range head = all.a.cols.run_at(0);
    for (const Range cols : {head, Range{head.size, all.a.cols.size - head.size}})
      add_lower_product<T>(all.a, cols, -1, {down}, {across.transposed()});
    done = 0;
  }
}

/// Reflectors would bury the small eigenvalues of a graded matrix. Every rank runs flame's method
/// for those instead. Says whether it did.
template <Scalar T>
bool diagonalize_graded(const DistributedMatrix<T>& lower, const Vector<Real<T>>& values,
                        const DistributedMatrix<T>& z) {
  const Index n = values.size;
  Weights roots = roots_of_diagonal(lower);
  std::erase(roots, 0.0);
  // A little less than flame asks for, which has the last word.
  constexpr double least_spread = 1 << (std::numeric_limits<Real<T>>::digits / 4 - 1);
  if (n * n > most_replicated_elements || roots.empty() ||
      std::ranges::max(roots) < least_spread * std::ranges::min(roots)) {
    return false;
  }
  const Dense<T> vectors(z.empty() ? 0 : n, n);
  if (!flame::select_graded<T>(replicated(lower), {}, {}, values.data, vectors)) return false;
  if (!z.empty()) keep_own<T>(vectors, z);
  return true;
}

}  // namespace

template <Scalar T>
bool diagonalize_hermitian(const DistributedMatrix<T>& a, const Vector<Real<T>>& values,
                           const DistributedMatrix<T>& z) {
  using R = Real<T>;
  const Index n = values.size;
  if (n == 0) return true;
  // The norm must not see the other triangle, which is the caller's.
  const Index block = smaller(smaller(a.rows.block, a.cols.block), widest_block);
  const Temporary<T> lower(in_blocks_of(block, a.rows), in_blocks_of(block, a.cols), a.grid);
  redistribute<T>(a, lower);
  for_each_split_column<T>(
      lower, [&](Index j, Index above) { scale(lower.local.block(0, j, above, 1), 0); });
  lower.for_each_on_diagonal([](Index /*i*/, T& element) { element = std::real(element); });
  const R unit = bring_into_range<T>(lower);
  if (diagonalize_graded<T>(lower, values, z)) {
    flame::rescale(flame::whole(values.as_column()), 1, unit);
    return true;
  }

  std::vector<R> beside_diagonal(n);
  std::vector<T> taus(n);
  const flame::TwoDiagonals<R> t{values, {beside_diagonal.data(), n - 1, 1}};
  const Vector<T> tau{taus.data(), n - 1, 1};
  tridiagonalize<T>(lower, t, tau);
  bool converged = true;
  if (z.empty()) {
    converged = flame::diagonalize_by_qr(t) == 0;
  } else {
    const ReplicatedRows<T> vectors(a.grid, n);
    converged = flame::diagonalize_by_halves<R>(t, vectors.held());
    vectors.move_into(z);
    apply_reflectors<T>(lower.from(1, 0), tau, {}, z.from(1, 0));
  }
  flame::rescale(flame::whole(values.as_column()), 1, unit);
  return converged;
}

AOCL_INSTANTIATE_FUNCTION(diagonalize_hermitian);

}  // namespace aocl::scalapack
