// What JavaScript cannot arrange: guard pages, and a look at the partition. The numerical tests are
// in packages/blis/test.
#include <algorithm>

#include "blis/partition.hpp"
#include "blis/strassen.hpp"
#include "check.hpp"
#include "guarded.hpp"

using namespace aocl;

namespace {

template <Scalar T>
void multiply_beside_guards(Index m, Index n, Index k, bool a_by_rows, bool b_by_rows,
                            bool at_end) {
  static const test::Guarded a_memory(1 << 21);
  static const test::Guarded b_memory(1 << 21);
  static const test::Guarded c_memory(1 << 21);
  const auto ones = [&](const test::Guarded& memory, Index rows, Index cols, bool by_rows) {
    T* data = memory.place<T>(rows * cols, at_end);
    std::fill_n(data, rows * cols, T{1});
    return MatrixView<T>{data, rows, cols, by_rows ? cols : 1, by_rows ? 1 : rows};
  };
  const auto c = ones(c_memory, m, n, false);
  blis::gemm_as_chosen<T>(T{1}, {ones(a_memory, m, k, a_by_rows)},
                          {ones(b_memory, k, n, b_by_rows)}, T{1}, c);
  CHECK(std::count(c.data, c.data + m * n, T(k + 1)) == m * n);
}

template <Scalar T>
void sweep_beside_guards() {
  for (int variant = 0; variant < 8; ++variant) {
    const auto multiply = [&](Index m, Index n, Index k) {
      multiply_beside_guards<T>(m, n, k, (variant & 1) != 0, (variant & 2) != 0,
                                (variant & 4) != 0);
    };
    for (Index m = 1; m <= 50; ++m) {
      for (Index n = 1; n <= 9; ++n) multiply(m, n, 1 + (m + n) % 19);
      multiply(m, 113 + m % 8, 20 + m);
      multiply(113 + m, m, 33);
    }
    multiply(199, 5, 513);
    multiply(5, 199, 513);
    multiply(1543, 51, 7);
  }
}

}  // namespace

TEST(gemm_stays_inside_arrays_that_touch_guard_pages) {
  test::for_each_target_and_type([]<class T>() { sweep_beside_guards<T>(); });
}

TEST(strassen_stays_inside_arrays_of_odd_sizes) {
  configure([](Choices& chosen) { chosen.strassen_from = 3; });
  test::for_each_target_and_type([]<class T>() {
    for (int variant = 0; variant < 8 * 9; ++variant) {
      multiply_beside_guards<T>(3 + variant / 8, 12 - variant / 8, 5 + variant % 7,
                                (variant & 1) != 0, (variant & 2) != 0, (variant & 4) != 0);
    }
  });
}

TEST(partition_covers_the_output_once_with_no_empty_piece) {
  const auto covers = [](const blis::Division& division) {
    Index next = 0;
    for (Index part = 0; part < division.parts; ++part) {
      const auto [first, size] = division[part];
      CHECK(first == next && first % division.unit == 0 && size > 0 && size <= division.largest());
      next += size;
    }
    return next == division.length;
  };
  for (const Index threads : {1, 2, 3, 7, 64}) {
    for (Index rows = 1; rows < 400; rows += 13) {
      for (Index cols = 1; cols < 400; cols += 17) {
        const blis::Grid grid = blis::partition(rows, 8, cols, 6, threads, rows);
        CHECK(grid.pieces() <= threads && covers(grid.rows) && covers(grid.cols));
      }
    }
  }
  CHECK(blis::partition(4096, 8, 4096, 6, 64, 256).pieces() >= 60);
}
