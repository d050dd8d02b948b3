// Learning about A⁻¹ from a few solves.
#pragma once

#include "core/function_ref.hpp"
#include "flame/accuracy/limits.hpp"
#include "flame/accuracy/scaling.hpp"
#include "flame/factored.hpp"

namespace aocl::flame {

/// Diagonal matrices on either side of A. Null is the identity.
template <class R>
struct Weights {
  const R* rows = nullptr;
  const R* cols = nullptr;
};

/// The condition number from which A is refused.
template <Scalar T>
Real<T> condition_limit(const Factored<T>& f) {
  return f.is_symmetric() ? semidefinite_condition<T> : singular_condition<T>;
}

/// An estimate of the condition number of A with its weights, which has the 1-norm `norm`. An
/// estimate below `enough` is rough.
template <Scalar T>
Real<T> estimate_condition(const Factored<T>& f, Real<T> norm, Weights<Real<T>> weights = {},
                           Real<T> enough = harmless_condition<T>);

/// How far the pivots of an LU factorization have outgrown the norm, if that costs digits; or 1.
template <Scalar T>
Real<T> harmful_growth(const Factored<T>& f, Real<T> norm);

/// Multiplies each row by 1, 2, 4 or 8, without a pattern. That changes the order of the pivots,
/// and growth needs a very particular one.
void shake_rows(Exponent* rows, Index n, Index round);

/// Then there may be many ways to level the matrix, far apart.
inline bool is_scaled_on_both_sides(const Exponent* rows, const Exponent* cols, Index n) {
  const auto is_uneven = [&](const Exponent* exponents) {
    const auto [least, most] = std::minmax_element(exponents, exponents + n);
    return *most - *least > 16;
  };
  return is_uneven(rows) && is_uneven(cols);
}

/// How often a solution in these units is refined.
inline int refinement_rounds(const Exponent* rows, const Exponent* cols, Index n) {
  return is_scaled_on_both_sides(rows, cols, n) ? 3 : 1;
}

/// Replaces w by an estimate of |A⁻¹| w, to within a small factor for most elements.
template <Scalar T>
void estimate_response(FunctionRef<void(const Matrix<T>&)> solve, const Vector<Real<T>>& w);

/// Looks for units in which A is better conditioned, given its factors: its columns times v, and
/// its rows divided by w. Says whether they differ enough to be worth a new factorization.
template <Scalar T>
bool propose_units(const Factored<T>& f, ConstBanded<T> a, const Vector<Real<T>>& v,
                   const Vector<Real<T>>& w);

}  // namespace aocl::flame
