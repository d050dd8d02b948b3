// Data that an algorithm cannot use: NaN or an infinity where it would iterate, or a Schur form
// that is none. The reference takes such data, and gives NaN or a positive `info`. So do our
// Fortran routines, without the steps.
#pragma once

#include "call/checks/lapack.hpp"
#include "flame/flame.hpp"

namespace aocl::call {

/// Whether the data passes `checks`, which throw if it does not.
template <class Checks>
bool is_usable(BadData policy, const Checks& checks) {
  try {
    checks();
    return true;
  } catch (const Error&) {
    if (policy == BadData::refuse) throw;
    return false;
  }
}

template <Scalar T>
void set_to_nan(const flame::Banded<T>& a) {
  flame::fill(a, std::numeric_limits<Real<T>>::quiet_NaN());
}
template <Scalar T>
void set_to_nan(const MatrixView<T>& a) {
  set_to_nan(flame::whole(a));
}
template <Scalar T>
void set_to_nan(const VectorView<T>& x) {
  set_to_nan(x.as_column());
}

/// A caller takes any imaginary part but 0 for a pair, and reads the next vector too.
template <std::floating_point R>
void set_to_nan(const flame::Spectrum<R>& values) {
  set_to_nan(values.re);
  flame::fill(flame::whole(values.im.as_column()), 0);
}

/// Likewise a Schur form has no pairs. Returns the rest of it.
template <Scalar T>
flame::Banded<T> without_pairs(const MatrixView<T>& t) {
  flame::fill(flame::Banded<T>{t, 1, -1}, 0);
  return flame::upper_part(t);
}

template <class... Results>
Index no_answer(Index info, const Results&... results) {
  (set_to_nan(results), ...);
  return info;
}

/// The reference has closed forms up to order 2, so only a larger problem can fail to converge.
inline Index if_iterated(Index order, Index info) { return order > 2 ? info : 0; }

/// For the one routine in which the reference looks for NaN.
template <Scalar T>
void refuse_nan(Name name, const MatrixView<T>& a) {
  if (std::isnan(flame::norm<T>(flame::NormKind::largest, flame::whole(a)))) fail_not_finite(name);
}

}  // namespace aocl::call
