// [[1, 2], [3, 4]] times [[5, 6], [7, 8]] in C++. The element type picks the routine.
//   c++ product.cpp $(aocl config --cflags --libs)
#include <iostream>
#include <vector>

#include "aocl.hpp"

int main() {
  const std::vector<double> a{1, 2, 3, 4};
  const std::vector<double> b{5, 6, 7, 8};
  std::vector<double> c(4);

  aocl::blas::gemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, 2, 2, 2, 1.0, a.data(), 2, b.data(),
                   2, 0.0, c.data(), 2);
  std::cout << c[0] << ' ' << c[1] << '\n' << c[2] << ' ' << c[3] << '\n';
}
