// LAPACK on arrays that touch guard pages, through the calls that every language shares. Run under
// the sanitizers, this is also what exercises the algorithms there.
#include <thread>

#include "allocations.hpp"
#include "check.hpp"
#include "flame/scratch.hpp"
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

/// So a failed allocation leaves the arrays as they were.
TEST(lapack_allocates_once_before_it_writes) {
  const auto allocates_once = [](const auto& call) {
    // A new thread has no memory left over from earlier calls.
    std::thread([&] { CHECK(call() == 0 && test::allocations <= 1); }).join();
  };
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

TEST(lapack_reserves_memory_in_proportion_to_the_order) {
  configure([](Choices& chosen) { chosen.threads = 1; });
  CHECK(flame::scratch_bytes<double>(100'000, 100'000) < Index{100'000} * 10 * max_panel_width * 8);
}
