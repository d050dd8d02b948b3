// LAPACK on arrays that touch guard pages, through the calls that every language shares. Run under
// the sanitizers, this is also what exercises the algorithms there.
#include <algorithm>
#include <cstdlib>
#include <thread>
#include <vector>

#include "check.hpp"
#include "flame/scratch.hpp"
#include "generated/flame_calls.hpp"
#include "guarded.hpp"

using namespace aocl;
using namespace aocl::call;

namespace {

thread_local int allocations = 0;

template <Scalar T>
class Problems {
  using R = Real<T>;

 public:
  Problems(Layout layout, Uplo uplo, bool at_end)
      : layout_(static_cast<Index>(layout)), uplo_(static_cast<Index>(uplo)), at_end_(at_end) {}

  /// Calls `run(call)` with each routine in turn.
  template <class Run>
  void each(Index m, Index n, const Run& run) {
    const auto a = [&](Index rows, Index cols) { return matrix(0, rows, cols); };
    const auto b = [&](Index rows) { return matrix(1, rows, m); };
    const auto ld = [&](Index rows, Index cols) { return larger(by_rows() ? cols : rows, 1); };
    const auto given = []<class U>(Array<U> array) { return Array<const U>{array.data}; };
    const Array<int> pivots{memory_[2].template place<int>(n, at_end_)};
    const Index k = smaller(m, n);
    const Array<T> tau{memory_[3].template place<T>(k, at_end_)};
    const Index ldb = ld(n, m);
    const Index width = smaller(m, n) / 2;
    const auto no_transpose = static_cast<Index>(Transpose::no_transpose);

    run([&] { return checked_getrf<T>(layout_, m, n, a(m, n), ld(m, n), pivots); });
    run([&] { return checked_gesv<T>(layout_, n, m, a(n, n), n, pivots, b(n), ldb); });
    run([&] { return checked_getri<T>(layout_, n, a(n, n), n, given(pivots)); });
    run([&] { return checked_posv<T>(layout_, uplo_, n, m, a(n, n), n, b(n), ldb); });
    run([&] { return checked_potri<T>(layout_, uplo_, n, a(n, n), n); });
    run([&] { return checked_sysv<T>(layout_, uplo_, n, m, hollow(n), n, pivots, b(n), ldb); });
    run([&] { return checked_sytri<T>(layout_, uplo_, n, last_, n, given(pivots)); });
    run([&] {
      Index rank = 0;
      return checked_pstrf<T>(layout_, uplo_, n, a(n, n), n, pivots, rank, -1);
    });
    run([&] {
      const Index height = 3 * width + 1;
      return checked_gbsv<T>(layout_, n, width, width, m, a(height, n), ld(height, n), pivots, b(n),
                             ldb);
    });
    run([&] {
      const auto band = a(width + 1, n);
      const Index diagonal = uplo_ == static_cast<Index>(Uplo::lower) ? 0 : width;
      for (Index j = 0; j < n; ++j)
        band.data[by_rows() ? diagonal * n + j : diagonal + j * (width + 1)] = heavy(4 * n);
      return checked_pbsv<T>(layout_, uplo_, n, width, m, band, ld(width + 1, n), b(n), ldb);
    });
    run([&] { return checked_ppsv<T>(layout_, uplo_, n, m, packed(n), b(n), ldb); });
    for (const auto factor :
         {checked_geqrf<T>, checked_gelqf<T>, checked_geqlf<T>, checked_gerqf<T>})
      run([&] { return factor(layout_, m, n, a(m, n), ld(m, n), tau, nullptr); });
    run([&] {
      if constexpr (ComplexScalar<T>) {
        return checked_ungrq<T>(layout_, k, n, k, a(k, n), ld(k, n), given(tau));
      } else {
        return checked_orgrq<T>(layout_, k, n, k, a(k, n), ld(k, n), given(tau));
      }
    });
    const Index longer = larger(m, n);
    run([&] {
      return checked_gels<T>(layout_, no_transpose, m, n, m, a(m, n), ld(m, n), b(longer),
                             ld(longer, m));
    });
    run([&] {
      Index rank = 0;
      std::fill_n(pivots.data, n, 0);
      return checked_gelsy<T>(layout_, m, n, m, a(m, n), ld(m, n), b(longer), ld(longer, m), pivots,
                              0.9F, rank);
    });
    run([&] {
      std::vector<R> reals(2 * n + 2);
      const Array<R> rows{reals.data()};
      std::vector<T> factors(n * n + n);
      Index equed = 0;
      R rcond = 0;
      R growth = 0;
      return checked_gesvx<T>(layout_, static_cast<Index>(Fact::equilibrate), no_transpose, n, 1,
                              a(n, n), n, {factors.data()}, n, pivots, equed, rows, {rows.data + n},
                              matrix(1, n, 1), ld(n, 1), {factors.data() + n * n}, ld(n, 1), rcond,
                              {rows.data + 2 * n}, {rows.data + 2 * n + 1}, growth);
    });
  }

 private:
  bool by_rows() const { return layout_ == static_cast<Index>(Layout::row_major); }
  static T heavy(Index weight) { return static_cast<R>(weight); }

  /// Random, with a diagonal that makes it positive definite from either triangle.
  Array<T> matrix(int which, Index rows, Index cols) {
    T* data = memory_[which].template place<T>(rows * cols, at_end_);
    for (Index i = 0; i < rows * cols; ++i) {
      state_ = state_ * 48271 % 2147483647;
      data[i] = static_cast<R>(state_) / 0x1p30F - 1;
    }
    for (Index i = 0; i < rows && rows == cols; ++i) data[i * (rows + 1)] = heavy(rows + 1);
    return {data};
  }

  /// Its factorization needs blocks of order 2.
  Array<T> hollow(Index n) {
    last_ = matrix(0, n, n);
    for (Index i = 0; i < n; ++i) last_.data[i * (n + 1)] = R{0.01F};
    return last_;
  }

  Array<T> packed(Index n) {
    const Array<T> array = matrix(0, n * (n + 1) / 2, 1);
    const bool shrinks = (uplo_ == static_cast<Index>(Uplo::lower)) != by_rows();
    for (Index j = 0; j < n; ++j)
      array.data[shrinks ? j * n - j * (j - 1) / 2 : j * (j + 3) / 2] = heavy(n + 1);
    return array;
  }

  static constexpr Index capacity = 1 << 26;
  test::Guarded memory_[4]{test::Guarded(capacity), test::Guarded(capacity),
                           test::Guarded(capacity), test::Guarded(capacity)};
  Index layout_;
  Index uplo_;
  bool at_end_;
  Index state_ = 1;
  Array<T> last_{};
};

}  // namespace

// The linker sends every call of aligned_alloc here.
// NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" void* __real_aligned_alloc(std::size_t alignment, std::size_t bytes);
extern "C" void* __wrap_aligned_alloc(std::size_t alignment, std::size_t bytes) {
  ++allocations;
  return __real_aligned_alloc(alignment, bytes);
}
// NOLINTEND(bugprone-reserved-identifier)

TEST(lapack_stays_inside_arrays_that_touch_guard_pages) {
  test::for_each_target_and_type([]<class T>() {
    for (int variant = 0; variant < 4; ++variant) {
      configure([&](Choices& chosen) {
        chosen.panel_width = variant == 1 || variant == 2 ? std::optional(3) : std::nullopt;
      });
      Problems<T> problems(variant < 2 ? Layout::row_major : Layout::column_major,
                           variant % 2 == 0 ? Uplo::lower : Uplo::upper, variant != 2);
      for (const Index m : {1, 3, 8, 17, 41}) {
        for (const Index n : {1, 2, 8, 9, 33, 50})
          problems.each(m, n, [](const auto& call) { CHECK(call() == 0); });
      }
    }
  });
}

/// So a failed allocation leaves the arrays as they were.
TEST(lapack_allocates_once_before_it_writes) {
  for (const Layout layout : {Layout::row_major, Layout::column_major}) {
    Problems<double> problems(layout, layout == Layout::row_major ? Uplo::lower : Uplo::upper,
                              true);
    for (const auto& [m, n] : {std::pair{5, 12}, {100, 90}, {1100, 30}, {30, 500}, {420, 400}}) {
      problems.each(m, n, [](const auto& call) {
        // A new thread has no memory left over from earlier calls.
        std::thread([&] { CHECK(call() == 0 && allocations <= 1); }).join();
      });
    }
  }
}

TEST(lapack_reserves_memory_in_proportion_to_the_order) {
  configure([](Choices& chosen) { chosen.threads = 1; });
  CHECK(flame::scratch_bytes<double>(100'000, 100'000) < Index{100'000} * 10 * max_panel_width * 8);
}
