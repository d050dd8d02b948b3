// Band factorizations and solves, at widths on both sides of every vector length and threshold.
#include "check.hpp"
#include "dense.hpp"
#include "flame/cholesky/cholesky.hpp"
#include "flame/lu/lu.hpp"
#include "flame/triangular/triangular.hpp"
#include "guarded.hpp"

using namespace aocl;
using namespace aocl::test;

namespace {

/// A random band in LAPACK's storage, which ends at a guard page. What is no element is NaN.
template <Scalar T>
struct BandSystem {
  BandSystem(Index m, Index n, Index below, Index above, Index spare, bool by_rows)
      : full(m, n), height(below + above + spare + 1), memory(height * n * bytes_of<T>) {
    T* data = memory.place<T>(height * n, true);
    std::fill_n(data, height * n, std::numeric_limits<Real<T>>::quiet_NaN());
    const Index down = by_rows ? n : 1;
    const Index across = by_rows ? 1 : height;
    band = {{data + (above + spare) * down, m, n, down, across - down}, below, above + spare};
    for (Index j = 0; j < n; ++j) {
      for (Index i = larger(j - above, 0); i < smaller(j + below + 1, m); ++i)
        band.matrix(i, j) = full(i, j) = random_number<T>();
    }
  }

  Dense<T> full;
  Index height;
  Guarded memory;
  flame::Banded<T> band;
};

/// `solve` is backward stable for A, with one right-hand side and with many.
template <Scalar T>
void check_solves(const Operand<T>& a, Index width, const auto& solve) {
  for (const Index sides : {1, 9}) {
    Dense<T> b = random_matrix<T>(a.rows, sides);
    const Guarded memory(a.rows * sides * bytes_of<T>);
    const auto x = column_major(memory.place<T>(a.rows * sides, sides > 1), a.rows, sides, a.rows);
    copy<T>(b.view(), x);
    solve(x);
    CHECK(distance(product(a, x).view(), b.view()) <=
          std::sqrt(width + 4) * eps<T> * size_of(a) * size_of(x));
  }
}

template <Scalar T>
void check_band_lu(Index m, Index n, Index below, Index above, bool by_rows) {
  BandSystem<T> a(m, n, below, above, below, by_rows);
  // Lopsided random bands have inverses that overflow.
  for (Index j = 0; below != above && j < smaller(m, n); ++j)
    a.band.matrix(j, j) = a.full(j, j) += Real<T>(j % 5 == 0 ? 0.25 : 3);
  std::vector<flame::Pivot> pivots(smaller(m, n));
  CHECK(!flame::factor_band_lu(a.band, pivots.data()));

  // Undoing the steps, last to first, turns U into A.
  Dense<Wide> undone(m, n);
  for (Index k = smaller(m, n) - 1; k >= 0; --k) {
    const Index reach = smaller(k + below + above + 1, n);
    for (Index j = k; j < reach; ++j) undone(k, j) = a.band.matrix(k, j);
    for (Index i = k + 1; i < smaller(k + below + 1, m); ++i) {
      const Wide multiplier = a.band.matrix(i, k);
      CHECK(std::abs(multiplier) < (ComplexScalar<T> ? 1.415 : 1.001));
      for (Index j = k; j < reach; ++j) undone(i, j) += times(multiplier, undone(k, j));
    }
    for (Index j = k; j < reach; ++j) std::swap(undone(k, j), undone(pivots[k] - 1, j));
  }
  CHECK(distance(undone.view(), a.full.view()) <= (below + 2) * eps<T> * size_of(a.full.view()));
  if (m != n) return;
  for (const flame::Op op : {flame::as_it_is, flame::Op{true, false}, flame::as_adjoint}) {
    check_solves<T>(op(flame::operand(a.full.view())), below + above,
                    [&](const auto& x) { flame::solve_band_lu<T>(a.band, pivots.data(), op, x); });
  }
}

template <Scalar T>
void check_band_cholesky(Index n, Index width, bool upper, Index spoiled) {
  BandSystem<T> a(n, n, upper ? 0 : width, upper ? width : 0, 0, false);
  const flame::Banded<T> l = upper ? a.band.transposed() : a.band;
  for (Index j = 0; j < n; ++j) {
    for (Index i = 0; i < j; ++i)
      upper ? a.full(j, i) = conjugate(a.full(i, j)) : a.full(i, j) = conjugate(a.full(j, i));
    l.matrix(j, j) = a.full(j, j) = static_cast<Real<T>>(j == spoiled ? -1 : 2 * width + 2);
  }
  const flame::Breakdown column = flame::factor_band_cholesky(l);
  CHECK(column.value_or(n) == spoiled);
  if (column) return;
  check_solves<T>({a.full.view()}, width,
                  [&](const auto& x) { flame::solve_band_cholesky<T>(l, upper, x); });
}

}  // namespace

TEST(bands_have_lu_factors_that_multiply_back_and_solve) {
  for_each_target_and_type([]<class T>() {
    for (const Index below : {0, 1, 3, 4, 8, 16, 21}) {
      for (const Index above : {0, 2, 16, 21}) {
        for (const auto& [m, n] : {std::pair{1, 1}, {7, 7}, {48, 48}, {53, 20}, {19, 61}})
          check_band_lu<T>(m, n, below, above, (below + above) % 3 == 1);
      }
    }
    check_band_lu<T>(530, 530, 5, 5, false);
    check_band_lu<T>(270, 270, 130, 130, false);
  });
}

TEST(bands_have_cholesky_factors_that_solve_or_name_the_bad_column) {
  for_each_target_and_type([]<class T>() {
    for (const bool upper : {false, true}) {
      for (const Index width : {0, 1, 3, 4, 7, 8, 16, 17, 35}) {
        for (const Index n : {1, 5, 16, 83}) {
          for (const Index spoiled : {n / 2, n - 1, n})
            check_band_cholesky<T>(n, width, upper, spoiled);
        }
      }
      check_band_cholesky<T>(530, upper ? 9 : 260, upper, 530);
    }
  });
}

TEST(bands_report_the_first_zero_pivot_and_divide_by_tiny_ones) {
  for_each_target_and_type([]<class T>() {
    BandSystem<T> a(40, 40, 2, 2, 2, false);
    const Real<T> tiny = std::numeric_limits<Real<T>>::denorm_min() * 64;
    for (Index j = 0; j < 40; ++j) {
      for (Index i = larger(j - 2, 0); i < smaller(j + 3, 40); ++i)
        a.band.matrix(i, j) = j == 21 || j == 30 || i < j ? 0 : i == j ? tiny : tiny / 2;
    }
    flame::Pivot pivots[40];
    CHECK(flame::factor_band_lu(a.band, pivots) == 21);
    CHECK(a.band.matrix(39, 39) == T{tiny} && a.band.matrix(39, 37) == T{0.5F});
  });
}
