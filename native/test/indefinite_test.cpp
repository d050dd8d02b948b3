// Bunch and Kaufman's factorization, judged by the residuals of its solves.
#include "check.hpp"
#include "dense.hpp"
#include "flame/ldl/ldl.hpp"
#include "guarded.hpp"

using namespace aocl;
using namespace aocl::test;

namespace {

/// The other triangle is NaN. A small diagonal calls for blocks of order 2.
template <Scalar T>
void check_ldl(Index n, bool upper, bool hermitian, bool by_rows, Real<T> on_diagonal) {
  Dense<T> full(n, n);
  const Guarded memory(n * n * bytes_of<T>);
  flame::Matrix<T> a = column_major(memory.place<T>(n * n, !upper), n, n, n);
  if (by_rows) a = a.transposed();
  for (Index j = 0; j < n; ++j) {
    for (Index i = j; i < n; ++i) {
      const T x = i > j ? random_number<T>() : on_diagonal * random_number<T>();
      full(i, j) = i == j && hermitian ? T{std::real(x)} : x;
      full(j, i) = conjugate_if(hermitian, full(i, j));
      (upper ? a(i, j) : a(j, i)) = std::numeric_limits<Real<T>>::quiet_NaN();
      (upper ? a(j, i) : a(i, j)) = upper ? full(j, i) : full(i, j);
    }
  }
  std::vector<flame::Pivot> pivots(n);
  const flame::Ldl<T> ldl(a, upper, hermitian, pivots.data());
  CHECK(!flame::factor_ldl(ldl));
  for (const Index sides : {1, 3}) {
    Dense<T> b = test::random_matrix<T>(n, sides);
    Dense<T> x = b;
    flame::solve_ldl<T>(ldl, x.view());
    CHECK(distance(product(full.view(), x.view()).view(), b.view()) <=
          std::sqrt(n + 4) * eps<T> * size_of(full.view()) * size_of(x.view()));
  }
}

}  // namespace

TEST(indefinite_systems_are_solved_from_either_triangle_in_either_layout) {
  for_each_target_and_type([]<class T>() {
    for (const Index n : {1, 2, 15, 17, 32, 75}) {
      for (int form = 0; form < 8; ++form) {
        for (const Real<T> on_diagonal : {0x1p-20F, 1.0F, 4.0F})
          check_ldl<T>(n, (form & 1) != 0, (form & 2) != 0, (form & 4) != 0, on_diagonal);
      }
    }
  });
}
