// Demmel and Kahan's QR iteration for a bidiagonal matrix. Its tests of convergence are relative,
// and where a shift would swamp the least singular value it sweeps without one, which has no
// subtraction. So even the least comes out with nearly all its digits.
//
// A sweep runs from the large end of a block to the small one. The other way is the same sweep on
// the reverse of its transpose.
#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "flame/support/rotation.hpp"
#include "flame/svd/dqds.hpp"
#include "flame/svd/svd.hpp"

namespace aocl::flame {
namespace {

/// Where a sweep leaves its rotations.
template <std::floating_point R>
struct Steps {
  RotationStep<R>* of_rows;
  RotationStep<R>* of_columns;

  void record(Index i, const Rotation<R>& left, const Rotation<R>& right) const {
    of_rows[i] = {left.c, left.s};
    of_columns[i] = {right.c, right.s};
  }
};

/// The greater and the lesser singular value of [f g; 0 h].
template <std::floating_point R>
std::pair<R, R> singular_values_of_pair(R f, R g, R h) {
  const auto [small, large] = std::minmax({std::abs(f), std::abs(h)});
  const auto half_length = [g](R x) { return modulus(std::complex<R>(x, g / 2)); };
  const R greater = half_length(large / 2 + small / 2) + half_length(large / 2 - small / 2);
  return {greater, small == 0 ? 0 : small * (large / greater)};
}

template <std::floating_point R>
void sweep_without_shift(const TwoDiagonals<R>& b, const Steps<R>& steps) {
  const auto& [d, e] = b;
  Rotation<R> right{1, 0, 0};
  Rotation<R> left{1, 0, 0};
  for (Index i = 0; i < e.size; ++i) {
    right = rotation_for(d[i] * right.c, e[i]);
    if (i > 0) e[i - 1] = left.s * right.r;
    left = rotation_for(left.c * right.r, d[i + 1] * right.s);
    d[i] = left.r;
    steps.record(i, left, right);
  }
  const R last = d[e.size] * right.c;
  d[e.size] = last * left.c;
  e[e.size - 1] = last * left.s;
}

template <std::floating_point R>
void sweep_with_shift(const TwoDiagonals<R>& b, R shift, const Steps<R>& steps) {
  const auto& [d, e] = b;
  // The first column of Bᵀ B - shift² I over d₀, and later the element to keep and the bulge.
  R kept = (std::abs(d[0]) - shift) * (std::copysign(R{1}, d[0]) + shift / d[0]);
  R bulge = e[0];
  for (Index i = 0; i < e.size; ++i) {
    const Rotation<R> right = rotation_for(kept, bulge);
    if (i > 0) e[i - 1] = right.r;
    const R beside = right.c * e[i] - right.s * d[i];
    const R next = right.c * d[i + 1];
    const Rotation<R> left = rotation_for(right.c * d[i] + right.s * e[i], right.s * d[i + 1]);
    steps.record(i, left, right);
    d[i] = left.r;
    d[i + 1] = left.c * next - left.s * beside;
    kept = left.c * beside + left.s * next;
    if (i + 1 == e.size) break;
    bulge = left.s * e[i + 1];
    e[i + 1] *= left.c;
  }
  e[e.size - 1] = kept;
}

/// Within a factor of √n of the least singular value. With a tolerance, it instead gives up at the
/// first element of e that can be dropped, and drops it.
template <std::floating_point R>
std::optional<R> estimate_least(const TwoDiagonals<R>& b, R tolerance = -1) {
  R running = std::abs(b.d[0]);
  R least = running;
  for (Index i = 0; i < b.e.size && (running > 0 || tolerance >= 0); ++i) {
    if (std::abs(b.e[i]) <= tolerance * running) {
      b.e[i] = 0;
      return std::nullopt;
    }
    running = std::abs(b.d[i + 1]) * (running / (running + std::abs(b.e[i])));
    least = std::min(least, running);
  }
  return least;
}

/// Drops an element of e, or else sweeps, with the steps that `start_sweep()` gives.
template <std::floating_point R, class Start>
void step(const TwoDiagonals<R>& b, R tolerance, Index order, const Start& start_sweep) {
  const Index last = b.size() - 1;
  if (std::abs(b.e[last - 1]) <= tolerance * std::abs(b.d[last])) {
    b.e[last - 1] = 0;
    return;
  }
  const std::optional<R> least = estimate_least(b, tolerance);
  if (!least) return;
  R largest = std::abs(b.d[last]);
  for (Index i = 0; i < last; ++i)
    largest = std::max({largest, std::abs(b.d[i]), std::abs(b.e[i])});
  const R shift = singular_values_of_pair(b.d[last - 1], b.e[last - 1], b.d[last]).second;
  const bool is_harmless = static_cast<R>(order) * 100 * (*least / largest) > 1;
  const bool helps = abs2(shift / b.d[0]) >= unit_roundoff<R>;
  if (is_harmless && helps) return sweep_with_shift(b, shift, start_sweep());
  sweep_without_shift(b, start_sweep());
}

/// The rotations for a block of order 2 come from a few steps, and its values from the closed form.
template <std::floating_point R, class Start>
void settle_pair(const TwoDiagonals<R>& b, R tolerance, Index order, const Start& start_sweep) {
  const auto [greater, lesser] = singular_values_of_pair(b.d[0], b.e[0], b.d[1]);
  for (int steps = 0; steps < 4 && b.e[0] != 0; ++steps) step(b, tolerance, order, start_sweep);
  if (b.e[0] != 0 || !std::isnormal(greater)) return;
  const Index first = std::abs(b.d[0]) >= std::abs(b.d[1]) ? 0 : 1;
  b.d[first] = std::copysign(greater, b.d[first]);
  // Its quotient may have underflowed.
  if (std::isnormal(lesser / greater)) b.d[1 - first] = std::copysign(lesser, b.d[1 - first]);
}

}  // namespace

template <std::floating_point R>
Index bidiagonal_by_qr(const TwoDiagonals<R>& b, const Exactly<Bases<R>>& left,
                       const Exactly<Bases<R>>& right) {
  const Index n = b.size();
  if (n == 0) return 0;
  // Blocks of order 2 have a closed form, which is often exact.
  if (n > 2 && left.matrices().empty() && right.matrices().empty() && bidiagonal_by_dqds(b)) {
    sort_with_columns(b.d, true, {});
    return 0;
  }
  RotationQueue<R> of_u(left, n);
  RotationQueue<R> of_v(right, n);
  constexpr R tolerance = 10 * unit_roundoff<R>;
  const auto size = static_cast<R>(n);
  const R negligible = std::max(tolerance * estimate_least(b).value_or(0) / std::sqrt(size),
                                6 * size * size * least_normal<R>);
  Index budget = 30 * n * n;
  Range before{n, 0};
  bool downwards = true;
  for (Index end = n; end > 1;) {
    Index first = end - 1;
    while (first > 0 && !(std::abs(b.e[first - 1]) <= negligible)) --first;
    if (first > 0) b.e[first - 1] = 0;
    const Range block{first, end - first};
    if (block.size == 1) {
      --end;
      continue;
    }
    budget -= block.size;
    if (budget < 0 || cancelled()) break;
    if (end <= before.first) downwards = std::abs(b.d[first]) >= std::abs(b.d[end - 1]);
    before = block;
    const TwoDiagonals<R> part = downwards ? b.part(block) : b.part(block).reversed();
    const auto start_sweep = [&] {
      RotationStep<R>* for_u = of_u.add_sweep(block, !downwards);
      RotationStep<R>* for_v = of_v.add_sweep(block, !downwards);
      return downwards ? Steps<R>{for_u, for_v} : Steps<R>{for_v, for_u};
    };
    block.size == 2 ? settle_pair(part, tolerance, n, start_sweep)
                    : step(part, tolerance, n, start_sweep);
  }
  of_u.flush();
  of_v.flush();
  if (const Index unconverged = b.unconverged()) return unconverged;

  for (Index i = 0; i < n; ++i) {
    if (!std::signbit(b.d[i])) continue;
    b.d[i] = -b.d[i];
    for (const Matrix<R>& basis : right.matrices()) blis::scale<R>(-1, column(basis, i));
  }
  sort_with_columns(b.d, true, {left, right});
  return 0;
}

template <std::floating_point R>
Scratch bidiagonal_qr_scratch(Index n, bool has_bases) {
  const Scratch queue = RotationQueue<R>::scratch(n, has_bases);
  return dqds_scratch<R>(n) | (queue + queue + sort_scratch<R>(n));
}

AOCL_INSTANTIATE_FOR_REALS(bidiagonal_by_qr);
AOCL_INSTANTIATE_FOR_REALS(bidiagonal_qr_scratch);

}  // namespace aocl::flame
