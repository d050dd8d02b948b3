// One Householder reflector H = I - tau v vᴴ with v = (1, ...), such that Hᴴ (alpha, x) = (beta, 0)
// for a real beta.
#pragma once

#include "flame/views.hpp"

namespace aocl::flame {

/// Replaces alpha by beta and x by the rest of v, and returns tau. That is 0 if there is nothing to
/// do. Nothing overflows or underflows unless beta does.
template <Scalar T>
T make_reflector(T& alpha, const Vector<T>& x);

template <Scalar T>
struct Reflection {
  Real<T> beta;
  T tau;
  /// Turns x into the rest of v.
  T scale;
};

/// Whether `reflection_for` is accurate, given the sum of the squares of x.
template <Scalar T>
AOCL_INLINE bool is_easy_to_reflect(T alpha, Real<T> squares) {
  constexpr Real<T> limit = sizeof(Real<T>) == 4 ? 0x1p70 : 0x1p900;
  return squares > 1 / limit && squares + abs2(alpha) < limit;
}

/// Beta gets the sign opposite to alpha's, so that alpha - beta does not cancel.
template <Scalar T>
AOCL_INLINE Reflection<T> reflection_for(T alpha, Real<T> squares) {
  const Real<T> beta = -std::copysign(std::sqrt(abs2(alpha) + squares), std::real(alpha));
  return {beta, (beta - alpha) / beta, reciprocal(alpha - beta)};
}

}  // namespace aocl::flame
