#include "flame/checked/determinant.hpp"

#include <numbers>

#include "flame/accuracy/limits.hpp"

namespace aocl::flame {
namespace {

/// Moves powers of two from x to the exponent, so that two such numbers can be multiplied.
template <class Wide>
AOCL_INLINE Wide moderated(Wide x, Index& exponent) {
  const double size = larger_part(x);
  if (size > 0x1p-256 && size < 0x1p256) return x;
  exponent += exponent_of(size);
  return shifted(x, -exponent_of(size));
}

}  // namespace

template <Scalar T>
void Determinant<T>::multiply(Wide factor) {
  factor = moderated(factor, exponent_);
  // Real numbers stay so beside an infinity.
  const bool is_real = std::imag(factor) == 0 && std::imag(fraction_) == 0;
  fraction_ = moderated<Wide>(
      is_real ? std::real(fraction_) * std::real(factor) : times(fraction_, factor), exponent_);
}

/// det [a b'; b c] = b b' ((a / b) (c / b') - 1), where b' is b or its conjugate.
template <Scalar T>
void Determinant<T>::multiply_by_block(const Matrix<T>& block, bool hermitian) {
  Determinant beside;
  Determinant along;
  for (const Index k : {0, 1}) {
    const Wide b = conjugate_if(hermitian && k == 1, block(1, 0));
    along.multiply(block(k, k));
    beside.multiply(b);
    multiply(b);
  }
  multiply(shifted(along.fraction_ / beside.fraction_, along.exponent_ - beside.exponent_) - 1.0);
}

template <Scalar T>
Determinant<T>::Determinant(const Checked<T>& system) {
  const bool is_scaled = system.report.is_scaled != 0;
  const Factored<T>& f = is_scaled ? system.scaled.factors : system.plain;
  const Matrix<T>& a = f.a.matrix;
  double sign = 1;
  for (Index k = 0; k < a.rows; ++k) {
    if (f.structure == Structure::general) {
      sign *= f.pivots[k] == k + 1 ? 1 : -1;
    } else if (f.structure == Structure::positive_definite) {
      multiply(a(k, k));
    } else if (f.pivots[k] < 0) {
      multiply_by_block(a.from(k, k), f.structure == Structure::hermitian);
      ++k;
      continue;
    }
    multiply(a(k, k));
  }
  fraction_ = sign * (f.structure == Structure::hermitian ? std::real(fraction_) : fraction_);
  for (Index k = 0; is_scaled && k < a.rows; ++k)
    exponent_ -= Index{system.scaled.rows[k]} + system.scaled.cols[k];
}

/// Adding 0 takes the sign from a zero.
template <Scalar T>
T Determinant<T>::value() const {
  return static_cast<T>(shifted(fraction_, exponent_)) + T{0};
}

template <Scalar T>
bool Determinant<T>::underflows() const {
  const Real<T> least = std::numeric_limits<Real<T>>::denorm_min() / std::sqrt(epsilon<T>);
  const T rounded = value();
  return larger_part(rounded) < least && shifted(Wide{rounded}, -exponent_) != fraction_;
}

template <Scalar T>
T Determinant<T>::sign() const {
  return fraction_ == Wide{0} ? T{0} : static_cast<T>(fraction_ / modulus(fraction_)) + T{0};
}

template <Scalar T>
Real<T> Determinant<T>::log_modulus() const {
  // Within the range, one logarithm is more accurate than a sum of two.
  const Index near = std::abs(exponent_) < 512 ? exponent_ : 0;
  return static_cast<Real<T>>(std::log(shifted(modulus(fraction_), near)) +
                              static_cast<double>(exponent_ - near) * std::numbers::ln2);
}

#define AOCL_INSTANTIATE(T) template class Determinant<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
