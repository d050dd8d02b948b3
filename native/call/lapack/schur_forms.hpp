// LAPACK's conventions for the eigenvalues of general matrices and pencils, in the terms of our
// algorithms.
#pragma once

#include "call/lapack/eigenvalues.hpp"

namespace aocl::call {

using flame::Flag;

inline Range active_rows(Index ilo, Index ihi) { return {ilo - 1, ihi - ilo + 1}; }
inline bool permutes(BalanceJob job) {
  return job == BalanceJob::permute || job == BalanceJob::both;
}
inline bool scales(BalanceJob job) { return job == BalanceJob::scale || job == BalanceJob::both; }

template <class T>
flame::Banded<T> hessenberg_part(const MatrixView<T>& h) {
  return {h, 1, h.cols};
}

/// A complex Schur form has nothing on its subdiagonal, and that is not read.
template <class T>
flame::Banded<T> schur_part(const MatrixView<T>& t) {
  return {t, std::is_floating_point_v<T> ? 1 : 0, t.cols};
}

/// Blocks may not overlap.
template <class T>
void require_schur_form(Name name, const MatrixView<T>& t) {
  for (Index i = 0; i + 2 < t.rows; ++i) {
    if (flame::block_from(t, i).size == 2 && flame::block_from(t, i + 1).size == 2)
      fail_row(name, "in Schur form, with no two neighbours on its subdiagonal", i + 1);
  }
}

template <Scalar T>
void require_diagonal_blocks(Name name, MatrixView<const T> s, MatrixView<const T> p) {
  for (Index i = 0; i < s.rows; ++i) {
    if (flame::block_from(s, i).size == 2 &&
        (p(i, i + 1) != T{0} || p(i, i) == T{0} || p(i + 1, i + 1) == T{0}))
      fail_row(name, "diagonal and not singular under each 2 x 2 block", i);
  }
}

template <Scalar T>
void balancing(BalanceJob job, const MatrixView<T>& a, Index& ilo, Index& ihi,
               const VectorView<Real<T>>& record) {
  const Range active = flame::balance(a, permutes(job), scales(job), record);
  std::tie(ilo, ihi) = std::pair{active.first + 1, active.end()};
}

template <std::floating_point R>
void require_exchanges(Name name, VectorView<const R> record, Range active) {
  for (Index i = 0; i < record.size; ++i) {
    if ((i < active.first || i >= active.end()) &&
        !(record[i] >= 1 && record[i] <= static_cast<R>(record.size)))
      fail_number(name, "a row number before ilo and after ihi", record[i]);
  }
}

template <Scalar T>
Index with_eigenvalues(Index unconverged, MatrixView<const T> t,
                       const flame::Spectrum<Real<T>>& values) {
  flame::read_eigenvalues<T>(t, values, unconverged);
  return unconverged;
}

template <Scalar T>
Index with_quotients(Index unconverged, const flame::Pencil<T>& pencil,
                     const flame::Quotients<T>& values) {
  flame::read_quotients<T>(pencil.a, pencil.b, values, unconverged);
  return unconverged;
}

/// The first row of a chosen pair gets its flag, if the flags may be written.
template <Scalar T, class F>
void eigenvectors(EigenvectorJob job, F* select, MatrixView<const T> s, MatrixView<const T> p,
                  const MatrixView<T>& left, const MatrixView<T>& right, Index count) {
  const Flag* chosen = job == EigenvectorJob::selected ? select : nullptr;
  const bool transforms = job == EigenvectorJob::back_transform;
  flame::triangular_eigenvectors<T>(s, p, {true, transforms, chosen}, left.left(count));
  flame::triangular_eigenvectors<T>(s, p, {false, transforms, chosen}, right.left(count));
  if constexpr (!std::is_const_v<F>) {
    for (Index i = 0; chosen != nullptr && i + 1 < s.rows; ++i) {
      if (flame::block_from(s, i).size == 2 && std::exchange(select[i + 1], 0) != 0) select[i] = 1;
    }
  }
}

/// `trexc`, or unless B is empty `tgexc`. `from` and `to` count from 1.
template <Scalar T>
Index moving(const flame::Pencil<T>& form, Index& from, Index& to) {
  if (form.a.rows <= 1) return 0;
  const bool moved = form.b.empty() ? flame::move_eigenvalue(form.a, form.z, --from, --to)
                                    : flame::move_eigenvalue_of_pencil(form, --from, --to);
  ++from;
  ++to;
  return moved ? 0 : 1;
}

template <Scalar T>
Index reordering(ConditionJob job, const Flag* chosen, const MatrixView<T>& t,
                 const MatrixView<T>& q, const flame::Spectrum<Real<T>>& values, Index count,
                 Real<T>& cluster, Real<T>& separation) {
  const bool moved = flame::move_to_front(t, q, chosen);
  if (job == ConditionJob::eigenvalues || job == ConditionJob::both)
    cluster = moved ? flame::cluster_condition<T>(t, count) : 0;
  if (job == ConditionJob::subspace || job == ConditionJob::both)
    separation = moved ? flame::subspace_separation<T>(t, count) : 0;
  flame::read_eigenvalues<T>(t, values);
  return moved ? 0 : 1;
}

template <Scalar T>
flame::Scratch reordering_scratch(ConditionJob job, Index n, Index count) {
  return flame::reorder_scratch<T>() |
         flame::cluster_scratch<T>(n, job == ConditionJob::none ? 0 : count);
}

template <Scalar T>
Index reordering_pencil(const Flag* chosen, const flame::Pencil<T>& pencil,
                        const flame::Quotients<T>& values) {
  const bool moved = flame::move_to_front_of_pencil(pencil, chosen);
  flame::read_quotients<T>(pencil.a, pencil.b, values);
  return moved ? 0 : 1;
}

template <Scalar T>
Index sylvester(MatrixView<const T> a, Transpose of_a, Index sign, MatrixView<const T> b,
                Transpose of_b, const MatrixView<T>& c, Real<T>& scale) {
  const auto outcome =
      flame::solve_sylvester<T>(a, op_of(of_a), static_cast<Real<T>>(sign), b, op_of(of_b), c);
  scale = outcome.scale;
  return outcome.perturbed ? 1 : 0;
}

/// Asks the caller's function about eigenvalue i. Beta is empty for one matrix.
template <Scalar T>
bool is_selected(Callback select, const flame::Quotients<T>& values, Index i) {
  // A complex number goes as one address, and a real routine's as two.
  const void* numbers[]{&values.alpha.re[i], &values.alpha.im[i], nullptr};
  int count = ComplexScalar<T> ? 1 : 2;
  if (values.beta.size > 0) numbers[count++] = &values.beta[i];
  using P = const void*;
  const auto [x, y, z] = numbers;
  if (count == 1) return reinterpret_cast<Flag (*)(P)>(select)(x) != 0;
  if (count == 2) return reinterpret_cast<Flag (*)(P, P)>(select)(x, y) != 0;
  return reinterpret_cast<Flag (*)(P, P, P)>(select)(x, y, z) != 0;
}

/// `gees`, or unless B is empty `gges`. Rounding may change what the caller says of an eigenvalue
/// once it has moved, so it is asked again.
template <Scalar T>
Index sorted_schur(const flame::Pencil<T>& pencil, const flame::Quotients<T>& values,
                   Callback select, Index& count) {
  const Index n = pencil.a.rows;
  const bool is_pencil = !pencil.b.empty();
  const flame::ScratchVector<Flag> chosen(n);
  const auto read = [&](Index unconverged) {
    return is_pencil ? with_quotients(unconverged, pencil, values)
                     : with_eigenvalues<T>(unconverged, pencil.a, values.alpha);
  };
  const auto ask = [&] {
    for (Index i = 0; i < n; ++i) chosen[i] = is_selected(select, values, i) ? 1 : 0;
  };
  count = 0;
  const Index unconverged = read(is_pencil ? flame::decompose_pencil(pencil)
                                           : flame::decompose_schur(pencil.a, pencil.z));
  if (unconverged > 0 || select == nullptr) return unconverged;

  ask();
  const bool moved = is_pencil ? flame::move_to_front_of_pencil(pencil, chosen.data)
                               : flame::move_to_front(pencil.a, pencil.z, chosen.data);
  read(0);
  ask();
  count = flame::count_chosen(pencil.a, chosen.data);
  if (!moved) return n + (is_pencil ? 3 : 1);
  return flame::count_chosen(flame::square_at(pencil.a, {0, count}), chosen.data) == count ? 0
                                                                                           : n + 2;
}

template <Scalar T>
flame::Scratch sorted_schur_scratch(Index n, bool is_pencil) {
  return flame::vector_scratch<Flag>(n) +
         (is_pencil ? flame::decompose_pencil_scratch<T>(n) | flame::reorder_pencil_scratch<T>(n)
                    : flame::schur_scratch<T>(n) | flame::reorder_scratch<T>());
}

}  // namespace aocl::call
