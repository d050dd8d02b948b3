// The kernels for stores read with instructions that sanitizers do not see, so guard pages watch.
#include <algorithm>
#include <vector>

#include "array/copy.hpp"
#include "array/stack.hpp"
#include "blis/arrays/matrix_product.hpp"
#include "check.hpp"
#include "guarded.hpp"

using namespace aocl;

namespace {

template <Scalar T, class Stored>
void multiply_store_beside_guards(Index m, Index k, Index n, bool by_rows, bool at_end) {
  static const test::Guarded memory(1 << 16);
  const array::View a = array::view_of(memory.place<Stored>(m * k, at_end),
                                       {{m, by_rows ? k : 1}, {k, by_rows ? 1 : m}});
  array::fill(a, 2.0);
  const std::vector<T> b(k * n, T{1});
  std::vector<T> c(m * n);
  blis::multiply_matrices(a, array::view_of(column_major(b.data(), k, n, k)),
                          column_major(c.data(), m, n, m));
  CHECK(std::ranges::count(c, T(2 * k)) == m * n);
}

}  // namespace

TEST(products_stay_inside_stores_that_touch_guard_pages) {
  test::for_each_target_and_type([]<class T>() {
    for (Index m = 1; m <= 36 && !ComplexScalar<T>; ++m) {
      for (int variant = 0; variant < 20; ++variant) {
        const auto multiply = [&]<class Stored>(Stored) {
          multiply_store_beside_guards<T, Stored>(m, 37 - m, 1 + variant / 4, (variant & 1) != 0,
                                                  (variant & 2) != 0);
        };
        multiply(std::int8_t{});
        multiply(std::uint8_t{});
        multiply(array::Float16{});
        multiply(float{});
      }
    }
  });
}
