// The elementwise kernels against plain loops, on rows that touch pages which cannot be read.
#include "array/elementwise.hpp"

#include <cmath>
#include <random>

#include "check.hpp"
#include "core/arithmetic.hpp"
#include "guarded.hpp"

namespace {

using namespace aocl;
using array::Operator;
using array::View;

/// Halves and quarters, on which all arithmetic but division is exact.
template <Scalar T>
View random_matrix(const test::Guarded& memory, Index rows, Index columns, std::mt19937& random) {
  T* data = memory.place<T>(rows * columns, random() % 2 == 0);
  for (Index i = 0; i < rows * columns * parts<T>; ++i)
    reinterpret_cast<Real<T>*>(data)[i] = static_cast<Real<T>>(random() % 16) / 2 - Real<T>(3.75);
  switch (random() % 4) {
    case 0: return array::view_of(data, {{rows, 1}, {columns, rows}});
    case 1: return array::view_of(data, {{rows, random() % 2 == 0}, {columns, 0}});
    default: return array::view_of(data, {{rows, columns}, {columns, 1}});
  }
}

template <class T>
T element_of_matrix(const View& matrix, Index i, Index j) {
  return static_cast<T*>(matrix.data)[i * matrix.axes[0].stride + j * matrix.axes[1].stride];
}

template <Scalar T>
bool comes_before(T x, T y) {
  return std::pair(std::real(x), std::imag(x)) < std::pair(std::real(y), std::imag(y));
}

template <Scalar T>
Complex128 plain_result(Operator name, T x, T y, T z) {
  switch (name) {
    case Operator::add: return x + y;
    case Operator::sub: return x - y;
    case Operator::mul: return x * y;
    case Operator::div: return x / y;
    case Operator::neg: return -x;
    case Operator::abs: return std::abs(x);
    case Operator::square: return x * x;
    case Operator::conj: return conjugate(x);
    case Operator::minimum: return std::min(x, y, comes_before<T>);
    case Operator::maximum: return std::max(x, y, comes_before<T>);
    case Operator::clip: return std::min(std::max(x, y, comes_before<T>), z, comes_before<T>);
    case Operator::gt: return comes_before(y, x);
    case Operator::ge: return !comes_before(x, y);
    case Operator::lt: return comes_before(x, y);
    case Operator::le: return !comes_before(y, x);
    case Operator::eq: return x == y;
    case Operator::ne: return x != y;
    default: return x != T(0) ? y : z;
  }
}

}  // namespace

TEST(elementwise_kernels_stay_within_their_arrays) {
  constexpr Index most = 70;
  const test::Guarded memory[]{test::Guarded(most * most * 16), test::Guarded(most * most * 16),
                               test::Guarded(most * most * 16), test::Guarded(most * most * 16)};
  std::mt19937 random(1);
  test::for_each_target_and_type([&]<Scalar T>() {
    for (Index columns = 1; columns <= most; ++columns) {
      const Index rows = columns % 23 == 0 ? most : 1 + columns % 3;
      const View x = random_matrix<T>(memory[0], rows, columns, random);
      const View y = random_matrix<T>(memory[1], rows, columns, random);
      const View z = random_matrix<T>(memory[2], rows, columns, random);
      const std::array inputs{&x, &y, &z};
      const auto check = [&]<class Result>(Operator name, Result /*type*/) {
        auto* data = memory[3].place<Result>(rows * columns, true);
        const View out = array::view_of(data, {{rows, columns}, {columns, 1}});
        CHECK(array::apply(name, x.element, std::span(inputs).first(array::inputs_of(name)), out));
        for (Index at = 0; at < rows * columns; ++at) {
          const auto of = [&](const View& each) {
            return element_of_matrix<T>(each, at / columns, at % columns);
          };
          const Complex128 expected = plain_result(name, of(x), of(y), of(z));
          if constexpr (Scalar<Result>) {
            const double bound = 4 * std::numeric_limits<Real<T>>::epsilon() * std::abs(expected);
            CHECK(std::abs(Complex128(data[at]) - expected) <= bound);
          } else {
            CHECK(data[at].byte == expected.real());
          }
        }
      };
      for (int code = 0; code <= static_cast<int>(Operator::where); ++code) {
        const auto name = static_cast<Operator>(code);
        if (name >= Operator::gt && name <= Operator::ne) {
          check(name, array::Boolean{});
        } else if (name == Operator::abs) {
          check(name, Real<T>{});
        } else {
          check(name, T{});
        }
      }
      CHECK(array::all_close(dtype_of<T>, x, x, {0, 0, false}));
      CHECK(array::all_close(dtype_of<T>, x, y, {0, 11, false}));
    }
  });
}
