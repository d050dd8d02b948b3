// Scaling the rows and columns of a pencil changes no eigenvalue, but the QZ iteration is accurate
// only beside the norms. As Lemonnier and Van Dooren advise, |A| + |B| gets equal sums in all rows
// and columns, here by Sinkhorn's iteration on each block that permuting sets apart.
#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/pencil/graded.hpp"
#include "flame/support/block_triangular.hpp"
#include "flame/support/exponents.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {
namespace {

/// Exponents that differ by no more than this are left as they are.
constexpr int harmless_spread = 4;

/// Adds to the exponents those that make a matrix nearly doubly stochastic, times the `root` that
/// was taken of its sizes.
void equalize_sums(const Matrix<double>& sizes, double root, const Vector<int>& of_rows,
                   const Vector<int>& of_cols) {
  const Index n = sizes.rows;
  const ScratchMatrix<double> scales(n, 2);
  const ScratchVector<double> sums(n);
  fill(whole(scales), 1);
  // In a band, an imbalance moves on by one row at each step, and shows as about 1 / n in the sums.
  const double tolerance = 0.25 / static_cast<double>(n);
  bool is_done = false;
  for (Index step = 0; step < 200 + 4 * n && !is_done && !cancelled(); ++step) {
    const Index side = step % 2;
    set_product(sums.as_column(), side == 0 ? sizes : sizes.transposed(),
                scales.columns({1 - side, 1}));
    const auto [least, most] = std::minmax_element(sums.data, sums.data + n);
    if (!(*least > 1e-100 && *most < 1e100)) break;
    is_done = step > 0;
    for (Index i = 0; i < n; ++i) {
      is_done = is_done && std::abs(sums[i] * scales(i, side) - 1) < tolerance;
      scales(i, side) = 1 / sums[i];
    }
  }
  for (Index i = 0; i < n; ++i) {
    of_rows[i] += static_cast<int>(std::lround(root * std::log2(scales(i, 0))));
    of_cols[i] += static_cast<int>(std::lround(root * std::log2(scales(i, 1))));
  }
}

/// For a block that no permutation splits. The exponents start at 0, and stay there unless others
/// with the same determinant make the matrices much smaller.
template <Scalar T>
void find_scales(const Matrix<T>& a, const Matrix<T>& b, const Vector<int>& of_rows,
                 const Vector<int>& of_cols) {
  const int spread = std::max(spread_of_lines(a), spread_of_lines(b));
  if (spread <= harmless_spread) return;
  const auto so_far = [&](Index i, Index j) { return of_rows[i] + of_cols[j]; };
  const auto top_of = [&](const Matrix<T>& m) {
    return std::max(greatest_exponent(m, so_far), no_exponent / 2);
  };
  const int before = top_of(a) + top_of(b);

  // A step may gain less than a factor of 2, so roots of the sizes cover the long distances.
  const ScratchMatrix<double> sizes(a.rows, a.rows);
  for (double goal = power_of_two_below<double>(spread); goal > 0.2 && !cancelled(); goal /= 2) {
    const double root = std::max(goal, 1.0);
    // A and B count alike, whatever the unit of the eigenvalues.
    const int top_of_a = top_of(a);
    const int top_of_b = top_of(b);
    for (Index j = 0; j < a.cols && !cancelled(); ++j) {
      for (Index i = 0; i < a.rows; ++i) {
        const int level =
            std::max(exponent_of(a(i, j)) - top_of_a, exponent_of(b(i, j)) - top_of_b);
        sizes(i, j) = std::exp2((level + so_far(i, j)) / root);
      }
    }
    equalize_sums(sizes, root, of_rows, of_cols);
  }
  center(of_rows);
  center(of_cols);
  if (top_of(a) + top_of(b) < before - harmless_spread) return;
  for (int* exponents : {of_rows.data, of_cols.data}) std::fill_n(exponents, a.rows, 0);
}

/// Scales the rows of some eigenvectors, and each vector so that it stays in range.
template <Scalar T>
void restore_vectors(const Matrix<T>& vectors, const Vector<int>& exponents,
                     const Vector<Real<T>>& imaginary) {
  if (vectors.empty() || spread_of(exponents) == 0) return;
  for (Range own{0, 0}; own.end() < vectors.cols;) {
    own = {own.end(), !ComplexScalar<T> && imaginary[own.end()] > 0 ? 2 : 1};
    const Matrix<T> vector = vectors.columns(own);
    const int top = greatest_exponent(vector, [&](Index i, Index) { return exponents[i]; });
    shift_exponents(vector, [&](Index i, Index) { return exponents[i] - top; });
  }
}

}  // namespace

template <Scalar T>
Index solve_balanced_pencil(const Pencil<T>& pencil, const Quotients<T>& values) {
  const Matrix<T>& a = pencil.a;
  const Matrix<T>& b = pencil.b;
  const Index n = a.rows;
  const BlockTriangularForm form(a, b);
  const ScratchVector<int> of_rows(n);
  const ScratchVector<int> of_cols(n);
  const auto forget_scales = [&] {
    for (int* exponents : {of_rows.data, of_cols.data}) std::fill_n(exponents, n, 0);
  };
  forget_scales();
  for (Range block{n, 0}; block.first > 0 && !cancelled();) {
    block = form.block_before(block.first);
    if (block.size > 1)
      find_scales(square_at(a, block), square_at(b, block), of_rows.part(block),
                  of_cols.part(block));
  }

  if (cancelled()) return n;
  const auto scale = [&](Index i, Index j) { return of_rows[i] + of_cols[j]; };
  const auto top = [&] {
    return std::max(greatest_exponent(a, scale), greatest_exponent(b, scale));
  };
  int greatest = top();
  if (greatest >= std::numeric_limits<Real<T>>::max_exponent) {
    forget_scales();
    greatest = top();
  }
  // Room for α and β, which may be as large as the norms.
  const int room = std::max(greatest + exponent_of(least_safe<T>), 0);
  for (const Matrix<T>& m : {a, b})
    shift_exponents(m, [&](Index i, Index j) { return scale(i, j) - room; });

  const Index unconverged = solve_graded_pencil(pencil, form, values);
  restore_vectors(pencil.q, of_rows, values.alpha.im);
  restore_vectors(pencil.z, of_cols, values.alpha.im);
  permute_rows(pencil.q, form.rows, true);
  permute_rows(pencil.z, form.cols, true);
  return unconverged;
}

AOCL_INSTANTIATE_FUNCTION(solve_balanced_pencil);

}  // namespace aocl::flame
