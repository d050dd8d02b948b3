// Cuppen's divide and conquer. With β the element that couples two halves,
//
//   T = diag(T₁, T₂) + |β| u uᵀ,   u = (0, ..., 1, ±1, ..., 0)
//
// where each half has |β| less at the corner between them.
#include <atomic>

#include "flame/divide_and_conquer/merge.hpp"
#include "flame/tridiagonal/tridiagonal.hpp"
#include "generated/tuned/hermitian.hpp"

namespace aocl::flame {

template <std::floating_point R>
bool diagonalize_by_halves(const TwoDiagonals<R>& t, const Exactly<LocalRows<R>>& z) {
  const Index n = t.size();
  const Index leaf = leaf_size(tuned::hermitian::tridiagonal_leaf);
  std::atomic<bool> converged{true};
  const auto solve = [&](Range part) {
    if (part.first > 0) t.d[part.first] -= std::abs(t.e[part.first - 1]);
    if (part.end() < n) t.d[part.end() - 1] -= std::abs(t.e[part.end() - 1]);
    z.square(part).solve_whole([&](const Matrix<R>& q) {
      if (diagonalize_by_qr(t.part(part), q) != 0) converged = false;
    });
  };
  if (n <= leaf) {
    solve({0, n});
    return converged;
  }

  const R unit = t.unit();
  t.rescale(unit, 1);
  const auto join = [&](Range part, Index split) {
    const LocalRows<R> q = z.square(part);
    const Index half = split - part.first;
    const double beta = t.e[split - 1];
    const double weight = std::sqrt(0.5);
    Merge<R> merge(part.size);
    for (Index j = 0; j < part.size; ++j)
      merge.z[j] =
          j < half ? weight * q.at(half - 1, j) : std::copysign(weight, beta) * q.at(half, j);
    q.complete(merge.z);
    merge.solve_symmetric(t.d.part(part), half, 2 * std::abs(beta), q);
  };
  divide_and_conquer(n, leaf, 0, bytes_to_reserve<R>(tridiagonal_halves_scratch<R>(n)),
                     z.sum != nullptr, solve, join);

  sort_with_columns(t.d, false, {z.held});
  t.rescale(1, unit);
  return converged;
}

template <std::floating_point R>
Scratch tridiagonal_halves_scratch(Index n) {
  const Scratch leaf =
      tridiagonal_qr_scratch<R>(smaller(n, tuned::hermitian::tridiagonal_leaf), true);
  return leaf | Merge<R>::scratch(n) | sort_scratch<R>(n);
}

AOCL_INSTANTIATE_FOR_REALS(diagonalize_by_halves);
AOCL_INSTANTIATE_FOR_REALS(tridiagonal_halves_scratch);

}  // namespace aocl::flame
