// Gu and Eisenstat's divide and conquer. Without one of its rows, (α, β), an upper bidiagonal
// matrix falls into two. The first has one more column than rows, and so has the second if the
// whole does. In their singular vectors, the whole is diagonal but for that row.
#include <atomic>

#include "flame/conquer/merge.hpp"
#include "flame/support/rotation.hpp"
#include "flame/svd/svd.hpp"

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
bool bidiagonal_by_halves(const TwoDiagonals<R>& b, const Matrix<R>& u, const Matrix<R>& v) {
  const Index n = b.size();
  const Index leaf = leaf_size(20);
  for (const Matrix<R>& basis : {u, v}) fill(whole(diagonal(basis).as_column()), 1);
  if (n <= leaf) return bidiagonal_by_qr(b, u, v) == 0;
  const R unit = b.unit();
  b.rescale(unit, 1);
  const auto u_of = [&](Range part) {
    return u.block(part.first, part.first, part.size, part.size);
  };
  const auto v_of = [&](Range part) {
    return v.block(part.first, part.first, part.size + 1, part.size + 1);
  };

  std::atomic<bool> converged{true};
  const auto solve = [&](Range part) {
    if (part.size == 0) return;
    if (part.end() < n) absorb_last_column(b.part(part), b.e[part.end() - 1], v_of(part));
    if (bidiagonal_by_qr(b.part(part), u_of(part), v_of(part).left(part.size)) != 0)
      converged = false;
  };
  const auto join = [&](Range part, Index split) {
    const Matrix<R> right = v_of(part);
    const Index half = split - part.first;
    const R alpha = std::exchange(b.d[split], R{0});
    const auto in_row = [&](Index j) {
      return j <= half ? alpha * right(half, j) : b.e[split] * right(half + 1, j);
    };
    Merge<R> merge(part.size);
    for (Index j = 0; j < part.size; ++j) merge.z[j] = in_row(j);
    if (part.end() < n) {
      // Both halves have a null vector. One mixture of them is that of the whole.
      const auto [c, s, r] = rotation_for(in_row(half), in_row(part.size));
      rotate(column(right, half), column(right, part.size), c, s);
      merge.z[half] = r;
    }
    merge.solve_bidiagonal(b.d.part(part), half, u_of(part), right);
  };
  divide_and_conquer(n, leaf, 1, scratch_bytes<R>(n, n), solve, join);

  sort_with_columns(b.d, true, {u, v});
  b.rescale(1, unit);
  return converged;
}

AOCL_INSTANTIATE_FOR_REALS(bidiagonal_by_halves);

}  // namespace aocl::flame
