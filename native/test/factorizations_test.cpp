// LU, Cholesky and QR on each of their paths: the factors, applied to a vector by plain loops in
// long double, must give what the matrix gives. And no number of threads may change a bit.
#include <algorithm>
#include <cstring>
#include <random>
#include <thread>
#include <vector>

#include "check.hpp"
#include "core/threads/cancellation.hpp"
#include "flame/cholesky/cholesky.hpp"
#include "flame/lu/lu.hpp"
#include "flame/qr/qr.hpp"
#include "guarded.hpp"

using namespace aocl;
using namespace aocl::flame;

namespace {

using Precise = std::complex<long double>;
using PreciseVector = std::vector<Precise>;

enum class Factoring : std::uint8_t { lu, cholesky, qr };

/// A random matrix that ends at a guard page, and its factors. Cholesky's has NaN above the
/// diagonal.
template <Scalar T>
class Factorization {
 public:
  Factorization(Factoring kind, Index rows, Index cols, bool by_rows)
      : kind_(kind),
        memory_(rows * cols * bytes_of<T>),
        given_(rows * cols),
        pivots_(cols),
        tau_(cols) {
    a = {memory_.place<T>(rows * cols, true), rows, cols, by_rows ? cols : 1, by_rows ? 1 : rows};
    std::minstd_rand random(rows + cols);
    for (Index e = 0; e < rows * cols * parts<T>; ++e)
      reinterpret_cast<Real<T>*>(given_.data())[e] =
          static_cast<Real<T>>(random() % 2001) / 1000 - 1;
    for (Index j = 0; j < cols && kind == Factoring::cholesky; ++j) {
      for (Index i = 0; i < j; ++i) given(i, j) = std::numeric_limits<Real<T>>::quiet_NaN();
      given(j, j) = static_cast<Real<T>>(3 * std::sqrt(cols));
    }
  }

  T& given(Index i, Index j) { return given_[i * a.row_stride + j * a.col_stride]; }

  Breakdown factor(int threads) {
    configure([&](Choices& chosen) { chosen.threads = threads; });
    std::ranges::copy(given_, a.data);
    if (kind_ == Factoring::lu) return factor_lu(a, pivots_.data());
    if (kind_ == Factoring::cholesky) return factor_cholesky(a);
    factor_qr<T>(a, {tau_.data(), smaller(a.rows, a.cols), 1});
    return std::nullopt;
  }

  bool keeps_its_bits_on(int threads) {
    const std::vector<T> before(a.data, a.data + given_.size());
    factor(threads);
    return std::memcmp(before.data(), a.data, before.size() * sizeof(T)) == 0;
  }

  /// The greatest difference between A x and the factors times x, in units of n eps.
  long double error() {
    PreciseVector x(a.cols);
    for (Index j = 0; j < a.cols; ++j) x[j] = std::cos(j) / std::sqrt(a.cols);
    PreciseVector y = factors_times(x);
    long double worst = 0;
    for (Index i = 0; i < a.rows; ++i) {
      for (Index j = 0; j < a.cols; ++j) {
        const bool is_mirrored = kind_ == Factoring::cholesky && j > i;
        if (is_mirrored) CHECK(std::isnan(std::real(a(i, j))));
        y[i] -= Precise(is_mirrored ? conjugate(given(j, i)) : given(i, j)) * x[j];
      }
      CHECK(std::isfinite(abs1(y[i])));
      worst = std::max(worst, abs1(y[i]));
    }
    return worst / (larger(a.rows, a.cols) * std::numeric_limits<Real<T>>::epsilon());
  }

  Matrix<T> a;

 private:
  static long double abs1(Precise z) { return std::abs(z.real()) + std::abs(z.imag()); }

  PreciseVector factors_times(const PreciseVector& x) const {
    const Index steps = smaller(a.rows, a.cols);
    PreciseVector y(a.rows);
    for (Index i = 0; i < steps; ++i) {
      for (Index j = i; j < a.cols; ++j)
        y[i] += Precise(kind_ == Factoring::cholesky ? conjugate(a(j, i)) : a(i, j)) * x[j];
    }
    for (Index j = steps - 1; j >= 0; --j) {
      Precise multiple = y[j];
      if (kind_ == Factoring::cholesky) y[j] *= Precise(a(j, j));
      if (kind_ == Factoring::qr) {
        for (Index i = j + 1; i < a.rows; ++i) multiple += Precise(conjugate(a(i, j))) * y[i];
        multiple *= -Precise(tau_[j]);
        y[j] += multiple;
      }
      for (Index i = j + 1; i < a.rows; ++i) {
        y[i] += Precise(a(i, j)) * multiple;
        if (kind_ == Factoring::lu) CHECK(abs2(a(i, j)) <= Real<T>(1.001) * parts<T>);
      }
    }
    for (Index j = steps - 1; j >= 0 && kind_ == Factoring::lu; --j)
      std::swap(y[j], y.at(pivots_[j] - 1));
    return y;
  }

  Factoring kind_;
  test::Guarded memory_;
  std::vector<T> given_;
  std::vector<Pivot> pivots_;
  std::vector<T> tau_;
};

template <Scalar T>
void check_each_kind(Index rows, Index cols, std::initializer_list<int> thread_counts) {
  for (const Factoring kind : {Factoring::lu, Factoring::cholesky, Factoring::qr}) {
    if (kind == Factoring::cholesky && rows != cols) continue;
    for (const bool by_rows : {false, true}) {
      Factorization<T> each(kind, rows, cols, by_rows);
      CHECK(!each.factor(1) && each.error() < 4);
      for (const int threads : thread_counts) CHECK(each.keeps_its_bits_on(threads));
    }
  }
}

}  // namespace

TEST(factorizations_in_cache_are_right_at_every_edge_of_a_tile) {
  test::for_each_target_and_type([]<class T>() {
    for (Index n = 9; n <= 70; ++n) check_each_kind<T>(n, n, {});
    for (const Index cols : {48, 67, 95, 131}) check_each_kind<T>(131, cols, {});
  });
}

TEST(factorizations_by_narrow_panels_have_the_same_bits_on_any_threads) {
  configure([](Choices& chosen) { chosen.panel_width = 7; });
  test::for_each_target_and_type([]<class T>() {
    for (const auto& [rows, cols] : {std::pair{150, 150}, {260, 90}, {70, 300}})
      check_each_kind<T>(rows, cols, {3, 20});
  });
}

TEST(factorizations_have_the_same_bits_on_any_threads_with_any_width_and_shallow_blocks) {
  for (const int width : {1, 2, 13, 24, 40}) {
    configure([&](Choices& chosen) {
      chosen.panel_width = width;
      chosen.blocks.fill({.mc = 48, .kc = 8, .nc = 64});
    });
    check_each_kind<double>(230, 230, {2, 20});
  }
}

TEST(factorizations_by_usual_panels_have_the_same_bits_on_any_threads) {
  check_each_kind<double>(721, 721, {2, 5, 64});
  check_each_kind<float>(1100, 530, {2, 64});
  check_each_kind<Complex64>(290, 601, {2, 64});
  check_each_kind<Complex128>(530, 530, {2, 64});
}

TEST(factorizations_report_their_first_breakdown) {
  test::for_each_target_and_type([]<class T>() {
    for (const Index column : {0, 3, 16, 33, 64, 74}) {
      Factorization<T> singular(Factoring::lu, 75, 75, false);
      for (Index i = 0; i < 75; ++i) singular.given(i, column) = singular.given(i, 74) = 0;
      CHECK(singular.factor(1) == column && singular.error() < 4);
      for (const bool by_rows : {false, true}) {
        Factorization<T> indefinite(Factoring::cholesky, 75, 75, by_rows);
        indefinite.given(column, column) = by_rows ? -1 : std::numeric_limits<Real<T>>::quiet_NaN();
        CHECK(indefinite.factor(1) == column);
      }
    }
  });
  Factorization<double> large(Factoring::cholesky, 800, 800, false);
  large.given(300, 300) = -1;
  CHECK(large.factor(1) == 300 && large.keeps_its_bits_on(20));
}

TEST(factorizations_by_lu_take_subnormal_pivots_and_nan) {
  test::for_each_target_and_type([]<class T>() {
    constexpr Index n = 41;
    constexpr Real<T> tiny = least_normal<T> / 64;
    Factorization<T> lu(Factoring::lu, n, n, false);
    for (Index e = 0; e < n * n; ++e) lu.given(e % n, e / n) = e % n + e / n == n - 1 ? tiny : 0;
    CHECK(!lu.factor(1));
    for (Index e = 0; e < n * n; ++e) CHECK(lu.a.data[e] == T(e % n == e / n ? tiny : 0));

    std::vector<Pivot> pivots(n);
    std::fill_n(lu.a.data, n * n, std::numeric_limits<Real<T>>::quiet_NaN());
    factor_lu(lu.a, pivots.data());
    for (Index j = 0; j < n; ++j) CHECK(pivots[j] == j + 1);
  });
}

TEST(factorizations_keep_their_schedule_while_another_thread_changes_the_settings) {
  std::atomic<bool> is_over = false;
  std::thread other([&] {
    for (int turn = 0; !is_over; ++turn) {
      configure([&](Choices& chosen) { chosen.panel_width = 8 + turn % 5 * 8; });
      std::this_thread::sleep_for(std::chrono::microseconds(100));
    }
  });
  for (const Factoring kind : {Factoring::lu, Factoring::cholesky, Factoring::qr}) {
    Factorization<double> each(kind, 500, 500, false);
    for (int turn = 0; turn < 5; ++turn) CHECK(!each.factor(4) && each.error() < 4);
  }
  is_over = true;
  other.join();
}

TEST(factorizations_leave_no_thread_waiting_after_a_cancellation) {
  for (const Factoring kind : {Factoring::lu, Factoring::cholesky, Factoring::qr}) {
    Factorization<double> each(kind, 900, 900, false);
    for (int delay = 0; delay < 6000; delay += 400) {
      std::atomic<bool> flag = false;
      cancellation_flag = &flag;
      std::thread other([&] {
        std::this_thread::sleep_for(std::chrono::microseconds(delay));
        flag = true;
      });
      each.factor(20);
      other.join();
    }
    cancellation_flag = nullptr;
    CHECK(!each.factor(20) && each.error() < 4);
  }
}

TEST(factorizations_by_halves_stop_when_cancelled_and_leave_valid_pivots) {
  constexpr Index rows = 2000;
  constexpr Index cols = 40;
  const std::vector<double> given(rows * cols, 2);
  std::vector<double> a = given;
  std::vector<Pivot> pivots(cols);
  const std::atomic<bool> flag = true;
  cancellation_flag = &flag;
  factor_lu(column_major(a.data(), rows, cols, rows), pivots.data());
  cancellation_flag = nullptr;
  CHECK(a == given);
  for (Index j = 0; j < cols; ++j) CHECK(pivots[j] == j + 1);
}
