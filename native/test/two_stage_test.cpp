// The reductions in two stages and multisection, against spectra that are known in closed form.
// Narrow panels bring small matrices to them.
#include "flame/two_stage/two_stage.hpp"

#include <algorithm>
#include <numbers>
#include <random>
#include <thread>
#include <vector>

#include "allocations.hpp"
#include "check.hpp"
#include "flame/blas.hpp"
#include "flame/hermitian/hermitian.hpp"
#include "flame/svd/svd.hpp"
#include "guarded.hpp"

using namespace aocl;
using namespace aocl::flame;

namespace {

using Numbers = std::vector<double>;

/// A Toeplitz band minus its reflections at the two corners. Its eigenvectors are sines.
struct SineMatrix {
  SineMatrix(Index order, Index width) : n(order), t(2 * order + 1), values(order) {
    std::mt19937 random(order + width);
    for (Index k = 0; k <= width; ++k) t[k] = static_cast<double>(random() % 2048) / 1024 - 1;
    for (Index i = 0; i < n; ++i) {
      for (Index k = 0; k <= width; ++k) {
        const auto turns = static_cast<double>(k * (i + 1) % (2 * n + 2));
        values[i] += (k == 0 ? 1 : 2) * t[k] *
                     std::cos(std::numbers::pi * turns / static_cast<double>(n + 1));
      }
    }
    std::ranges::sort(values);
  }

  /// Complex rows and columns get phases, which cancel if it is to be `hermitian`.
  template <Scalar T>
  T at(Index i, Index j, bool hermitian) const {
    const double real = t[std::abs(i - j)] - t[i + j + 2] - t[2 * n - i - j];
    const auto angle = static_cast<double>(i * i - (hermitian ? j * j : j + 1));
    if constexpr (ComplexScalar<T>)
      return T(real * std::polar(1.0, angle));
    else
      return static_cast<T>(real);
  }

  double norm() const { return std::max(-values[0], values[n - 1]); }

  Index n;
  Numbers t;
  Numbers values;
};

template <Scalar T>
Matrix<T> guarded_matrix(int which, Index rows, Index cols, bool by_rows) {
  static const test::Guarded memory[]{test::Guarded(1 << 23), test::Guarded(1 << 23),
                                      test::Guarded(1 << 23)};
  T* data = memory[which].place<T>(rows * cols, !by_rows);
  return {data, rows, cols, by_rows ? cols : 1, by_rows ? 1 : rows};
}

template <Scalar T>
bool is_near(T found, Complex128 expected, Index n, double norm) {
  return std::abs(Complex128(found) - expected) <= static_cast<double>(n) * unit_roundoff<T> * norm;
}

/// Checks that U and V are orthonormal and that U S Vᴴ is A.
template <Scalar T>
void check_factors(const Matrix<T>& u, const std::vector<Real<T>>& s, const Matrix<T>& v,
                   FunctionRef<T(Index, Index)> a, double norm) {
  const Index n = v.rows;
  for (Index i = 0; i < u.rows; ++i) {
    for (Index j = 0; j < n; ++j) {
      Complex128 element, of_u, of_v;
      for (Index k = 0; k < u.rows; ++k) {
        if (i < u.cols) of_u += times<Complex128>(conjugate(u(k, i)), u(k, j));
        if (k >= n) continue;
        element += times<Complex128>(u(i, k), conjugate(v(j, k))) * double{s[k]};
        if (i < n) of_v += times<Complex128>(conjugate(v(k, i)), v(k, j));
      }
      CHECK(is_near(a(i, j), element, n, norm));
      CHECK(is_near<T>(i == j ? 1 : 0, of_u, n, 1) && is_near<T>(i == j ? 1 : 0, of_v, n, 1));
    }
  }
}

template <Scalar T>
std::vector<Real<T>> check_hermitian(Index n, bool upper, bool by_rows, bool wants_vectors) {
  const SineMatrix sines(n, n - 1);
  const auto element = [&](Index i, Index j) { return sines.at<T>(i, j, true); };
  const auto is_given = [&](Index i, Index j) { return upper ? i <= j : i >= j; };
  const Matrix<T> a = guarded_matrix<T>(0, n, n, by_rows);
  for (Index k = 0; k < n * n; ++k)
    a(k % n, k / n) = is_given(k % n, k / n) ? element(k % n, k / n) : T{1e30F};
  std::vector<Real<T>> w(n);
  CHECK(solve_hermitian<T>({a, upper}, {w.data(), n, 1}, wants_vectors,
                           flame::Method::divide_and_conquer) == 0);
  for (Index i = 0; i < n; ++i) CHECK(is_near(w[i], sines.values[i], n, sines.norm()));
  if (wants_vectors) check_factors<T>(a, w, a, element, sines.norm());
  for (Index k = 0; k < n * n && !wants_vectors; ++k)
    CHECK(is_given(k % n, k / n) || a(k % n, k / n) == T{1e30F});
  return w;
}

/// The further rows and as many of the first are 0.8 and 0.6 of those in a sine matrix.
template <Scalar T>
std::vector<Real<T>> check_singular(Index m, Index n, bool by_rows, Index u_cols) {
  const SineMatrix sines(n, n - 1);
  const auto element = [&](Index i, Index j) {
    return sines.at<T>(i % n, j, false) * static_cast<Real<T>>(i >= n ? 0.8 : i < m - n ? 0.6 : 1);
  };
  const Matrix<T> a = guarded_matrix<T>(0, m, n, by_rows);
  for (Index k = 0; k < m * n; ++k) a(k % m, k / m) = element(k % m, k / m);
  std::vector<Real<T>> s(n);
  const Matrix<T> u = guarded_matrix<T>(1, m, u_cols, by_rows);
  const Matrix<T> vt = guarded_matrix<T>(2, smaller(u_cols, n), n, by_rows);
  CHECK(decompose_singular<T>(a, {{s.data(), n, 1}, u, vt}, flame::Method::divide_and_conquer) ==
        0);
  Numbers expected = sines.values;
  for (double& value : expected) value = std::abs(value);
  std::ranges::sort(expected, std::greater{});
  for (Index i = 0; i < n; ++i) CHECK(is_near(s[i], expected[i], n, sines.norm()));
  conjugate_in_place(vt);
  if (u_cols > 0) check_factors<T>(u, s, vt.transposed(), element, sines.norm());
  return s;
}

template <Scalar T>
std::vector<Real<T>> check_band(Index n, Index width) {
  const SineMatrix sines(n, width);
  T* data = guarded_matrix<T>(0, width + 1, n, false).data;
  const bool upper = width % 2 == 0;
  const Banded<T> band{
      {data + (upper ? width : 0), n, n, 1, width}, upper ? 0 : width, upper ? width : 0};
  for (Index j = 0; j < n; ++j) {
    for (Index i = band.rows_of(j).first; i < band.rows_of(j).end(); ++i)
      band.matrix(i, j) = sines.at<T>(i, j, true);
  }
  std::vector<Real<T>> w(n);
  CHECK(solve_hermitian_band<T>(band, {w.data(), n, 1}, {}) == 0);
  for (Index i = 0; i < n; ++i) CHECK(is_near(w[i], sines.values[i], n + 20, sines.norm()));
  return w;
}

/// How many eigenvalues of a tridiagonal matrix are under x.
Index count_under(const Numbers& d, const Numbers& e, long double x) {
  Index count = 0;
  long double pivot = 1;
  for (std::size_t i = 0; i < d.size(); ++i) {
    pivot = d[i] - x - (i > 0 ? e[i - 1] / pivot * e[i - 1] : 0);
    count += pivot < 0 ? 1 : 0;
  }
  return count;
}

/// Singular values must have relative accuracy, and so must the eigenvalues of a `graded` matrix.
template <std::floating_point R>
void check_values(FunctionRef<double(double)> on, FunctionRef<double(double)> beside, bool graded) {
  constexpr Index n = 301;
  constexpr long double bound = n * unit_roundoff<R> / 8;
  Numbers d, e, both;
  for (Index i = 0; i < n; ++i) {
    d.push_back(static_cast<R>(on(static_cast<double>(i))));
    e.push_back(i + 1 < n ? static_cast<R>(beside(static_cast<double>(i))) : 0);
    both.insert(both.end(), {d[i], e[i]});
  }
  std::vector<R> w(d.begin(), d.end()), spent(e.begin(), e.end());
  CHECK(diagonalize_by_qr<R>({{w.data(), n, 1}, {spent.data(), n - 1, 1}}) == 0);
  for (Index i = 0; i < n; ++i) {
    const long double error = bound * (graded ? std::abs(w[i]) : std::max(-w[0], w[n - 1]));
    CHECK(count_under(d, e, w[i] - error) <= i && count_under(d, e, w[i] + error) > i);
  }
  if (std::ranges::count(d, 0) > 0) return;
  w.assign(d.begin(), d.end());
  spent.assign(e.begin(), e.end());
  CHECK(bidiagonal_by_qr<R>({{w.data(), n, 1}, {spent.data(), n - 1, 1}}) == 0);
  // They and their negatives are the eigenvalues of a matrix with a zero diagonal.
  for (Index i = 0; i < n; ++i) {
    CHECK(count_under(Numbers(2 * n), both, w[i] * (1 - bound)) < 2 * n - i);
    CHECK(count_under(Numbers(2 * n), both, w[i] * (1 + bound)) >= 2 * n - i);
  }
}

void choose(std::optional<int> panel_width, int threads) {
  configure([&](Choices& chosen) {
    chosen.panel_width = panel_width;
    chosen.threads = threads;
  });
}

}  // namespace

TEST(two_stages_find_values_and_vectors) {
  test::for_each_target_and_type([]<class T>() {
    for (int variant = 0; variant < 6; ++variant) {
      choose(variant < 4 ? 3 : 8, 1);
      const Index n = 8 * intermediate_width<T>() + 1 + variant;
      const bool by_rows = variant % 2 == 0;
      for (const bool wants_vectors : {false, true}) {
        check_hermitian<T>(n, variant % 4 < 2, by_rows, wants_vectors);
        const Index m = n + variant / 2 * 7;
        check_singular<T>(m, n, by_rows, !wants_vectors ? 0 : variant % 3 == 0 ? m : n);
      }
    }
  });
}

TEST(two_stages_find_values_with_the_usual_panels) {
  test::for_each_target_and_type([]<class T>() {
    check_hermitian<T>(660, ComplexScalar<T>, false, false);
    check_singular<T>(370, 355, false, 0);
  });
}

TEST(two_stages_find_vectors_with_the_usual_band) {
  const auto check = []<class T>() {
    choose(std::nullopt, 2);
    const Index width = intermediate_width<T>();
    choose(static_cast<int>(width), 2);
    check_hermitian<T>(8 * width + 3, false, false, true);
    check_singular<T>(8 * width + 9, 8 * width + 2, false, 8 * width + 2);
  };
  check.operator()<double>();
  check.operator()<Complex128>();
}

/// After the first column, all that is left of it is rounding errors, which shrink until they
/// underflow.
TEST(two_stages_keep_the_vectors_of_a_matrix_of_ones_orthogonal) {
  test::for_each_target_and_type([]<class T>() {
    choose(8, 1);
    constexpr Index n = 90;
    const auto one = [](Index, Index) { return T{1}; };
    const Matrix<T> a = guarded_matrix<T>(0, n, n, false);
    const Matrix<T> u = guarded_matrix<T>(1, n, n, false);
    const Matrix<T> vt = guarded_matrix<T>(2, n, n, false);
    std::vector<Real<T>> w(n);
    fill(whole(a), 1);
    CHECK(solve_hermitian<T>({a, false}, {w.data(), n, 1}, true,
                             flame::Method::divide_and_conquer) == 0);
    check_factors<T>(a, w, a, one, n);
    fill(whole(a), 1);
    CHECK(decompose_singular<T>(a, {{w.data(), n, 1}, u, vt}, flame::Method::divide_and_conquer) ==
          0);
    conjugate_in_place(vt);
    check_factors<T>(u, w, vt.transposed(), one, n);
  });
}

/// The matrix is D C D, where C has the elements r^|i - j| and the determinant (1 - r²)ⁿ⁻¹.
TEST(two_stages_keep_the_small_eigenvalues_of_a_graded_matrix) {
  test::for_each_target_and_type([]<class T>() {
    choose(3, 1);
    for (int variant = 0; variant < 8; ++variant) {
      const Index n = 8 * intermediate_width<T>() + 1 + variant / 4;
      const bool upper = variant % 2 == 0;
      const auto scale = [&](Index i) {
        const Index halvings = 24 * (variant % 4 < 2 ? i : n - 1 - i) / n;
        return std::ldexp(1.0, -static_cast<int>(halvings));
      };
      const Matrix<T> a = guarded_matrix<T>(0, n, n, false);
      for (Index k = 0; k < n * n; ++k) {
        const Index i = k % n;
        const Index j = k / n;
        const auto apart = static_cast<double>(i - j);
        a(i, j) = static_cast<Real<T>>(scale(i) * std::exp2(-std::abs(apart)) * scale(j));
        if constexpr (ComplexScalar<T>) a(i, j) *= T(std::polar(1.0, apart));
        if (upper ? i > j : i < j) a(i, j) = 1e30F;
      }
      std::vector<Real<T>> w(n);
      CHECK(solve_hermitian<T>({a, upper}, {w.data(), n, 1}, false, flame::Method::qr_iteration) ==
            0);
      double ratio = 0.75;
      for (Index i = 0; i < n; ++i) ratio *= w[i] / (0.75 * abs2(scale(i)));
      CHECK(std::abs(ratio - 1) <= 16 * static_cast<double>(n) * unit_roundoff<T>);
    }
  });
}

TEST(two_stages_chase_bands_of_any_width) {
  test::for_each_target_and_type([]<class T>() {
    for (const Index width : {0, 1, 2, 3, 4, 7, 8, 9, 17, 33, 65, 129}) {
      for (const Index n : {width + 1, 9 * width / 4 + 1, 3 * width + 1, width + 50})
        check_band<T>(n, width);
    }
    // Long narrow ones have a sweep in each lane.
    for (Index width = 2; width < 16; ++width) check_band<T>(140 + 17 * width, width);
  });
}

TEST(two_stages_give_the_same_bits_on_any_threads) {
  const auto results = [](int threads) {
    choose(8, threads);
    Numbers all = check_band<double>(900, 17);
    const auto add = [&](const Numbers& values, int which, Index count) {
      const double* vectors = guarded_matrix<double>(which, count, 1, false).data;
      all.insert(all.end(), values.begin(), values.end());
      all.insert(all.end(), vectors, vectors + count);
    };
    add(check_hermitian<double>(250, false, false, true), 0, 250 * 250);
    add(check_singular<double>(260, 250, false, 250), 1, 260 * 250);
    return all;
  };
  const Numbers alone = results(1);
  for (const int threads : {2, 5}) CHECK(results(threads) == alone);
}

/// With small blocks the BLAS reserves little, so its share cannot hide what is forgotten.
TEST(two_stages_reserve_enough) {
  configure([](Choices& chosen) { chosen.blocks.fill({.mc = 8, .kc = 8, .nc = 8}); });
  const auto allocates_once = [](const flame::Scratch& scratch, FunctionRef<void()> run) {
    std::thread([&] {
      const Reservation reserved(bytes_to_reserve<double>(scratch));
      run();
      CHECK(test::allocations == 1);
    }).join();
  };
  for (const bool vectors : {false, true}) {
    choose(vectors ? std::optional(12) : std::nullopt, 1);
    const Index n = vectors ? 130 : 660;
    constexpr flame::Method method = flame::Method::divide_and_conquer;
    allocates_once(hermitian_scratch<double>(n, vectors, method),
                   [&] { check_hermitian<double>(n, true, false, vectors); });
    allocates_once(
        svd_scratch<double>(n, n, vectors ? SingularVectors::apart : SingularVectors::none, method),
        [&] { check_singular<double>(n, n, false, vectors ? n : 0); });
    for (const Index width : {2, 40, 100})
      allocates_once(hermitian_band_scratch<double>(n, width, false),
                     [&] { check_band<double>(n, width); });
  }
}

TEST(two_stages_report_what_is_not_finite) {
  choose(3, 2);
  constexpr Index n = 50;
  for (const double bad : {std::nan(""), HUGE_VAL}) {
    for (const bool is_svd : {false, true}) {
      const Matrix<double> a = guarded_matrix<double>(0, n, n, false);
      for (Index k = 0; k < n * n; ++k) a.data[k] = std::sin(static_cast<double>(k * k));
      a(40, 20) = bad;
      Numbers w(n);
      const Vector<double> values{w.data(), n, 1};
      CHECK((is_svd ? decompose_singular<double>(a, {values}, flame::Method::qr_iteration)
                    : solve_hermitian<double>({a, false}, values, false,
                                              flame::Method::qr_iteration)) > 0);
    }
  }
}

TEST(multisection_parts_clusters_and_keeps_small_values) {
  test::for_each_target_and_type([]<class T>() {
    if constexpr (!ComplexScalar<T>) {
      const auto one = [](double) { return 1.0; };
      const auto falling = [](double i) { return std::exp2(-i / 5); };
      check_values<T>([](double) { return 2.0; }, one, false);
      // Clement's matrix, Wilkinson's, and copies of a small one of those that are barely joined.
      check_values<T>([](double) { return 0.0; },
                      [](double i) { return std::sqrt((i + 1) * (300 - i)); }, false);
      check_values<T>([](double i) { return std::abs(i - 150) + 1; }, one, false);
      check_values<T>([](double i) { return std::abs(std::fmod(i, 21) - 10) + 1; },
                      [](double i) { return std::fmod(i, 21) == 20 ? 1e-5 : 1; }, false);
      check_values<T>(
          one, [](double) { return 8 * unit_roundoff<T>; }, false);
      check_values<T>([](double i) { return std::sin(i * i + 1); },
                      [](double i) { return std::cos(i * i * i); }, false);
      check_values<T>([](double i) { return i == 7 ? 1e4 : 2 + std::sin(i); }, one, false);
      check_values<T>(
          falling, [&](double i) { return falling(i) / 3; }, true);
      check_values<T>([&](double i) { return falling(300 - i); },
                      [&](double i) { return falling(300 - i) / 3; }, true);
    }
  });
}
