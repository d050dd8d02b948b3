// What rests on divide and conquer in compact form, on matrices that are made from their answers.
#include <algorithm>

#include "check.hpp"
#include "dense.hpp"
#include "flame/hermitian/hermitian.hpp"
#include "flame/least_squares/singular_values.hpp"
#include "guarded.hpp"

using namespace aocl;
using namespace aocl::test;

namespace {

/// Orthonormal columns, by Gram and Schmidt twice over.
template <Scalar T>
Dense<Wide> random_basis(Index rows, Index cols) {
  Dense<Wide> q = widened(flame::operand(random_matrix<T>(rows, cols).view()));
  for (Index j = 0; j < cols; ++j) {
    for (Index step = 0; step < 2 * j; ++step) {
      Wide overlap = 0;
      for (Index i = 0; i < rows; ++i) overlap += times(conjugate(q(i, step % j)), q(i, j));
      for (Index i = 0; i < rows; ++i) q(i, j) -= times(overlap, q(i, step % j));
    }
    const double length = size_of(q.view().columns({j, 1}));
    for (Index i = 0; i < rows; ++i) q(i, j) /= length;
  }
  return q;
}

/// U diag(value(j)) Vᴴ
Dense<Wide> composed(Dense<Wide> u, const auto& value, Dense<Wide> v) {
  for (Index j = 0; j < u.view().cols; ++j) {
    for (Index i = 0; i < u.view().rows; ++i) u(i, j) *= value(j);
  }
  return product(u.view(), flame::adjoint(v.view()));
}

template <Scalar T>
Dense<T> rounded(Dense<Wide> a) {
  Dense<T> result(a.view().rows, a.view().cols);
  for (std::size_t i = 0; i < a.memory.size(); ++i) {
    if constexpr (ComplexScalar<T>) {
      result.memory[i] = T(a.memory[i]);
    } else {
      result.memory[i] = static_cast<T>(a.memory[i].real());
    }
  }
  return result;
}

/// The singular values fall from 1 to 1/4, in groups of `equal` ones, and are 0 from `rank` on.
template <Scalar T>
void check_fit(Index m, Index n, Index rank, Index equal, Index sides) {
  const Index k = smaller(m, n);
  const auto value = [&](Index j) {
    return j < rank ? 1 - 0.75 * static_cast<double>(j - j % equal) / static_cast<double>(rank) : 0;
  };
  const Dense<Wide> u = random_basis<T>(m, k);
  const Dense<Wide> v = random_basis<T>(n, k);
  Dense<T> a = rounded<T>(composed(u, value, v));
  Dense<T> b = random_matrix<T>(larger(m, n), sides);
  const auto inverse = [&](Index j) { return j < rank ? 1 / value(j) : 0; };
  Dense<Wide> x = product(composed(v, inverse, u).view(), b.view().top(m));
  const double bound = 4 * static_cast<double>(k + 4) * eps<T>;
  const double size_of_b = size_of(b.view());

  std::vector<Real<T>> values(k);
  const flame::Fitted fitted =
      flame::solve_by_compact_svd<T>(a.view(), b.view(), {values.data(), k, 1}, 0.001F);
  CHECK(fitted.rank == rank && fitted.unconverged == 0);
  for (Index j = 0; j < k; ++j) CHECK(std::abs(values[j] - value(j)) <= bound / 4);
  CHECK(distance(b.view().top(n), x.view()) <= bound * size_of_b);
}

template <Scalar T>
void check_vectors(Dense<T>& a, const Real<T>* values, const flame::Matrix<T>& z) {
  const double bound = static_cast<double>(z.rows + 8) * eps<T>;
  const double columns = std::sqrt(z.cols);
  CHECK(distance(product(flame::adjoint(z), z).view(),
                 [](Index i, Index j) { return i == j ? 1.0 : 0.0; }) <= bound * columns);
  CHECK(distance(product(a.view(), z).view(),
                 [&](Index i, Index j) { return z(i, j) * values[j]; }) <= bound * columns);
}

template <Scalar T>
void check_pairs(Dense<T>& a, const auto& value, Index first, const Real<T>* values,
                 const flame::Matrix<T>& z) {
  for (Index j = 0; j < z.cols; ++j)
    CHECK(std::abs(values[j] - value(first + j)) <= static_cast<double>(z.rows + 8) * eps<T>);
  check_vectors(a, values, z);
}

/// The eigenvalues rise from -1 to 1, in clusters of `close` ones.
template <Scalar T>
void check_spectrum(Index n, Index close) {
  using R = Real<T>;
  const auto value = [&](Index j) {
    return 2 * static_cast<double>(j - j % close) / static_cast<double>(n) - 1 +
           static_cast<double>(j % close) * eps<T>;
  };
  const Dense<Wide> q = random_basis<T>(n, n);
  Dense<T> a = rounded<T>(composed(q, value, q));
  std::vector<R> values(n);
  std::vector<flame::Pivot> failures(n);

  for (const Range which : {Range{n / 3, 2}, Range{1, n / 2}, Range{1, n - 1}}) {
    Dense<T> work = a;
    Dense<T> z(n, which.size);
    const auto [count, failed] = flame::select_hermitian<T>(
        {work.view(), which.size == 2}, {flame::SelectionKind::by_index, 0, 0, which},
        values.data(), z.view(), failures.data());
    CHECK(count == which.size && failed == 0);
    check_pairs(a, value, which.first, values.data(), z.view());
  }

  Dense<T> work = a;
  Dense<T> z(n, n);
  const auto low = static_cast<R>((value(close - 1) + value(close)) / 2);
  CHECK(flame::select_hermitian<T>({work.view(), true},
                                   {flame::SelectionKind::by_value, low, 2, {0, n}}, values.data(),
                                   z.view(), failures.data())
            .values == n - close);
  check_pairs(a, value, close, values.data(), z.view().left(n - close));

  work = a;
  CHECK(flame::solve_hermitian<T>({work.view(), false}, {values.data(), n, 1}, true,
                                  flame::Method::qr_iteration) == 0);
  check_pairs(a, value, 0, values.data(), work.view());
}

/// Narrow panels make a deep tree and many strips.
void on_every_path(const auto& body) {
  for (const std::optional<int> width : {std::optional<int>{}, {5}}) {
    configure([&](Choices& chosen) { chosen.panel_width = width; });
    for_each_target_and_type(body);
  }
}

}  // namespace

TEST(compact_form_gives_the_shortest_fit_at_any_rank_and_shape) {
  on_every_path([]<class T>() {
    for (const auto& [m, n] :
         {std::pair{1, 1}, {3, 2}, {2, 9}, {53, 53}, {45, 37}, {37, 45}, {70, 21}, {21, 70}}) {
      const Index k = smaller(m, n);
      check_fit<T>(m, n, k, 1, 2);
      check_fit<T>(m, n, k - 1, 1, 1);
      check_fit<T>(m, n, k / 2, 4, 19);
    }
  });
}

TEST(compact_form_counts_no_exact_zero_at_the_least_cutoff) {
  on_every_path([]<class T>() {
    constexpr Index n = 67;
    // A bidiagonal matrix goes through the reduction unchanged. Each of its blocks is singular.
    for (const Index period : {2, 5, 33, 67}) {
      Dense<T> a(n, n);
      for (Index j = 0; j < n; ++j) {
        if (j % period != period / 2) a(j, j) = 1;
        if (j % period != 0) a(j - 1, j) = 1;
      }
      Dense<T> b = random_matrix<T>(n, 1);
      Real<T> values[n];
      CHECK(flame::solve_by_compact_svd<T>(a.view(), b.view(), {values, n, 1}, eps<T> / 2).rank ==
            n - ceil_div(n - period / 2, period));
    }
  });
}

TEST(compact_form_gives_orthonormal_eigenvectors_within_clusters_too) {
  on_every_path([]<class T>() {
    for (const auto& [n, close] : {std::pair{5, 1}, {37, 6}, {70, 1}, {70, 35}})
      check_spectrum<T>(n, close);
  });
}

/// The second block is far under the rounding of the first.
TEST(compact_form_leaves_tiny_blocks_to_bisection_at_a_strict_tolerance) {
  on_every_path([]<class T>() {
    using R = Real<T>;
    constexpr Index n = 60;
    constexpr Index cut = 23;
    constexpr Index count = 20;
    constexpr R tiny = eps<T> * eps<T>;
    Dense<T> a(n, n);
    for (Index i = 0; i < n; ++i) {
      a(i, i) = i < cut ? 4 : 4 * tiny;
      if (i > 0 && i != cut) a(i, i - 1) = a(i - 1, i) = a(i, i) / R{4};
    }
    Dense<T> work = a;
    Dense<T> z(n, count);
    R values[n];
    flame::Pivot failures[n];
    const auto [found, failed] = flame::select_hermitian<T>(
        {work.view(), false},
        {flame::SelectionKind::by_index, 0, 0, {0, count}, flame::least_normal<T>}, values,
        z.view(), failures);
    CHECK(found == count && failed == 0);
    CHECK(distance(product(a.view(), z.view()).view(),
                   [&](Index i, Index j) { return z(i, j) * values[j]; }) <= 4 * n * eps<T> * tiny);
  });
}

/// Each block is a multiple of the matrix with 4 on its diagonal and 1 beside it.
TEST(compact_form_solves_each_block_of_a_subset_at_its_own_scale) {
  on_every_path([]<class T>() {
    using R = Real<T>;
    constexpr Index n = 70;
    constexpr R tiny = eps<T> * eps<T>;
    Dense<T> a(n, n);
    std::vector<double> exact;
    for (const auto& [size, scale] :
         {std::pair<Index, R>{9, tiny}, {23, 1}, {1, tiny}, {28, tiny}, {9, tiny}}) {
      for (Index k = 1; k <= size; ++k) {
        const Index i = std::ssize(exact);
        a(i, i) = 4 * scale;
        if (k > 1) a(i, i - 1) = a(i - 1, i) = scale;
        const double angle =
            std::acos(-1.0) * static_cast<double>(k) / static_cast<double>(size + 1);
        exact.push_back(scale * (4 + 2 * std::cos(angle)));
      }
    }
    std::sort(exact.begin(), exact.end());
    for (const Range which : {Range{0, 20}, Range{11, 50}, Range{50, 20}}) {
      Dense<T> work = a;
      Dense<T> z(n, which.size);
      R values[n];
      flame::Pivot failures[n];
      const auto [found, failed] = flame::select_hermitian<T>(
          {work.view(), false}, {flame::SelectionKind::by_index, 0, 0, which}, values, z.view(),
          failures);
      CHECK(found == which.size && failed == 0);
      check_vectors(a, values, z.view());
      for (Index j = 0; j < found; ++j) {
        const double bound = n * eps<T> * exact[which.first + j];
        CHECK(std::abs(values[j] - exact[which.first + j]) <= bound);
        CHECK(distance(product(a.view(), z.view().columns({j, 1})).view(),
                       [&](Index i, Index) { return z(i, j) * values[j]; }) <= bound);
      }
    }
  });
}

/// Copies of Wilkinson's matrix, barely glued together, have roots all but on top of their poles.
TEST(compact_form_parts_the_eigenvectors_of_glued_wilkinson_matrices) {
  on_every_path([]<class T>() {
    if constexpr (!ComplexScalar<T>) {
      constexpr Index n = 105;
      for (const double glue : {1e-2, std::sqrt(eps<T>), 64 * eps<T>, 0.0}) {
        Dense<T> a(n, n);
        Dense<T> z(n, n);
        T d[n];
        T e[n];
        for (Index i = 0; i < n; ++i) {
          a(i, i) = d[i] = static_cast<T>(std::abs(i % 21 - 10)) / 16;
          e[i] = static_cast<T>(i % 21 == 20 ? glue : 1) / 16;
          if (i + 1 < n) a(i, i + 1) = a(i + 1, i) = e[i];
          z(i, i) = 1;
        }
        CHECK(flame::diagonalize<T>({{d, n, 1}, {e, n - 1, 1}}, z.view()) == 0);
        CHECK(std::is_sorted(d, d + n));
        check_vectors(a, d, z.view());
      }
    }
  });
}
