// Complex division for the rare numbers that the plain formula gets wrong.
#pragma once

namespace aocl::array {

struct ComplexParts {
  double re;
  double im;
};

/// (a + bi) / (c + di). Nothing overflows or underflows but the result. Zeros, infinities and NaN
/// give what they do in NumPy.
ComplexParts careful_quotient(double a, double b, double c, double d);

}  // namespace aocl::array
