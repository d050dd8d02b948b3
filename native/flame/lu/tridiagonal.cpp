// Each step chooses between two rows, and takes a multiple of the chosen one from the other.
#include <algorithm>

#include "flame/for_each_column.hpp"
#include "flame/lu/lu.hpp"
#include "flame/scratch.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {

template <Scalar T>
Breakdown factor_tridiagonal_lu(const Tridiagonal<T>& a, Pivot* pivots) {
  struct Row {
    T first, second, third;
  };
  for (Index i = 0; i + 1 < a.n && goes_on_at(i); ++i) {
    const bool has_third = i + 2 < a.n;
    Row chosen{a.middle[i], a.above[i], T{0}};
    Row other{a.below[i], a.middle[i + 1], has_third ? a.above[i + 1] : T{0}};
    const bool swaps = abs1(other.first) > abs1(chosen.first);
    if (swaps) std::swap(chosen, other);
    const T multiplier = chosen.first == T{0} ? other.first : quotient(other.first, chosen.first);
    pivots[i] = static_cast<Pivot>(i + (swaps ? 2 : 1));
    a.below[i] = multiplier;
    a.middle[i] = chosen.first;
    a.above[i] = chosen.second;
    a.middle[i + 1] = other.second - times(multiplier, chosen.second);
    if (!has_third) continue;
    a.second_above[i] = chosen.third;
    if (swaps) a.above[i + 1] = -times(multiplier, chosen.third);
  }
  if (a.n > 0) pivots[a.n - 1] = static_cast<Pivot>(a.n);
  return first_zero(Vector<T>{a.middle, a.n, 1});
}

template <Scalar T>
void solve_tridiagonal_lu(const Exactly<Tridiagonal<const T>>& factors, const Pivot* pivots, Op op,
                          const Matrix<T>& b) {
  const Index n = factors.n;
  const auto term = [&](const T* diagonal, Index i, T x) {
    return times(conjugate_if(op.conjugates, diagonal[i]), x);
  };
  const auto divided = [&](T x, Index i) {
    return quotient(x, conjugate_if(op.conjugates, factors.middle[i]));
  };
  for_each_column(b, 16 * n, [&](const Vector<T>& x) {
    if (op.transposes) {
      for (Index i = 0; i < n && goes_on_at(i); ++i) {
        T rest = x[i];
        if (i >= 2) rest -= term(factors.second_above, i - 2, x[i - 2]);
        if (i >= 1) rest -= term(factors.above, i - 1, x[i - 1]);
        x[i] = divided(rest, i);
      }
      for (Index i = n - 2; i >= 0 && goes_on_at(i); --i) {
        x[i] -= term(factors.below, i, x[i + 1]);
        if (pivots[i] != i + 1) std::swap(x[i], x[i + 1]);
      }
      return;
    }
    // The latest unknowns stay in registers, since each step waits for the one before.
    T next = x[0];
    for (Index i = 0; i + 1 < n && goes_on_at(i); ++i) {
      const bool swaps = pivots[i] != i + 1;
      const T given = x[i + 1];
      const T chosen = swaps ? given : next;
      next = (swaps ? next : given) - term(factors.below, i, chosen);
      x[i] = chosen;
    }
    T second{};
    x[n - 1] = next = divided(next, n - 1);
    for (Index i = n - 2; i >= 0 && goes_on_at(i); --i) {
      T rest = x[i];
      if (i + 2 < n) rest -= term(factors.second_above, i, second);
      second = next;
      x[i] = next = divided(rest - term(factors.above, i, next), i);
    }
  });
}

template <Scalar T>
Breakdown solve_tridiagonal(const Tridiagonal<T>& a, const Matrix<T>& b) {
  const ScratchVector<T> second(a.n);
  const ScratchVector<Pivot> pivots(a.n);
  // U's second superdiagonal takes the place of all of A's subdiagonal but its last element.
  if (a.n > 1) second[a.n - 2] = a.below[a.n - 2];
  const Breakdown zero =
      factor_tridiagonal_lu<T>({a.below, a.middle, a.above, second.data, a.n}, pivots.data);
  if (!zero)
    solve_tridiagonal_lu<T>({a.below, a.middle, a.above, second.data, a.n}, pivots.data, {}, b);
  std::copy_n(second.data, larger(a.n - 1, 0), a.below);
  return zero;
}

AOCL_INSTANTIATE_FUNCTION(factor_tridiagonal_lu);
AOCL_INSTANTIATE_FUNCTION(solve_tridiagonal_lu);
AOCL_INSTANTIATE_FUNCTION(solve_tridiagonal);

}  // namespace aocl::flame
