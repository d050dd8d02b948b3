// Level 2 on bands and triangles, and triangles against a few vectors, compared with plain loops.
// Entries are small integers, so every result is exact. Whatever must not be read is NaN.
#include <limits>
#include <random>
#include <vector>

#include "call/blis.hpp"
#include "check.hpp"
#include "core/arithmetic.hpp"
#include "guarded.hpp"

using namespace aocl;

namespace {

template <Scalar T>
T small_integer() {
  static std::minstd_rand source;
  const auto part = [] { return static_cast<Real<T>>(static_cast<int>(source() % 5) - 2); };
  if constexpr (ComplexScalar<T>) {
    const Real<T> re = part();
    return {re, part()};
  } else {
    return part();
  }
}

template <Scalar T>
std::vector<T> small_integers(Index count) {
  std::vector<T> all(count);
  for (T& each : all) each = small_integer<T>();
  return all;
}

template <Scalar T>
VectorView<T> view_of(std::vector<T>& x) {
  return {x.data(), std::ssize(x), 1};
}

/// A band with a spare row in its storage. The main diagonal has ±1.
template <Scalar T>
struct StoredBand {
  StoredBand(Index rows, Index cols, Index below, Index above)
      : memory((below + above + 2) * cols, std::numeric_limits<Real<T>>::quiet_NaN()),
        band{memory.data() + above, rows, cols, below, above, below + above + 1, 0, false, false} {
    band.lower = above == 0;
    for_each([](Index i, Index j, T& entry) {
      entry = i == j ? T(i % 3 == 0 ? -1 : 1) : small_integer<T>();
    });
  }

  template <class Body>
  void for_each(const Body& body) const {
    for (Index j = 0; j < band.cols; ++j) {
      const Range rows = band.stored_rows(j);
      for (Index i = rows.first; i < rows.end(); ++i) body(i, j, *band.at(i, j));
    }
  }

  std::vector<T> times(const std::vector<T>& x) const {
    std::vector<T> y(band.transposed ? band.cols : band.rows);
    for_each([&](Index i, Index j, T entry) {
      if (band.transposed) std::swap(i, j);
      y[i] += i == j && band.unit ? x[j] : aocl::times(conjugate_if(band.conjugated, entry), x[j]);
    });
    return y;
  }

  std::vector<T> memory;
  blis::Band<T> band;
};

template <Scalar T>
void check_general_band(Index rows, Index cols, Index below, Index above) {
  StoredBand<T> a(rows, cols, below, above);
  for (const bool transposed : {false, true}) {
    a.band.transposed = transposed;
    a.band.conjugated = transposed == (below % 2 == 0);
    auto x = small_integers<T>(transposed ? rows : cols);
    auto y = a.times(x);
    blis::band_times_vector<T>(2, a.band.read_only(), view_of(x), -1, view_of(y));
    CHECK(y == a.times(x));
  }
}

template <Scalar T>
void check_triangular_band(Index n, Index diagonals, bool lower) {
  StoredBand<T> a(n, n, lower ? diagonals : 0, lower ? 0 : diagonals);
  auto x = small_integers<T>(n);
  std::vector<T> expected(n);
  a.for_each([&](Index i, Index j, T entry) {
    expected[i] += times(entry, x[j]);
    if (i != j) expected[j] += times(conjugate(entry), x[i]);
  });
  std::vector<T> y(n);
  blis::symmetric_times_vector<T>(true, 1, a.band.read_only(), view_of(x), 0, view_of(y));
  CHECK(y == expected);

  for (const int form : {0, 1, 2, 3}) {
    a.band.transposed = form % 2 == 1;
    a.band.conjugated = form == 1 || form == 2;
    a.band.unit = form >= 2;
    for (Index i = 0; a.band.unit && i < n; ++i) *a.band.at(i, i) = a.memory.back();
    y = x;
    blis::multiply_triangular_vector<T>(a.band.read_only(), view_of(y));
    CHECK(y == a.times(x));
    blis::solve_triangular_vector<T>(a.band.read_only(), view_of(y));
    CHECK(y == x);
  }
}

template <Scalar T>
void check_few_vectors(Index n, Index count, bool lower, bool transposed) {
  StoredBand<T> a(n, n, lower ? n - 1 : 0, lower ? 0 : n - 1);
  a.band.transposed = a.band.conjugated = transposed;
  const Operand<T> stored{a.band.block({0, n}, {0, n})};
  const blis::Triangle<T> triangle{transposed ? stored.adjoint() : stored, lower != transposed,
                                   false};
  const auto x = small_integers<T>(n * count);
  for (const bool by_rows : {false, true}) {
    std::vector<T> memory(n * count);
    const MatrixView<T> b{memory.data(), n, count, by_rows ? count : 1, by_rows ? 1 : n};
    copy<T>(column_major(x.data(), n, count, n), b);
    blis::multiply_triangular<T>(true, 2, triangle, b);
    const auto last = a.times({x.end() - n, x.end()});
    for (Index i = 0; i < n; ++i) CHECK(b(i, count - 1) == Real<T>{2} * last[i]);
    blis::solve_triangular<T>(true, 0.5, triangle, b, b);
    for (Index i = 0; i < n * count; ++i) CHECK(b(i % n, i / n) == x[i]);
  }
}

}  // namespace

TEST(bands_of_every_width_give_exact_results) {
  test::for_each_target_and_type([]<class T>() {
    for (Index k = 0; k <= 35; ++k) {
      for (const Index n : {1, 5, 37, 83}) {
        check_general_band<T>(n, n + k % 3 * 11, k, k / 2);
        check_general_band<T>(n + 50, n, k % 4, k);
        for (const bool lower : {false, true}) check_triangular_band<T>(n, k, lower);
      }
    }
    configure([](Choices& chosen) { chosen.threads = 3; });
    for (const auto& [n, k] : {std::pair{20'003, 2}, {5003, 41}, {1003, 801}}) {
      check_general_band<T>(n, n - 20, k, 3);
      for (const bool lower : {false, true}) check_triangular_band<T>(n, k, lower);
    }
  });
}

// The masks of a band must keep a NaN of x from the rows that its column does not reach.
TEST(a_nan_spreads_no_further_than_the_band) {
  test::for_each_target_and_type([]<class T>() {
    constexpr Index n = 120;
    for (const Index k : {1, 9, 30}) {
      StoredBand<T> a(n, n, k, k);
      for (const bool transposed : {false, true}) {
        a.band.transposed = transposed;
        auto x = small_integers<T>(n);
        x[53] = a.memory.back();
        std::vector<T> y(n);
        blis::band_times_vector<T>(1, a.band.read_only(), view_of(x), 0, view_of(y));
        for (Index i = 0; i < n; ++i) CHECK(std::isnan(abs1(y[i])) == (std::abs(i - 53) <= k));
      }
    }
  });
}

TEST(long_bands_have_the_same_bits_on_any_threads) {
  test::for_each_target_and_type([]<class T>() {
    constexpr Index n = 30'011;
    for (const Index k : {5, 21}) {
      const StoredBand<T> a(n, n, k, 0);
      auto x = small_integers<T>(n);
      for (T& each : x) each /= 7;
      const auto results = [&](int threads) {
        configure([&](Choices& chosen) { chosen.threads = threads; });
        auto y = x;
        blis::band_times_vector<T>(0.3, a.band.read_only(), view_of(x), 1, view_of(y));
        blis::symmetric_times_vector<T>(true, 0.3, a.band.read_only(), view_of(x), 1, view_of(y));
        return y;
      };
      const auto alone = results(1);
      // Helpers may come only after a few calls.
      for (int call = 0; call < 6; ++call) CHECK(results(3) == alone);
    }
  });
}

TEST(triangles_have_the_same_bits_at_any_alignment) {
  test::for_each_target_and_type([]<class T>() {
    // Columns of whole vectors, which are long enough to be aligned.
    constexpr Index n = 224;
    auto entries = small_integers<T>(n * n);
    for (T& each : entries) each /= 700;
    for (const Uplo uplo : {Uplo::lower, Uplo::upper}) {
      const auto results = [&](Index shift) {
        std::vector<T> moved(n * n + shift);
        std::copy(entries.begin(), entries.end(), moved.begin() + shift);
        const auto a =
            call::whole_triangle<const T>(&moved[shift], Layout::column_major, uplo, n, n, 0);
        std::vector<T> y(n);
        blis::symmetric_times_vector<T>(true, 0.3, a, {entries.data(), n, 1}, 0, view_of(y));
        for (const Transpose op : {Transpose::no_transpose, Transpose::conjugate_transpose})
          blis::multiply_triangular_vector<T>(call::applied(op, a), view_of(y));
        blis::symmetric_rank_2_update<T>(
            true, 0.3, view_of(y), {entries.data(), n, 1},
            call::whole_triangle(&moved[shift], Layout::column_major, uplo, n, n, 0));
        y.insert(y.end(), moved.begin() + shift, moved.end());
        y.push_back(blis::sum_of_sizes<T>({&moved[shift], 1001, 1}));
        return y;
      };
      const auto expected = results(0);
      for (const Index shift : {1, 2, 7}) CHECK(results(shift) == expected);
    }
  });
}

TEST(triangles_against_a_few_vectors_give_exact_results) {
  test::for_each_target_and_type([]<class T>() {
    for (const auto& [n, count] : {std::pair{301, 1}, {301, 3}, {150, 17}, {290, 30}}) {
      for (const int form : {0, 1, 2, 3}) check_few_vectors<T>(n, count, form % 2 == 0, form < 2);
    }
  });
}
