// Implicit QR with Wilkinson's shift. A sweep runs from the large end of a block to the small one,
// where the eigenvalues then appear. The other way is the same sweep on the reverse of the block.
#include "core/threads/cancellation.hpp"
#include "flame/support/rotation.hpp"
#include "flame/tridiagonal/multisection.hpp"
#include "flame/tridiagonal/tridiagonal.hpp"

namespace aocl::flame {
namespace {

/// From c to the eigenvalue of [a b; b c] that is farther from it, given b².
template <std::floating_point R>
R gap_to_farther(R a, R square, R c) {
  const R half = (a - c) / 2;
  return half + std::copysign(std::sqrt(half * half + square), half);
}

template <std::floating_point R>
R nearer_eigenvalue(R a, R square, R c) {
  return c - square / gap_to_farther(a, square, c);
}

/// Jacobi's closed form for a block of order 2. Without a step to record, e has its square.
template <std::floating_point R>
void diagonalize_pair(const TwoDiagonals<R>& t, RotationStep<R>* step) {
  const auto [d, e] = t;
  const R square = step != nullptr ? abs2(e[0]) : e[0];
  const R gap = gap_to_farther(d[0], square, d[1]);
  if (step != nullptr) {
    const Rotation<R> g = rotation_for(gap, e[0]);
    *step = {g.c, g.s};
  }
  // With equal diagonal elements the quotient is the gap itself, which has been rounded less.
  const R change = d[0] == d[1] ? gap : square / gap;
  d[0] += change;
  d[1] -= change;
  e[0] = 0;
}

template <std::floating_point R>
void sweep_with_rotations(const TwoDiagonals<R>& t, RotationStep<R>* steps) {
  const auto [d, e] = t;
  const Index last = e.size;
  R kept = d[0] - nearer_eigenvalue(d[last - 1], abs2(e[last - 1]), d[last]);
  R bulge = e[0];
  R here = d[0];
  R beside = e[0];
  for (Index i = 0; i < last; ++i) {
    const auto [c, s, r] = rotation_for(kept, bulge);
    steps[i] = {c, s};
    if (i > 0) e[i - 1] = r;
    const R mixed = (d[i + 1] - here) * s + 2 * beside * c;
    d[i] = here + s * mixed;
    here = d[i + 1] - s * mixed;
    kept = c * mixed - beside;
    if (i + 1 == last) break;
    bulge = s * e[i + 1];
    beside = c * e[i + 1];
  }
  e[last - 1] = kept;
  d[last] = here;
}

/// Pal, Walker and Kahan's form of the same sweep, on the squares of e, c and s. It takes no roots.
template <std::floating_point R>
void sweep_with_squares(const TwoDiagonals<R>& t) {
  const auto [d, squares] = t;
  const Index last = squares.size;
  const R shift = nearer_eigenvalue(d[last - 1], squares[last - 1], d[last]);
  R c = 1;
  R s = 0;
  R gamma = d[0] - shift;
  R kept = gamma * gamma;
  for (Index i = 0; i < last; ++i) {
    const R length = kept + squares[i];
    if (i > 0) squares[i - 1] = s * length;
    const R if_singular = c * squares[i];
    // Dividing by c would wait for the division that gives it.
    const R over_c = length / kept;
    c = kept / length;
    s = squares[i] / length;
    const R before = std::exchange(gamma, c * (d[i + 1] - shift) - s * gamma);
    d[i] = before + (d[i + 1] - gamma);
    // A lesser c may have lost digits to underflow, and then the limit at 0 is nearer the truth.
    kept = c > abs2(abs2(unit_roundoff<R>)) ? gamma * gamma * over_c : if_singular;
  }
  squares[last - 1] = s * kept;
  d[last] = shift + gamma;
}

/// For a part of T that is scaled to about 1. Takes sweeps from the budget.
template <std::floating_point R>
void converge(const TwoDiagonals<R>& whole_t, Range part, RotationQueue<R>* queue, Index& budget) {
  const bool backwards = std::abs(whole_t.d[part.end() - 1]) > std::abs(whole_t.d[part.first]);
  const TwoDiagonals<R> t = backwards ? whole_t.part(part).reversed() : whole_t.part(part);
  const auto is_negligible = [&](Index i) {
    const R square = queue != nullptr ? abs2(t.e[i]) : t.e[i];
    return square <= abs2(unit_roundoff<R>) * std::abs(t.d[i] * t.d[i + 1]) + least_normal<R>;
  };
  for (Index i = 0; queue == nullptr && i < t.e.size; ++i) t.e[i] *= t.e[i];
  for (Index end = t.size(); end > 1 && budget > 0 && !cancelled();) {
    Index first = end - 1;
    while (first > 0 && !is_negligible(first - 1)) --first;
    if (first > 0) t.e[first - 1] = 0;
    const Range block{first, end - first};
    if (block.size == 1) {
      --end;
      continue;
    }
    --budget;
    const Range cols{backwards ? part.end() - end : part.first + first, block.size};
    RotationStep<R>* steps = queue != nullptr ? queue->add_sweep(cols, backwards) : nullptr;
    // A NaN must stay beside the diagonal, to be reported.
    if (block.size == 2 && std::isfinite(t.d[first] + t.e[first] + t.d[first + 1])) {
      diagonalize_pair(t.part(block), steps);
    } else if (steps == nullptr) {
      sweep_with_squares(t.part(block));
    } else {
      sweep_with_rotations(t.part(block), steps);
    }
  }
}

}  // namespace

template <std::floating_point R>
Index diagonalize_by_qr(const TwoDiagonals<R>& t, const Exactly<Bases<R>>& bases) {
  const Index n = t.size();
  RotationQueue<R> queue(bases, n);
  Index budget = 30 * n;
  // Parts that are separate from the start may differ widely in scale.
  for (Index first = 0, end = 1; first < n; ++end) {
    if (end < n) {
      const R beside = std::sqrt(std::abs(t.d[end - 1])) * std::sqrt(std::abs(t.d[end]));
      if (!(std::abs(t.e[end - 1]) <= unit_roundoff<R> * beside)) continue;
      t.e[end - 1] = 0;
    }
    const Range part{first, end - first};
    first = end;
    if (part.size == 1) continue;
    const R unit = t.part(part).unit();
    t.part(part).rescale(unit, 1);
    const bool has_bases = !bases.matrices().empty();
    if (has_bases || !repays_multisection(part.size) || !diagonalize_by_multisection(t.part(part)))
      converge(t, part, has_bases ? &queue : nullptr, budget);
    t.part(part).rescale(1, unit);
  }
  queue.flush();
  const Index unconverged = t.unconverged();
  if (unconverged == 0) sort_with_columns(t.d, false, {bases});
  return unconverged;
}

template <std::floating_point R>
Scratch tridiagonal_qr_scratch(Index n, bool has_bases) {
  return RotationQueue<R>::scratch(n, has_bases) + (multisection_scratch(n) | sort_scratch<R>(n));
}

AOCL_INSTANTIATE_FOR_REALS(diagonalize_by_qr);
AOCL_INSTANTIATE_FOR_REALS(tridiagonal_qr_scratch);

}  // namespace aocl::flame
