// LAPACK's conventions for Hermitian and tridiagonal eigenproblems, in the terms of our algorithms.
#pragma once

#include <numeric>

#include "call/lapack/bad_data.hpp"
#include "call/lapack/systems.hpp"
#include "flame/support/row_strips.hpp"

namespace aocl::call {

template <class T>
flame::Banded<T> as_part(const VectorView<T>& x) {
  return flame::whole(x.as_column());
}

template <class T>
flame::Hermitian<T> hermitian(const MatrixView<T>& a, Uplo uplo) {
  return {a, uplo == Uplo::upper};
}

/// The imaginary parts on the diagonal of a Hermitian matrix are not read.
template <Scalar T>
void require_finite(Name name, const flame::Hermitian<T>& a) {
  require_finite(name, a.triangle().without_diagonal());
  require_finite(name, as_part(diagonal(flame::real_parts(a.stored))));
}

template <std::floating_point R>
void require_interval(R vl, Name vu_name, R vu) {
  if (vu <= vl) fail_number(vu_name, "above vl", vu);
}

template <std::floating_point R>
void require_bounds(Name vu_name, const flame::Selection<R>& wanted) {
  if (wanted.indices.size > 0 && std::isunordered(wanted.low, wanted.high))
    fail_number(vu_name, "above vl", wanted.high);
}

template <std::floating_point R>
flame::Selection<R> selection(EigenvalueRange range, Index n, R vl, Name vu_name, R vu,
                              Name il_name, Index il, Name iu_name, Index iu, R tolerance) {
  using Selection = flame::Selection<R>;
  if (range == EigenvalueRange::value) {
    if (n > 0) require_interval(vl, vu_name, vu);
    return {Selection::by_value, vl, vu, {0, n}, tolerance};
  }
  if (range == EigenvalueRange::all) return {Selection::all, 0, 0, {0, n}, tolerance};
  between(il_name, il, 1, max(n, 1));
  between(iu_name, iu, min(n, il), n);
  return {Selection::by_index, 0, 0, {il - 1, iu - il + 1}, tolerance};
}

/// The reference finds the supports only along with all the vectors, and its callers give no room
/// for them otherwise.
template <std::floating_point R>
Index supports_length(const Array<Pivot>& support, const flame::Selection<R>& wanted, Index n,
                      Index vectors) {
  const bool is_all = n == 1 || (wanted.kind != wanted.by_value && wanted.indices.size == n);
  return is_all || support.is_from_javascript() ? 2 * vectors : 0;
}

/// `support`, unless it is empty, gets the first and last row of each vector that is not 0.
template <Scalar T>
Index select_with_support(const flame::Hermitian<T>& a, flame::Selection<Real<T>> wanted,
                          Index& count, Real<T>* values, const MatrixView<T>& z,
                          const Integers<Pivot>& support) {
  const flame::ScratchVector<Pivot> failures(z.cols);
  if (wanted.indices.size == a.stored.rows && wanted.kind != wanted.by_value) wanted.tolerance = 0;
  const flame::Selected found = flame::select_hermitian(a, wanted, values, z, failures.data);
  count = found.values;
  for (Index j = 0; j < min(count, support.size() / 2); ++j) {
    Index first = 0;
    Index end = z.rows;
    while (first + 1 < end && z(first, j) == T{0}) ++first;
    while (first + 1 < end && z(end - 1, j) == T{0}) --end;
    support.data[2 * j] = static_cast<Pivot>(first + 1);
    support.data[2 * j + 1] = static_cast<Pivot>(end);
  }
  return found.failures;
}

template <Scalar T>
Index select_with_failures(const flame::Hermitian<T>& a, const flame::Selection<Real<T>>& wanted,
                           Index& count, Real<T>* values, const MatrixView<T>& z,
                           const Integers<Pivot>& failures) {
  Pivot of_order_one = 0;
  const flame::Selected found = flame::select_hermitian(
      a, wanted, values, z, failures.size() > 0 ? failures.data : &of_order_one);
  count = found.values;
  return found.failures;
}

template <Scalar T>
flame::Scratch select_scratch(Index n, Index vectors) {
  return flame::vector_scratch<Pivot>(vectors) + flame::select_hermitian_scratch<T>(n, vectors);
}

/// Starts from the identity if it is asked to.
template <Scalar T>
const MatrixView<T>& basis(BasisJob job, const MatrixView<T>& z) {
  if (job == BasisJob::initialize) flame::fill_with_diagonal(flame::whole(z), 0, 1);
  return z;
}

template <Scalar T>
Index tridiagonal_by_halves(BasisJob job, const flame::TwoDiagonals<Real<T>>& t,
                            const MatrixView<T>& z) {
  using R = Real<T>;
  if (z.empty()) return flame::diagonalize_by_qr(t);
  const Index spare = job == BasisJob::update ? z.cols : 0;
  const flame::ScratchMatrix<R> own(spare, spare);
  spare == 0 ? flame::fill(flame::whole(z), 0) : flame::fill(flame::whole(own), 0);
  const bool converged =
      flame::diagonalize_by_halves(t, spare == 0 ? flame::real_parts(z) : own.from(0, 0));
  const flame::Bases<R> bases(z.left(spare));
  for (const MatrixView<R>& part : bases.matrices()) flame::multiply_in_place(part, own);
  return converged ? 0 : 1;
}

template <Scalar T>
flame::Scratch tridiagonal_by_halves_scratch(BasisJob job, Index n) {
  using R = Real<T>;
  if (job == BasisJob::none) return flame::tridiagonal_qr_scratch<R>(n, false);
  const Index spare = job == BasisJob::update ? n : 0;
  return flame::matrix_scratch<R>(spare, spare) +
         (flame::tridiagonal_halves_scratch<R>(n) |
          flame::multiply_in_place_scratch<R>(parts<T> * spare, spare));
}

/// What `stein` is given must be what `stebz` can give by block.
template <std::floating_point R>
void require_splitting(Name w_name, VectorView<const R> w, Name block_name, const Pivot* blocks,
                       Name end_name, const Pivot* ends, Index n) {
  for (Index j = 0; j < w.size; ++j) {
    require_rows(block_name, blocks, {j, 1}, 1, n);
    if (j > 0 && blocks[j] < blocks[j - 1]) fail_value(block_name, "rising", blocks[j]);
    if (j > 0 && blocks[j] == blocks[j - 1] && w[j] < w[j - 1])
      fail_number(w_name, "rising within each block", w[j]);
  }
  const Index used = w.size == 0 ? 0 : blocks[w.size - 1];
  require_rows(end_name, ends, {0, used}, 1, n);
  for (Index k = 1; k < used; ++k) {
    if (ends[k] <= ends[k - 1]) fail_value(end_name, "rising", ends[k]);
  }
}

template <Scalar T>
Index inverse_iteration(const flame::TwoDiagonals<const Real<T>>& t, const Real<T>* values,
                        const flame::Splitting<const Pivot>& splitting, const MatrixView<T>& z,
                        Pivot* failures) {
  flame::fill(flame::whole(z), 0);
  return flame::find_vectors(t, values, splitting, flame::real_parts(z), failures);
}

template <Scalar T>
Index all_failed(const MatrixView<T>& z, Pivot* failures) {
  std::iota(failures, failures + z.cols, 1);
  return no_answer(z.cols, z);
}

template <std::floating_point R>
void bisection(const flame::TwoDiagonals<const R>& t, const flame::Selection<R>& wanted,
               EigenvalueOrder order, Index& count, Index& blocks, R* values,
               const flame::Splitting<Pivot>& splitting) {
  const flame::Bisected found =
      flame::bisect(t, wanted, order == EigenvalueOrder::block, values, splitting);
  std::tie(count, blocks) = std::tie(found.values, found.blocks);
}

template <Scalar T>
Index no_eigenpairs(const flame::Hermitian<T>& a, bool wants_vectors,
                    const VectorView<Real<T>>& values) {
  return no_answer(if_iterated(values.size, values.size - 1), values,
                   a.stored.left(wants_vectors ? values.size : 0));
}

/// The same for a pencil, of which B may be to blame.
template <Scalar T>
Index no_eigenpairs(const flame::Hermitian<T>& a, const MatrixView<T>& lower_of_b,
                    bool wants_vectors, const VectorView<Real<T>>& values) {
  const flame::Breakdown column = flame::factor_cholesky(lower_of_b);
  return column ? values.size + *column + 1 : no_eigenpairs(a, wants_vectors, values);
}

template <Scalar T>
Index definite_pencil(Index itype, bool wants_vectors, Uplo uplo, const MatrixView<T>& a,
                      const MatrixView<T>& b, const VectorView<Real<T>>& values,
                      flame::Method method) {
  const auto kind = static_cast<flame::DefinitePencil>(itype);
  const auto lower_of = [&](const MatrixView<T>& m) {
    return uplo == Uplo::lower ? m : m.transposed();
  };
  if (const flame::Breakdown column = flame::factor_cholesky(lower_of(b)))
    return a.rows + *column + 1;
  flame::reduce_definite<T>(kind, lower_of(a), lower_of(b));
  const Index unconverged =
      flame::solve_hermitian(hermitian(a, uplo), values, wants_vectors, method);
  if (wants_vectors) flame::restore_definite(kind, cholesky_factor<T>(b, uplo), a);
  return unconverged;
}

template <Scalar T>
flame::Scratch definite_pencil_scratch(Index n, bool wants_vectors, flame::Method method) {
  return flame::cholesky_scratch<T>(n) | flame::definite_scratch<T>(n) |
         flame::hermitian_scratch<T>(n, wants_vectors, method);
}

}  // namespace aocl::call
