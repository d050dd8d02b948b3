// What JavaScript cannot arrange: guard pages, and a look at the partition. The numerical tests are
// in packages/blis/test.
#include "blis/level3/gemm.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "blis/level3/blocked_product.hpp"
#include "blis/level3/gemm_plan.hpp"
#include "blis/level3/scratch.hpp"
#include "blis/level3/triangular_block.hpp"
#include "check.hpp"
#include "core/threads/partition.hpp"
#include "generated/tuned/small_product.hpp"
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

TEST(no_plan_needs_more_scratch_than_is_reserved) {
  test::for_each_target_and_type([]<class T>() {
    const Settings& now = settings();
    const auto& kernels = blis::gemm_kernels<T>(now.target);
    const BlockSizes& sizes = now.blocks_for<T>();
    constexpr Index sides[]{1, 7, 48, 49, 300, 512, 5000, 200'000};
    for (const Index m : sides) {
      for (const Index n : sides) {
        for (const Index k : sides) {
          const Operand<T> a{column_major<const T>(nullptr, m, k, m)};
          const Operand<T> b{column_major<const T>(nullptr, k, n, k)};
          const Index reserved = blis::blas_scratch_bytes<T>(std::max({m, n, k}));
          for (const auto& plan : {blis::plan_gemm(sizes, a, b), blis::plain_plan(sizes, k, true)})
            CHECK(blis::BlockedProduct<T>(kernels, plan, m, n, true).scratch_size() * bytes_of<T> <=
                  reserved);
        }
      }
    }
    const blis::TriangularBlock<T> widest(now.target, true, sizes.kc + kernels.tile_cols);
    CHECK(widest.scratch_size() <= blis::TriangularBlock<T>::most_scratch(sizes));
  });
}

// Whether helpers come depends on timing, so each product is repeated until they do.
TEST(small_products_have_the_same_bits_on_threads) {
  test::for_each_target_and_type([]<class T>() {
    configure([](Choices& chosen) { chosen.threads = 3; });
    constexpr Index ld = 120;
    std::vector<T> x(ld * ld);
    for (Index i = 0; i < ld * ld * parts<T>; ++i)
      reinterpret_cast<Real<T>*>(x.data())[i] = static_cast<Real<T>>(std::sin(i));
    int shared = 0;
    int worth_sharing = 0;
    for (Index n = 33; n <= 112; ++n) {
      const Index k =
          smaller(112, tuned::small_product::most_volume / (bytes_of<T> * parts<T> * n * n));
      const Operand<T> a{column_major<const T>(x.data(), n, k, ld)};
      const Operand<T> b{column_major<const T>(x.data() + 1, k, n, ld), n % 2 == 0};
      const T alpha = n % 5 == 0 ? T{1} : x[n];
      const T beta = n % 3 == 2 ? x[k] : T(n % 3);
      std::vector<T> alone = x, together = x;
      blis::gemm(alpha, a, b, beta, column_major(alone.data(), n, n, ld));
      const blis::Product<T> product{alpha, a, b, beta, column_major(together.data(), n, n, ld)};
      bool is_done = false;
      const bool may_share = blis::path_of(settings(), blis::Caller::user, alpha, a, b,
                                           product.c) == blis::GemmPath::direct_on_threads;
      for (int attempt = 0; may_share && attempt < 100 && !is_done; ++attempt)
        is_done = blis::try_sharing_small(settings(), product);
      shared += is_done ? 1 : 0;
      const Index time = blis::microseconds_for(blis::gemm_kernels<T>(settings().target), n, n, k);
      worth_sharing += blis::threads_that_pay(time, 3) > 1 ? 1 : 0;
      // What is over too soon for threads, as all is with AVX-512, is divided here as they would.
      const Division columns{n, 1, 3};
      for (Index part = 0; part < 3 && !is_done; ++part) {
        const auto [first, size] = columns[part];
        blis::gemm(alpha, a, {column_major<const T>(b.data + first * ld, k, size, ld), n % 2 == 0},
                   beta, column_major(together.data() + first * ld, n, size, ld));
      }
      CHECK(together == alone);
    }
    CHECK((shared > 0) == (worth_sharing > 0));
  });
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
  const auto covers = [](const Division& division) {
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
