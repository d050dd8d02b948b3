#include "flame/blas.hpp"
#include "flame/support/parts.hpp"
#include "flame/triangular/triangular.hpp"

namespace aocl::flame {

template <Scalar T>
Breakdown solve_triangular(const Triangle<T>& a, const Matrix<T>& b) {
  if (const Breakdown zero = a.unit ? Breakdown{} : first_zero(diagonal<const T>(a.matrix)))
    return zero;
  solve_left(a, b);
  return std::nullopt;
}

AOCL_INSTANTIATE_FUNCTION(solve_triangular);

}  // namespace aocl::flame
