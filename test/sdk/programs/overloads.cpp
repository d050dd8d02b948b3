// Calls overloads that differ in how their scalars and values cross to C.
#include <array>
#include <iostream>

#include "aocl.hpp"

int main() {
  namespace blas = aocl::blas;
  using Complex = std::complex<double>;
  std::array<Complex, 2> x{{{1, 2}, {3, 4}}};
  const std::array<Complex, 2> y{{{5, 6}, {7, 8}}};
  const std::array<float, 2> sides{3, 4};
  std::cout << blas::dotc(2, x.data(), 1, y.data(), 1) << ' ' << blas::nrm2(2, sides.data(), 1)
            << ' ' << blas::iamax(2, x.data(), 1) << ' ';

  blas::scal(1, 2.0, x.data(), 1);
  std::cout << x[0] << ' ';
  x[0] = 1;
  blas::scal(1, Complex(0, 2), x.data(), 1);
  std::cout << x[0] << ' ';

  double a = 3;
  double b = 4;
  double c = 0;
  double s = 0;
  blas::rotg(a, b, c, s);
  std::cout << a << ' ' << c << '\n';
}
