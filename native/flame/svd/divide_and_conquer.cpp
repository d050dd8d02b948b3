// Gu and Eisenstat's divide and conquer. Without one of its rows, (α, β), an upper bidiagonal
// matrix falls into two. The first has one more column than rows, and so has the second if the
// whole does. In their singular vectors, the whole is diagonal but for that row.
#include <algorithm>
#include <atomic>

#include "flame/divide_and_conquer/merge.hpp"
#include "flame/support/rotation.hpp"
#include "flame/svd/svd.hpp"
#include "generated/tuned/svd.hpp"

namespace aocl::flame {
namespace {

/// Rotates an extra column, whose one element is in the last row, into the others from last to
/// first.
template <std::floating_point R>
void absorb_last_column(const TwoDiagonals<R>& b, R element, const Matrix<R>& v) {
  for (Index i = b.size() - 1; i >= 0; --i) {
    const auto [c, s, r] = rotation_for(b.d[i], element);
    b.d[i] = r;
    rotate(column(v, i), column(v, b.size()), c, s);
    if (i == 0) return;
    element = -s * b.e[i - 1];
    b.e[i - 1] *= c;
  }
}

}  // namespace

template <std::floating_point R>
bool bidiagonal_by_halves(const TwoDiagonals<R>& b, const Exactly<LocalRows<R>>& u,
                          const Exactly<LocalRows<R>>& v) {
  const Index n = b.size();
  const Index leaf = leaf_size(tuned::svd::bidiagonal_leaf);
  const auto v_of = [&](Range part) { return v.square({part.first, part.size + 1}); };
  std::atomic<bool> converged{true};
  const auto solve = [&](Range part) {
    u.square(part).solve_whole([&](const Matrix<R>& left) {
      v_of(part).solve_whole([&](const Matrix<R>& right) {
        if (part.size == 0) return;
        if (part.end() < n) absorb_last_column(b.part(part), b.e[part.end() - 1], right);
        if (bidiagonal_by_qr(b.part(part), left, right.left(part.size)) != 0) converged = false;
      });
    });
  };
  if (n <= leaf) {
    solve({0, n});
    return converged;
  }

  const R unit = b.unit();
  b.rescale(unit, 1);
  const auto join = [&](Range part, Index split) {
    const LocalRows<R> right = v_of(part);
    const Index half = split - part.first;
    const R alpha = std::exchange(b.d[split], R{0});
    const ScratchVector<double> in_row(right.held.cols);
    for (Index j = 0; j < in_row.size; ++j)
      in_row[j] = j <= half ? alpha * right.at(half, j) : b.e[split] * right.at(half + 1, j);
    right.complete(in_row);
    Merge<R> merge(part.size);
    std::copy_n(in_row.data, part.size, merge.z.data);
    if (part.end() < n) {
      // Both halves have a null vector. One mixture of them is that of the whole.
      const auto [c, s, r] =
          rotation_for(static_cast<R>(in_row[half]), static_cast<R>(in_row[part.size]));
      rotate(column(right.held, half), column(right.held, part.size), c, s);
      merge.z[half] = r;
    }
    const Matrix<R> middle = u.rows(split, split + 1);
    if (middle.rows > 0) middle(0, split) = 1;
    merge.solve_bidiagonal(b.d.part(part), half, u.square(part), right);
  };
  divide_and_conquer(n, leaf, 1, bytes_to_reserve<R>(bidiagonal_halves_scratch<R>(n)),
                     u.sum != nullptr, solve, join);

  sort_with_columns(b.d, true, {u.held, v.held});
  b.rescale(1, unit);
  return converged;
}

template <std::floating_point R>
Scratch bidiagonal_halves_scratch(Index n) {
  const Scratch leaf = bidiagonal_qr_scratch<R>(smaller(n, tuned::svd::bidiagonal_leaf), true);
  return leaf | (vector_scratch<double>(n + 1) + Merge<R>::scratch(n + 1)) | sort_scratch<R>(n);
}

AOCL_INSTANTIATE_FOR_REALS(bidiagonal_by_halves);
AOCL_INSTANTIATE_FOR_REALS(bidiagonal_halves_scratch);

}  // namespace aocl::flame
