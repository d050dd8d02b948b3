// LAPACK on arrays that touch guard pages, through the calls that every language shares. Run under
// the sanitizers, this is also what exercises the algorithms there.
#include "flame/flame.hpp"

#include <thread>

#include "allocations.hpp"
#include "check.hpp"
#include "lapack_problems.hpp"

using namespace aocl;
using namespace aocl::call;

TEST(lapack_stays_inside_arrays_that_touch_guard_pages) {
  test::for_each_target_and_type([]<class T>() {
    const auto succeeds = [](const auto& call) { CHECK(call() == 0); };
    for (int variant = 0; variant < 4; ++variant) {
      configure([&](Choices& chosen) {
        chosen.panel_width = variant == 1 || variant == 2 ? std::optional(3) : std::nullopt;
      });
      Problems<T> problems(variant < 2 ? Layout::row_major : Layout::column_major,
                           variant % 2 == 0 ? Uplo::lower : Uplo::upper, variant != 2);
      for (const Index m : {1, 3, 8, 17, 41}) {
        for (const Index n : {1, 2, 8, 9, 33, 50}) problems.each(m, n, succeeds);
        for (const Index n : {2, 33}) problems.each_svd(m, n, succeeds);
        problems.each_eigenproblem(m, succeeds);
      }
    }
  });
}

constexpr auto allocates_once = [](const auto& call) {
  // A new thread has no memory left over from earlier calls.
  std::thread([&] { CHECK(call() == 0 && test::allocations <= 1); }).join();
};

/// So a failed allocation leaves the arrays as they were.
TEST(lapack_allocates_once_before_it_writes) {
  for (const Layout layout : {Layout::row_major, Layout::column_major}) {
    Problems<double> problems(layout, layout == Layout::row_major ? Uplo::lower : Uplo::upper,
                              true);
    for (const auto& [m, n] : {std::pair{5, 12}, {100, 90}, {1100, 30}, {30, 500}, {420, 400}}) {
      problems.each(m, n, allocates_once);
      problems.each_svd(m, n, allocates_once);
    }
    for (const Index n : {5, 30, 260}) problems.each_eigenproblem(n, allocates_once);
  }
}

/// With small blocks the BLAS reserves little, so its share cannot hide what an algorithm forgets.
TEST(lapack_reserves_enough_beside_small_blocks) {
  for (const std::optional<int> width : {std::optional<int>{}, {3}, {20}}) {
    configure([&](Choices& chosen) {
      chosen.threads = 1;
      chosen.panel_width = width;
      chosen.blocks.fill({.mc = 8, .kc = 8, .nc = 8});
    });
    Problems<Complex64> problems(Layout::row_major, Uplo::lower, true);
    for (const auto& [m, n] : {std::pair{3, 4}, {20, 33}, {50, 45}, {130, 12}}) {
      problems.each(m, n, allocates_once);
      problems.each_svd(m, n, allocates_once);
      problems.each_eigenproblem(n, allocates_once);
    }
  }
}

TEST(lapack_reserves_memory_in_proportion_to_the_order) {
  configure([](Choices& chosen) { chosen.threads = 1; });
  constexpr Index n = 100'000;
  constexpr Index panels = n * 4 * max_panel_width * bytes_of<double>;
  for (const flame::Scratch& scratch :
       {flame::lu_scratch<double>(n, n), flame::cholesky_scratch<double>(n),
        flame::qr_scratch<double>(n, n), flame::general_scratch<double>(n),
        flame::hermitian_scratch<double>(n, true, flame::Method::qr_iteration),
        flame::hermitian_scratch<double>(n, false, flame::Method::divide_and_conquer),
        flame::svd_scratch<double>(n, n, flame::SingularVectors::none,
                                   flame::Method::divide_and_conquer),
        flame::svd_scratch<double>(n, n, flame::SingularVectors::apart,
                                   flame::Method::qr_iteration)})
    CHECK(flame::bytes_to_reserve<double>(scratch) < panels);
  // Two stages keep two triangles of reflectors. The reference's gesdd asks for over 3 n².
  CHECK(flame::bytes_to_reserve<double>(flame::svd_scratch<double>(
            n, n, flame::SingularVectors::apart, flame::Method::divide_and_conquer)) <
        panels + 5 * n * n / 4 * bytes_of<double>);
}
