// A = Q B Pᴴ and B = U₀ S V₀ᵀ, so U = Q U₀ and V = P V₀. A wide matrix is the transpose of a tall
// one.
#include <algorithm>

#include "blis/level1/matrix_copy.hpp"
#include "core/threads/cancellation.hpp"
#include "flame/qr/qr.hpp"
#include "flame/support/column_major.hpp"
#include "flame/support/row_strips.hpp"
#include "flame/support/safe_scale.hpp"
#include "flame/svd/reduction.hpp"
#include "generated/tuned/svd.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
bool is_corner_of(const Matrix<T>& part, const Matrix<T>& a) {
  return !part.empty() && part.data == a.data;
}

/// Half the work of bidiagonalizing is level 2, so a matrix that is not near square is cut down to
/// the triangle of its QR factorization first.
bool repays_qr(Index rows, Index cols) { return 2 * rows > 3 * cols; }

template <Scalar T>
Stages svd_stages(Index cols, bool wants_vectors) {
  return stages_for<T>(cols, wants_vectors, tuned::svd::most_in_one_stage,
                       tuned::svd::most_in_one_stage_with_vectors(settings().target));
}

/// Makes U the identity outside its leading square of order n.
template <Scalar T>
void extend_by_identity(const Matrix<T>& u, Index n) {
  fill(whole(u.from(0, n).top(n)), 0);
  fill(whole(u.from(n, 0).left(n)), 0);
  fill_with_diagonal(whole(u.from(n, n)), 0, 1);
}

template <Scalar T>
Index decompose_by_qr(const Matrix<T>& a, const Svd<T>& svd) {
  const bool wants_vectors = !svd.u.empty() || !svd.vt.empty();
  const BidiagonalReduction<T> reduction(
      a, svd.values, wants_vectors ? Stages::one : svd_stages<T>(a.cols, false));
  // The one that takes the place of A goes last.
  const bool u_first = !is_corner_of(svd.u, a);
  for (const bool by_rows : {!u_first, u_first})
    reduction.expand(by_rows, by_rows ? svd.vt : svd.u);
  const Index unconverged = bidiagonal_by_qr(reduction.b, svd.u.left(a.cols), svd.vt.transposed());
  if (svd.unconverged != nullptr) std::copy_n(reduction.e.data, reduction.e.size, svd.unconverged);
  return unconverged;
}

template <Scalar T>
Index decompose_by_halves(const Matrix<T>& a, const Svd<T>& svd) {
  const Index n = a.cols;
  const bool u_waits = is_corner_of(svd.u, a);
  const bool v_waits = is_corner_of(svd.vt, a);
  const ScratchMatrix<T> spare(u_waits ? a.rows : n, u_waits || v_waits ? n : 0);
  const Matrix<T> u = u_waits ? spare.from(0, 0) : svd.u;
  const Matrix<T> vt = v_waits ? spare.transposed() : svd.vt;
  const BidiagonalReduction<T> reduction(a, svd.values, svd_stages<T>(n, true));
  if (cancelled()) return 0;

  // The merges work on columns, so those are made dense for the time being.
  const Matrix<T> u0 = u.block(0, 0, n, n);
  const auto by_columns = [](const Matrix<T>& m) {
    return m.has_dense_columns() ? m : m.transposed();
  };
  fill(whole(u0), 0);
  fill(whole(vt), 0);
  const bool converged =
      bidiagonal_by_halves(reduction.b, real_parts(by_columns(u0)), real_parts(by_columns(vt)));
  if (!u0.has_dense_columns()) blis::copy_scaled_in_place<T>(1, {u0.transposed()}, u0);
  if (vt.has_dense_columns()) blis::copy_scaled_in_place<T>(1, {vt.transposed()}, vt);

  extend_by_identity(u, n);
  reduction.apply(false, u);
  reduction.apply(true, vt.transposed());
  if (u_waits) assign(svd.u, u);
  if (v_waits) assign(svd.vt, vt);
  return converged ? 0 : 1;
}

template <Scalar T>
Index decompose_tall(const Matrix<T>& a, const Svd<T>& svd, Method method) {
  const Index n = a.cols;
  if (!repays_qr(a.rows, a.cols)) {
    const bool by_halves = method == Method::divide_and_conquer && !svd.u.empty() &&
                           n > leaf_size(tuned::svd::bidiagonal_leaf);
    return by_halves ? decompose_by_halves(a, svd) : decompose_by_qr(a, svd);
  }
  const ScratchVector<T> tau(n);
  const ScratchMatrix<T> spare(n, svd.u.empty() ? 0 : n);
  const Matrix<T> r = svd.u.empty() ? a.top(n) : spare.from(0, 0);
  factor_qr(a, tau);
  if (!svd.u.empty()) copy_part<T>(upper_part(a.top(n)), r);
  fill(below_diagonal(r), 0);

  Svd<T> of_r = svd;
  of_r.u = is_corner_of(svd.u, a) ? r : svd.u.block(0, 0, n, n);
  if (is_corner_of(svd.vt, a)) of_r.vt = r;
  const Index unconverged = decompose_tall(r, of_r, method);
  if (is_corner_of(svd.u, a)) {
    expand_reflectors<T>(a, tau, qr_form);
    multiply_in_place(a, r);
  } else if (!svd.u.empty()) {
    extend_by_identity(svd.u, n);
    apply_reflectors<T>({a, tau}, as_it_is, svd.u);
    if (is_corner_of(svd.vt, a)) assign(svd.vt, r);
  }
  return unconverged;
}

}  // namespace

template <Scalar T>
Index decompose_singular(const Matrix<T>& a, const Svd<T>& svd, Method method) {
  if (a.empty()) {
    for (const Matrix<T>& basis : {svd.u, svd.vt}) fill_with_diagonal(whole(basis), 0, 1);
    return 0;
  }
  const SafeScale<T> scale(whole(a), least_squarable<T>);
  const bool transposes = a.rows < a.cols || (a.rows == a.cols && !a.has_dense_columns());
  const Index unconverged =
      transposes
          ? decompose_tall<T>(
                a.transposed(),
                {svd.values, svd.vt.transposed(), svd.u.transposed(), svd.unconverged}, method)
          : decompose_tall(a, svd, method);
  scale.undo(whole(svd.values.as_column()));
  if (svd.unconverged != nullptr)
    scale.undo(whole(column_major(svd.unconverged, svd.values.size - 1, 1, 1)));
  return unconverged;
}

template <Scalar T>
Scratch svd_scratch(Index rows, Index cols, SingularVectors vectors, Method method) {
  if (rows < cols) std::swap(rows, cols);
  const Index n = cols;
  if (n == 0) return {};
  const bool wants_vectors = vectors != SingularVectors::none;
  const Scratch reflectors = reflectors_scratch<T>(rows, n, wants_vectors ? rows : 0);
  if (repays_qr(rows, n)) {
    return vector_scratch<T>(n) + matrix_scratch<T>(n, wants_vectors ? n : 0) +
           (qr_scratch<T>(rows, n) | svd_scratch<T>(n, n, vectors, method) | reflectors |
            multiply_in_place_scratch<T>(rows, wants_vectors ? n : 0));
  }
  const Scratch by_qr = reflectors | bidiagonal_qr_scratch<Real<T>>(n, wants_vectors);
  const Stages stages = svd_stages<T>(n, wants_vectors);
  if (!wants_vectors || method != Method::divide_and_conquer)
    return BidiagonalReduction<T>::scratch(rows, n, by_qr, wants_vectors ? Stages::one : stages);
  return matrix_scratch<T>(rows, vectors == SingularVectors::in_place ? n : 0) +
         BidiagonalReduction<T>::scratch(
             rows, n, by_qr | bidiagonal_halves_scratch<Real<T>>(n) | InColumnMajor<T>::scratch(),
             stages);
}

/// X = V S⁺ Uᴴ B. U is never formed: B gets its reflectors and rotations.
template <Scalar T>
Fitted solve_by_singular_values(const Matrix<T>& a, const Matrix<T>& b,
                                const Vector<Real<T>>& values, Real<T> cutoff) {
  const Index k = values.size;
  const Matrix<T> x = b.top(a.cols);
  if (k == 0) {
    fill(whole(x), 0);
    return {0, 0};
  }
  const SafeScale<T> scale_of_a(whole(a), least_squarable<T>);
  const SafeScale<T> scale_of_b(whole(b.top(a.rows)), least_squarable<T>);
  if (repays_qr(a.rows, a.cols)) {
    const ScratchVector<T> tau(k);
    factor_qr(a, tau);
    apply_reflectors<T>({a, tau}, as_adjoint, b);
    fill(below_diagonal(a.top(k)), 0);
  }
  const BidiagonalReduction<T> reduction(repays_qr(a.rows, a.cols) ? a.top(k) : a, values);
  const Matrix<T> vt = a.top(k);
  const Matrix<T> c = b.top(k);
  apply_bidiagonalizer<T>(reduction.a, column(reduction.taus, 0), false, a.cols, as_adjoint,
                          b.top(reduction.a.rows));
  reduction.expand(true, vt);
  Fitted fitted{0, a.rows < a.cols
                       ? bidiagonal_by_qr(reduction.b, vt.transposed(), c.transposed())
                       : bidiagonal_by_qr(reduction.b, c.transposed(), vt.transposed())};

  const Real<T> least =
      std::max((cutoff < 0 ? 2 * unit_roundoff<T> : cutoff) * values[0], least_normal<T>);
  for (; fitted.rank < k && values[fitted.rank] > least; ++fitted.rank)
    divide(row(c, fitted.rank), values[fitted.rank]);
  const ScratchMatrix<T> weights(fitted.rank, smaller(b.cols, tuned::svd::solved_columns));
  for (Index j = 0; j < b.cols; j += weights.cols) {
    const Matrix<T> some = x.columns({j, weights.cols});
    assign(weights.left(some.cols), some.top(fitted.rank));
    set_product(some, adjoint(vt.top(fitted.rank)), weights.left(some.cols));
  }
  scale_of_a.apply(whole(x));
  scale_of_b.undo(whole(b));
  scale_of_a.undo(whole(values.as_column()));
  return fitted;
}

template <Scalar T>
Scratch singular_fit_scratch(Index rows, Index cols, Index columns_of_b) {
  const Index k = smaller(rows, cols);
  if (k == 0) return {};
  const Scratch through_q = reflectors_scratch<T>(rows, k, columns_of_b);
  const Scratch triangle = vector_scratch<T>(k) + (qr_scratch<T>(rows, k) | through_q);
  const Scratch weights = matrix_scratch<T>(k, smaller(columns_of_b, tuned::svd::solved_columns)) +
                          blas_scratch(cols, larger(k, columns_of_b));
  return triangle |
         BidiagonalReduction<T>::scratch(repays_qr(rows, cols) ? k : rows, cols,
                                         through_q | reflectors_scratch<T>(cols, k, k) |
                                             bidiagonal_qr_scratch<Real<T>>(k, true) | weights);
}

AOCL_INSTANTIATE_FUNCTION(decompose_singular);
AOCL_INSTANTIATE_FUNCTION(svd_scratch);
AOCL_INSTANTIATE_FUNCTION(solve_by_singular_values);
AOCL_INSTANTIATE_FUNCTION(singular_fit_scratch);

}  // namespace aocl::flame
