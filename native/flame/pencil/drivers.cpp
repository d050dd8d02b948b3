#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/pencil/qz.hpp"
#include "flame/qr/qr.hpp"
#include "flame/schur/schur.hpp"
#include "flame/support/block_triangular.hpp"
#include "flame/support/safe_scale.hpp"

namespace aocl::flame {
namespace {

/// Scales both matrices away from overflow and underflow, and decomposes them. The reductions keep
/// the zeros of a block triangular form, so each of its blocks is judged by its own norms.
template <Scalar T>
struct ScaledDecomposition {
  ScaledDecomposition(const Pencil<T>& pencil, bool wants_form, const Flag* is_exact = nullptr)
      : scale_of_a(whole(pencil.a), least_squarable<T>),
        scale_of_b(whole(pencil.b), least_squarable<T>) {
    const auto& [a, b, q, z] = pencil;
    const BlockTriangularForm form(a, b);
    const ScratchVector<T> tau(a.rows);
    factor_qr(b, tau);
    apply_reflectors<T>({b, tau}, as_adjoint, a);
    if (!q.empty()) assign(q, b);
    expand_reflectors<T>(q, tau, qr_form);
    fill_with_diagonal(whole(z), 0, 1);
    reduce_to_hessenberg_triangular(pencil, {0, a.rows});
    for (Range block{a.rows, 0}; block.first > 0 && unconverged == 0;) {
      block = form.block_before(block.first);
      unconverged = iterate_qz(pencil, block, wants_form,
                               is_exact != nullptr && is_exact[form.cols[block.first]] != 0);
    }
    permute_rows(q, form.rows, true);
    permute_rows(z, form.cols, true);
  }

  SafeScale<T> scale_of_a;
  SafeScale<T> scale_of_b;
  Index unconverged = 0;
};

}  // namespace

template <Scalar T>
void read_quotients(Matrix<const T> s, ConstMatrix<T> p, const Quotients<T>& values,
                    Index unconverged) {
  for (Range block{0, 0}; block.end() < s.rows;) {
    block = block.end() < unconverged ? Range{block.end(), 1} : block_from(s, block.end());
    const Index j = block.first;
    const auto found = block.size == 2
                           ? eigenvalues_of_pencil<T>(square_at(s, block), square_at(p, block))
                           : std::array<Quotient<T>, 2>{Quotient<T>{s(j, j), p(j, j)}};
    for (Index i = 0; i < block.size; ++i) {
      values.alpha.set(j + i, found[i].alpha);
      values.beta[j + i] = found[i].beta;
    }
  }
}

template <Scalar T>
Index reduce_to_generalized_schur(const Pencil<T>& pencil, Range active, bool wants_form) {
  const DensePencil<T> dense(pencil);
  const Rotator<T> rotator{dense, {0, pencil.a.rows}};
  fill(Banded<T>{rotator.a, pencil.a.rows, -2}, 0);
  fill(below_diagonal(rotator.b), 0);
  for (Index j = 0; j < pencil.a.rows; ++j) {
    if (j > 0 && (j <= active.first || j >= active.end())) rotator.a(j, j - 1) = 0;
    if (j < active.first || j >= active.end()) rotator.fix_phase(j, j + 1);
  }
  return iterate_qz<T>(dense, active, wants_form);
}

template <Scalar T>
Scratch generalized_schur_scratch(Index n) {
  return InColumnMajor<T>::scratch() | iterate_qz_scratch<T>(n);
}

template <Scalar T>
Index decompose_pencil(const Pencil<T>& pencil) {
  const DensePencil<T> memory(pencil);
  const Pencil<T> dense = memory;
  const ScaledDecomposition<T> done(dense, true);
  done.scale_of_a.undo(whole(dense.a));
  done.scale_of_b.undo(whole(dense.b));
  return done.unconverged;
}

template <Scalar T>
Scratch decompose_pencil_scratch(Index n) {
  return BlockTriangularForm::scratch<T>(n) + vector_scratch<T>(n) +
         (qr_scratch<T>(n, n) | reflectors_scratch<T>(n, n, n) |
          hessenberg_triangular_scratch<T>(n) | iterate_qz_scratch<T>(n));
}

template <Scalar T>
Index solve_pencil(const Pencil<T>& pencil, const Quotients<T>& values, const Flag* is_exact) {
  const DensePencil<T> memory(pencil);
  const Pencil<T> dense = memory;
  const auto& [s, p, left, right] = dense;
  const ScaledDecomposition<T> done(dense, !left.empty() || !right.empty(), is_exact);
  read_quotients<T>(s, p, values, done.unconverged);
  for (const Vector<Real<T>>& part : {values.alpha.re, values.alpha.im})
    done.scale_of_a.undo(whole(part.as_column()));
  done.scale_of_b.undo(whole(values.beta.as_column()));
  if (done.unconverged > 0 || cancelled()) return done.unconverged;
  triangular_eigenvectors<T>(s, p, {true, true}, left);
  triangular_eigenvectors<T>(s, p, {false, true}, right);
  return 0;
}

template <Scalar T>
Scratch solve_pencil_scratch(Index n) {
  return decompose_pencil_scratch<T>(n) | eigenvectors_scratch<T>(n);
}

AOCL_INSTANTIATE_FUNCTION(read_quotients);
AOCL_INSTANTIATE_FUNCTION(reduce_to_generalized_schur);
AOCL_INSTANTIATE_FUNCTION(generalized_schur_scratch);
AOCL_INSTANTIATE_FUNCTION(decompose_pencil);
AOCL_INSTANTIATE_FUNCTION(decompose_pencil_scratch);
AOCL_INSTANTIATE_FUNCTION(solve_pencil);
AOCL_INSTANTIATE_FUNCTION(solve_pencil_scratch);

}  // namespace aocl::flame
