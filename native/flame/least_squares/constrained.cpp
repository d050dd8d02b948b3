// Both problems turn two matrices into triangles with one change of variables. The constraints then
// fix some of the new variables, and the rest follow from a triangular system.
#include "flame/blas.hpp"
#include "flame/least_squares/least_squares.hpp"
#include "flame/qr/qr.hpp"
#include "flame/support/parts.hpp"
#include "flame/triangular/triangular.hpp"

namespace aocl::flame {

/// B = [0 R] Q and A Qᴴ = Z T. For y = Q x, the constraints are R y₁ = d.
template <Scalar T>
Deficiency solve_constrained(const Matrix<T>& a, const Matrix<T>& b, const Vector<T>& c,
                             const Vector<T>& d, const Vector<T>& x) {
  const Index free = a.cols - b.rows;
  const ScratchVector<T> tau_of_q(b.rows);
  const ScratchVector<T> tau_of_z(smaller(a.rows, a.cols));
  const Reflectors<T> q{b, tau_of_q, rq_form};
  factor_qr(b, tau_of_q, rq_form);
  apply_reflectors_right(a, q, as_adjoint);
  factor_qr(a, tau_of_z);
  apply_reflectors<T>({a, tau_of_z}, as_adjoint, c.as_column());

  if (solve_triangular(upper(b.from(0, free)), d.as_column())) return Deficiency::first;
  for (Index j = free; j < a.cols; ++j) {
    const Vector<T> t = upper_part(a).stored(j);
    subtract_multiple(c.head(t.size), d[j - free], t);
  }
  if (solve_triangular(upper(a.block(0, 0, free, free)), c.head(free).as_column()))
    return Deficiency::second;
  assign(x.head(free), c.head(free));
  assign(x.from(free), d);
  apply_reflectors(q, as_adjoint, x.as_column());
  return Deficiency::none;
}

template <Scalar T>
Scratch constrained_scratch(Index rows, Index cols, Index constraints) {
  const Index rank = smaller(rows, cols);
  return vector_scratch<T>(constraints) + vector_scratch<T>(rank) +
         (qr_scratch<T>(cols, constraints) |
          reflectors_scratch<T>(cols, constraints, larger(rows, 1)) | qr_scratch<T>(rows, cols) |
          reflectors_scratch<T>(rows, rank, 1) | solve_scratch(cols, 1));
}

/// A = Q [R; 0] and Qᴴ B = T Z. The rows without x fix the end of w = Z y, and its start is best 0.
template <Scalar T>
Deficiency solve_gauss_markov(const Matrix<T>& a, const Matrix<T>& b, const Vector<T>& d,
                              const Vector<T>& x, const Vector<T>& y) {
  const Index m = a.cols;
  const Index free = b.cols - (a.rows - m);
  const ScratchVector<T> tau_of_q(m);
  const ScratchVector<T> tau_of_z(smaller(b.rows, b.cols));
  factor_qr(a, tau_of_q);
  apply_reflectors<T>({a, tau_of_q}, as_adjoint, b);
  apply_reflectors<T>({a, tau_of_q}, as_adjoint, d.as_column());
  factor_qr(b, tau_of_z, rq_form);

  const Matrix<T> fixed = d.from(m).as_column();
  if (solve_triangular(upper(b.from(m, free)), fixed)) return Deficiency::first;
  subtract_product(d.head(m).as_column(), b.from(0, free).top(m), fixed);
  if (solve_triangular(upper(a.top(m)), d.head(m).as_column())) return Deficiency::second;
  assign(x, d.head(m));
  fill(whole(y.head(free).as_column()), 0);
  assign(y.from(free), d.from(m));
  apply_reflectors<T>({b, tau_of_z, rq_form}, as_adjoint, y.as_column());
  return Deficiency::none;
}

template <Scalar T>
Scratch gauss_markov_scratch(Index rows, Index columns_of_a, Index columns_of_b) {
  const Index rank = smaller(rows, columns_of_b);
  return vector_scratch<T>(columns_of_a) + vector_scratch<T>(rank) +
         (qr_scratch<T>(rows, columns_of_a) |
          reflectors_scratch<T>(rows, columns_of_a, larger(columns_of_b, 1)) |
          qr_scratch<T>(columns_of_b, rows) | reflectors_scratch<T>(columns_of_b, rank, 1) |
          solve_scratch(rows, 1));
}

AOCL_INSTANTIATE_FUNCTION(solve_constrained);
AOCL_INSTANTIATE_FUNCTION(constrained_scratch);
AOCL_INSTANTIATE_FUNCTION(solve_gauss_markov);
AOCL_INSTANTIATE_FUNCTION(gauss_markov_scratch);

}  // namespace aocl::flame
