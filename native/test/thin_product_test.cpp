// Thin and deep products in each form and layout, against a plain loop.
#include "blis/level3/thin_product.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>
#include <tuple>
#include <vector>

#include "blis/level3/gemm.hpp"
#include "blis/level3/scratch.hpp"
#include "check.hpp"
#include "core/threads/partition.hpp"
#include "guarded.hpp"

using namespace aocl;

namespace {

enum class ThinLayout : std::uint8_t { columns, rows, padded_columns, padded_rows, scattered };

/// Between guard pages, with NaN in any gaps. Its elements are small integers, or else fractions.
template <Scalar T>
MatrixView<T> thin_matrix(const test::Guarded& memory, Index rows, Index cols, ThinLayout layout,
                          Index seed, bool is_whole) {
  const bool by_rows = layout == ThinLayout::rows || layout == ThinLayout::padded_rows;
  const Index step = layout == ThinLayout::scattered ? 2 : 1;
  const Index gap = layout == ThinLayout::columns || layout == ThinLayout::rows ? 0 : 3;
  const Index stride = (by_rows ? cols : rows) * step + gap;
  MatrixView<T> x{nullptr, rows, cols, by_rows ? stride : step, by_rows ? step : stride};
  const Index size = (rows - 1) * x.row_stride + (cols - 1) * x.col_stride + 1;
  x.data = memory.place<T>(size, seed % 2 == 0);
  std::fill_n(x.data, size, T(std::numeric_limits<Real<T>>::quiet_NaN()));
  auto state = static_cast<std::uint32_t>(seed);
  for (Index j = 0; j < cols; ++j) {
    for (Index i = 0; i < rows * parts<T>; ++i) {
      state = state * 1664525 + 1013904223;
      reinterpret_cast<Real<T>*>(&x(i / parts<T>, j))[i % parts<T>] =
          is_whole ? Real<T>(state >> 30) - 2 : Real<T>(state >> 8) / (1 << 24);
    }
  }
  return layout == ThinLayout::scattered ? x.reversed() : x;
}

template <Scalar T>
T thin_scalar(Real<T> re, [[maybe_unused]] Real<T> im) {
  if constexpr (ComplexScalar<T>)
    return {re, im};
  else
    return re;
}

/// `variant` picks the layouts, and `seed` the scalars and conjugations.
template <Scalar T>
blis::Product<T> thin_problem(Index m, Index n, Index k, int variant, Index seed, bool is_whole) {
  static const test::Guarded memory[3]{test::Guarded(1 << 24), test::Guarded(1 << 24),
                                       test::Guarded(1 << 24)};
  const auto layout = [&](int which) {
    if (variant == 8 + which) return ThinLayout::scattered;
    return static_cast<ThinLayout>((variant >> which & 1) + (seed % 3 == 0 ? 2 : 0));
  };
  const std::pair<T, T> scalars[]{
      {1, 0}, {-1, 1}, {thin_scalar<T>(2, -1), thin_scalar<T>(-1, 3)}, {3, 1}, {1, 2}};
  const auto [alpha, beta] = scalars[seed % 5];
  return {alpha,
          {thin_matrix<T>(memory[0], m, k, layout(0), seed, is_whole), seed % 7 < 3},
          {thin_matrix<T>(memory[1], k, n, layout(1), seed + 2, is_whole), seed % 4 < 2},
          beta,
          thin_matrix<T>(memory[2], m, n, layout(2), seed + 4, is_whole)};
}

/// Sums of small integers are exact in any order. The check is C x = alpha A (B x) + beta C x for a
/// vector x with no zero and no equal neighbours, which costs no more than reading the matrices.
template <Scalar T>
void check_exact_product(const blis::Product<T>& p) {
  using Column = std::vector<Complex128>;
  const auto times = [](const Operand<T>& x, const Column& v) {
    Column y(x.rows);
    for (Index j = 0; j < x.cols; ++j) {
      for (Index i = 0; i < x.rows; ++i)
        y[i] += (x.conjugated ? std::conj(Complex128(x(i, j))) : Complex128(x(i, j))) * v[j];
    }
    return y;
  };
  Column x(p.c.cols);
  for (Index j = 0; j < p.c.cols; ++j) x[j] = static_cast<double>(1 + j * 37 % 101);
  const Column product = times(p.a, times(p.b, x));
  Column expected = times({p.c}, x);
  for (Index i = 0; i < p.c.rows; ++i)
    expected[i] = Complex128(p.alpha) * product[i] + Complex128(p.beta) * expected[i];
  for (Index at = 0; p.beta == T{0} && at < p.c.rows * p.c.cols; ++at)
    p.c(at % p.c.rows, at / p.c.rows) = std::numeric_limits<Real<T>>::quiet_NaN();
  blis::gemm(p.alpha, p.a, p.b, p.beta, p.c);
  CHECK(times({p.c}, x) == expected);
}

}  // namespace

TEST(thin_products_are_exact_on_integers_in_every_form) {
  test::for_each_target_and_type([]<class T>() {
    std::set<std::tuple<blis::ThinForm, bool, bool>> forms;
    bool has_sliced = false;
    bool has_split = false;
    Index seed = 0;
    const auto check = [&](Index m, Index n, Index k) {
      for (int variant = 0; variant < 11; ++variant) {
        const auto product = thin_problem<T>(m, n, k, variant, ++seed, true);
        check_exact_product(product);
        const auto plan = blis::plan_thin(settings().target, blis::by_columns(product));
        forms.emplace(plan.form, plan.buffers_c, plan.prefetches);
        has_sliced |= plan.slices > 1;
        has_split |= plan.splits_sums;
      }
    };
    // Each tile of dot products and of split sums, with each remainder of the depth.
    for (Index m = 1; m <= 9; ++m) {
      for (Index n = 1; n <= 8; ++n) check(m, n, (m + n) % 2 * 100 + 15 + m + 2 * n);
    }
    check(1100, 2, 70);
    check(3, 700, 5);
    check(131, 16, 150);
    check(48, 48, 1100);
    check(6, 5, 9001);
    // These are too large for L2.
    constexpr Index scale = 16 / bytes_of<T>;
    check(250 * scale + 1, 3, 270);
    check(1, 130 * scale, 520);
    check(16, 240 * scale + 3, 290);
    check(2200 * scale + 5, 16, 15);
    // Each form with and without prefetching, and two of them with and without a buffer. Where a
    // vector is one element, dot products gain nothing on a long product.
    const bool has_lanes = blis::gemm_kernels<T>(settings().target).vector_length > 1;
    CHECK(forms.size() == (has_lanes ? 10 : 9) && has_sliced && has_split);
  });
}

TEST(thin_products_that_come_from_memory_are_exact_when_deep) {
  test::for_each_target_and_type([]<class T>() {
    const Index k = (Index{1} << 20) / bytes_of<T> + 7;
    for (int variant = 0; variant < 3; ++variant)
      check_exact_product(thin_problem<T>(5, 4, k, variant, 5, true));
  });
}

TEST(thin_products_have_the_same_bits_on_any_threads) {
  test::for_each_target_and_type([]<class T>() {
    for (const auto& [m, n, k] : {std::tuple{701, 3, 200}, {16, 333, 150}, {6, 7, 9000}}) {
      for (int variant = 0; variant < 4; ++variant) {
        const auto result_on = [&, m = m, n = n, k = k](int threads) {
          configure([&](Choices& chosen) { chosen.threads = threads; });
          const auto p = thin_problem<T>(m, n, k, variant, 2, false);
          const auto plan = blis::plan_thin(settings().target, p);
          if (threads == 1 || plan.slices > 1) {
            blis::gemm(p.alpha, p.a, p.b, p.beta, p.c);
          } else {
            // Helpers may not come, so the length is cut here as it would be for them.
            const auto turned = plan.is_transposed ? p.transposed() : p;
            const blis::ThinProduct<T> loops(plan, turned);
            std::vector<T> scratch(loops.scratch_size());
            const Division shares{loops.length(), plan.unit, threads};
            for (Index part = 0; part < threads; ++part)
              loops.run(turned, shares[part], scratch.data());
          }
          return std::vector<T>(p.c.data, p.c.data + m * n);
        };
        CHECK(result_on(1) == result_on(3));
      }
    }
  });
}

TEST(thin_plans_need_no_more_scratch_than_is_reserved) {
  test::for_each_target_and_type([]<class T>() {
    const Target target = settings().target;
    const Index widest = tuned::small_product::most_width(target);
    for (const Index n : {Index{1}, Index{3}, Index{17}, widest}) {
      for (const Index m : {n, widest, widest + 1, Index{5000}, Index{2'000'000}}) {
        for (const Index k : {1, 95, 300, 1024, 5000, 2'000'000}) {
          for (int variant = 0; variant < 8; ++variant) {
            const auto shape = [&](int which, Index rows, Index cols) {
              return (variant >> which & 1) == 0 ? column_major<T>(nullptr, rows, cols, rows)
                                                 : MatrixView<T>{nullptr, rows, cols, cols, 1};
            };
            const auto p =
                blis::by_columns<T>({1, {shape(0, m, k)}, {shape(1, k, n)}, 0, shape(2, m, n)});
            const auto plan = blis::plan_thin(target, p);
            const Index needed =
                blis::ThinProduct<T>(plan, plan.is_transposed ? p.transposed() : p).scratch_size() +
                (plan.slices - 1) * round_up(m * n, cache_line_bytes / bytes_of<T>);
            CHECK(needed <= blis::ThinProduct<T>::most_scratch(target));
            CHECK(needed * bytes_of<T> <= blis::blas_scratch_bytes<T>(std::max({m, n, k})));
          }
        }
      }
    }
  });
}
