#include <aocl.hpp>
#include <iostream>

int main() {
  namespace lapack = aocl::lapack;
  float a[] = {1, 3, 2, 2};
  float b[] = {7, 6};
  int pivots[2];
  std::cout << lapack::gesv(LAPACK_ROW_MAJOR, 2, 1, a, 2, pivots, b, 1) << ' ' << b[1] << ' ';

  std::complex<double> z[4];
  lapack::laset(LAPACK_COL_MAJOR, 'A', 2, 2, std::complex<double>(3, 4), 1.0, z, 2);
  std::cout << z[1] << ' ' << lapack::lange(LAPACK_COL_MAJOR, '1', 2, 2, z, 2) << ' '
            << lapack::lamch<float>('N') << '\n';
}
