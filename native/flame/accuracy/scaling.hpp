// Changes of units: rows and columns times powers of two, which costs no digit.
#pragma once

#include <bit>

#include "flame/accuracy/sizes.hpp"

namespace aocl::flame {

/// Of a power of two. The power itself may be out of range.
using Exponent = std::int32_t;

/// That of the leading bit; 0 for a number that has none.
template <std::floating_point R>
Exponent exponent_of(R x) {
  return x > 0 && std::isfinite(x) ? std::ilogb(x) : 0;
}

/// x 2^exponent
template <Scalar T>
AOCL_INLINE T shifted(T x, Index exponent) {
  using R = Real<T>;
  using Bits = std::conditional_t<sizeof(R) == 4, std::int32_t, std::int64_t>;
  constexpr Index bias = std::numeric_limits<R>::max_exponent - 1;
  if (exponent > -bias && exponent <= bias)
    return x * std::bit_cast<R>(static_cast<Bits>(exponent + bias)
                                << (std::numeric_limits<R>::digits - 1));
  const auto far = static_cast<int>(smaller(larger(exponent, -4 * bias), 4 * bias));
  if constexpr (ComplexScalar<T>) {
    return {std::ldexp(x.real(), far), std::ldexp(x.imag(), far)};
  } else {
    return std::ldexp(x, far);
  }
}

/// Element (i, j) is to be multiplied by 2^(rows[i] + cols[j] + all). A list that is null is zeros.
struct Shifts {
  const Exponent* rows = nullptr;
  const Exponent* cols = nullptr;
  Index all = 0;
};

/// Copies a part to the same places in `to`, which may be that matrix itself.
template <Scalar T>
void copy_shifted(ConstBanded<T> from, Matrix<T> to, Shifts shifts);

/// Finds exponents with which the rows and columns of a finite A have sums near 1. `work` has the
/// shape of A.
template <Scalar T>
void find_units(ConstBanded<T> a, const Matrix<T>& work, Exponent* rows, Exponent* cols);

}  // namespace aocl::flame
