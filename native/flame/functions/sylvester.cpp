// With A = U S Uᴴ and B = V T Vᴴ, the equation is S Y + Y T = Uᴴ C V for Y = Uᴴ X V.
#include "flame/functions/functions.hpp"
#include "flame/schur/schur.hpp"
#include "flame/scratch.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/row_strips.hpp"

namespace aocl::flame {

template <Scalar T>
Outcome solve_general_sylvester(const Matrix<T>& a, const Matrix<T>& b, const Matrix<T>& c) {
  const ScratchMatrix<T> u(a.rows, a.rows);
  const ScratchMatrix<T> v(b.rows, b.rows);
  const auto largest = [](const Matrix<T>& m) { return norm<T>(NormKind::largest, whole(m)); };
  const Real<T> unit = power_of_two_below(std::max(largest(a), largest(b)));
  const Real<T> unit_of_c = power_of_two_below(largest(c));
  for (const Matrix<T>& m : {a, b}) rescale(whole(m), unit, 1);
  rescale(whole(c), unit_of_c, 1);
  if (decompose_schur<T>(a, u) != 0 || decompose_schur<T>(b, v) != 0) return Outcome::not_converged;
  multiply_in_place(c.transposed(), operand(u).conjugate());
  multiply_in_place(c, v);
  const auto [scale, perturbed] = solve_sylvester<T>(a, as_it_is, 1, b, as_it_is, c);
  if (perturbed) return Outcome::singular;
  multiply_in_place(c.transposed(), u.transposed());
  multiply_in_place(c, adjoint(v));
  rescale(whole(c), unit, unit_of_c);
  rescale(whole(c), scale, 1);
  return Outcome::found;
}

AOCL_INSTANTIATE_FUNCTION(solve_general_sylvester);

}  // namespace aocl::flame
