// Matrices in double precision with plain loops, to check the factorizations against.
#pragma once

#include <complex>
#include <random>
#include <vector>

#include "flame/views.hpp"

namespace aocl::test {

template <Scalar T>
struct Dense {
  Dense(Index rows, Index cols) : memory(rows * cols), rows_(rows), cols_(cols) {}

  flame::Matrix<T> view() { return column_major(memory.data(), rows_, cols_, rows_); }
  T& operator()(Index i, Index j) { return memory[i + j * rows_]; }

  std::vector<T> memory;

 private:
  Index rows_;
  Index cols_;
};

using Wide = std::complex<double>;

/// Each part is between -1 and 1.
template <Scalar T>
T random_number() {
  static std::minstd_rand engine;
  const auto part = [] { return static_cast<Real<T>>(engine()) / 0x1p30F - 1; };
  T x = part();
  if constexpr (ComplexScalar<T>) x.imag(part());
  return x;
}

template <Scalar T>
Dense<T> random_matrix(Index rows, Index cols) {
  Dense<T> a(rows, cols);
  for (T& x : a.memory) x = random_number<T>();
  return a;
}

template <Scalar T>
Dense<Wide> widened(const Operand<T>& a) {
  Dense<Wide> wide(a.rows, a.cols);
  for (Index j = 0; j < a.cols; ++j) {
    for (Index i = 0; i < a.rows; ++i) wide(i, j) = conjugate_if(a.conjugated, a(i, j));
  }
  return wide;
}

/// The operands are views or their adjoints, of any types.
Dense<Wide> product(const auto& left, const auto& right) {
  Dense<Wide> a = widened(flame::operand(left));
  Dense<Wide> b = widened(flame::operand(right));
  Dense<Wide> c(left.rows, right.cols);
  for (Index j = 0; j < right.cols; ++j) {
    for (Index l = 0; l < left.cols; ++l) {
      for (Index i = 0; b(l, j) != 0.0 && i < left.rows; ++i) c(i, j) += times(a(i, l), b(l, j));
    }
  }
  return c;
}

/// The Frobenius norm of A - B.
double distance(const auto& a, const auto& b) {
  double sum = 0;
  for (Index j = 0; j < a.cols; ++j) {
    for (Index i = 0; i < a.rows; ++i) sum += abs2(Wide(a(i, j)) - Wide(b(i, j)));
  }
  return std::sqrt(sum);
}

double size_of(const auto& a) {
  return distance(a, [](Index, Index) { return 0.0; });
}

template <Scalar T>
inline constexpr double eps = std::numeric_limits<Real<T>>::epsilon();

}  // namespace aocl::test
