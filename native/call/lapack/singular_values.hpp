// LAPACK's conventions for singular values, in the terms of our algorithms.
#pragma once

#include "call/lapack/bad_data.hpp"
#include "call/lapack/systems.hpp"
#include "flame/least_squares/singular_values.hpp"

namespace aocl::call {

inline bool has_own_array(SingularJob job) {
  return job == SingularJob::all || job == SingularJob::some;
}

[[noreturn, gnu::cold]] inline void fail_both_in_place(Name name) {
  throw Error(ErrorCode::invalid_value, text(name.text, " must not be 'overwrite' if jobu is"),
              name.position);
}

/// What the one job of `gesdd` means for U, or for Vᴴ. Only the one that has the shape of A fits
/// there.
inline SingularJob job_for(SingularJob job, bool fits_a) {
  return job == SingularJob::overwrite && !fits_a ? SingularJob::some : job;
}

template <Scalar T>
Index singular(const MatrixView<T>& a, const VectorView<Real<T>>& values, SingularJob of_u,
               const MatrixView<T>& u, SingularJob of_vt, const MatrixView<T>& vt,
               Real<T>* unconverged, flame::Method method) {
  return flame::decompose_singular<T>(
      a,
      {values, of_u == SingularJob::overwrite ? a.left(values.size) : u,
       of_vt == SingularJob::overwrite ? a.top(values.size) : vt, unconverged},
      method);
}

template <Scalar T>
flame::Scratch singular_scratch(Index rows, Index cols, SingularJob of_u, SingularJob of_vt,
                                flame::Method method) {
  using enum flame::SingularVectors;
  const bool overwrites = of_u == SingularJob::overwrite || of_vt == SingularJob::overwrite;
  const bool has_any = has_own_array(of_u) || has_own_array(of_vt);
  return flame::svd_scratch<T>(rows, cols, overwrites ? in_place : has_any ? apart : none, method);
}

template <Scalar T>
Index no_singular_values(const MatrixView<T>& a, const VectorView<Real<T>>& values,
                         SingularJob of_u, const MatrixView<T>& u, SingularJob of_vt,
                         const MatrixView<T>& vt) {
  if (of_u == SingularJob::overwrite || of_vt == SingularJob::overwrite) set_to_nan(a);
  return no_answer(if_iterated(values.size, values.size - 1), values, u, vt);
}

/// A lower bidiagonal matrix is the transpose of an upper one.
template <Scalar T>
Index bidiagonal_qr(Uplo uplo, const flame::TwoDiagonals<Real<T>>& b, const MatrixView<T>& vt,
                    const MatrixView<T>& u, const MatrixView<T>& c) {
  const flame::Bases<Real<T>> left(u, c.transposed());
  const flame::Bases<Real<T>> right(vt.transposed());
  return uplo == Uplo::upper ? flame::bidiagonal_by_qr(b, left, right)
                             : flame::bidiagonal_by_qr(b, right, left);
}

template <std::floating_point R>
Index bidiagonal_halves(Uplo uplo, const flame::TwoDiagonals<R>& b, MatrixView<R> u,
                        const MatrixView<R>& vt) {
  if (u.empty()) return flame::bidiagonal_by_qr(b);
  MatrixView<R> v = vt.transposed();
  if (uplo == Uplo::lower) std::swap(u, v);
  flame::fill(flame::whole(u), 0);
  flame::fill(flame::whole(v), 0);
  return flame::bidiagonal_by_halves(b, u, v) ? 0 : 1;
}

/// The reference's `gelsd` has half the default of its `gelss`, and takes that for 0 and from 1 on
/// too.
template <std::floating_point R>
R cutoff_of_gelsd(R given, bool is_from_javascript) {
  const bool is_default = given < 0 || (!is_from_javascript && (given == 0 || given >= 1));
  return is_default ? flame::unit_roundoff<R> : given;
}

template <Scalar T>
Index fit_by_singular_values(flame::Method method, const MatrixView<T>& a, const MatrixView<T>& b,
                             const VectorView<Real<T>>& values, Real<T> cutoff, Index& rank) {
  const flame::Fitted fitted = method == flame::Method::qr_iteration
                                   ? flame::solve_by_singular_values(a, b, values, cutoff)
                                   : flame::solve_by_compact_svd(a, b, values, cutoff);
  rank = fitted.rank;
  return fitted.unconverged;
}

}  // namespace aocl::call
