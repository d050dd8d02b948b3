// Determinants from factors: the product of the pivots, kept in range by powers of two.
#pragma once

#include "flame/checked/checked.hpp"

namespace aocl::flame {

template <Scalar T>
class Determinant {
 public:
  /// Of a general, symmetric or Hermitian matrix.
  explicit Determinant(const Checked<T>& system);

  T value() const;
  /// Whether `value` is so near 0 that it has lost more than half its digits.
  bool underflows() const;
  /// The determinant is `sign` times the exponential of `log_modulus`.
  T sign() const;
  Real<T> log_modulus() const;

 private:
  using Wide = std::conditional_t<ComplexScalar<T>, Complex128, double>;

  Determinant() = default;
  void multiply(Wide factor);
  void multiply_by_block(const Matrix<T>& block, bool hermitian);

  /// It is this times 2^exponent.
  Wide fraction_ = 1;
  Index exponent_ = 0;
};

}  // namespace aocl::flame
