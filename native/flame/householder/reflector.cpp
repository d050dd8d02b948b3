#include "flame/householder/reflector.hpp"

#include <algorithm>

#include "flame/blas.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {

template <Scalar T>
T make_reflector(T& alpha, const Vector<T>& x) {
  using R = Real<T>;
  if (x.size < short_vector) {
    R squares = 0;
    for (Index i = 0; i < x.size; ++i) squares += abs2(x[i]);
    if (is_easy_to_reflect(alpha, squares)) {
      const Reflection<T> found = reflection_for(alpha, squares);
      for (Index i = 0; i < x.size; ++i) x[i] = times(x[i], found.scale);
      alpha = found.beta;
      return found.tau;
    }
  }
  R length = x.size == 0 ? 0 : blis::norm<T>(x);
  if (length == 0 && std::imag(alpha) == 0) return 0;
  // v and tau do not depend on the scale, so an extreme problem is moved near 1 by a power of two.
  R unit = 1;
  if (!is_easy_to_reflect(alpha, length * length)) {
    const R largest = std::max({std::abs(std::real(alpha)), std::abs(std::imag(alpha)),
                                std::min(length, std::numeric_limits<R>::max())});
    unit = power_of_two_below(largest);
    rescale(whole(x.as_column()), unit, 1);
    length = blis::norm<T>(x);
  }
  const Reflection<T> found = reflection_for(alpha / unit, length * length);
  blis::scale(found.scale, x);
  alpha = found.beta * unit;
  return found.tau;
}

AOCL_INSTANTIATE_FUNCTION(make_reflector);

}  // namespace aocl::flame
