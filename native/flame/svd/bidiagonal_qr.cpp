// Demmel and Kahan's QR iteration for a bidiagonal matrix. Its tests of convergence are relative,
// and where a shift would swamp the least singular value it sweeps without one, which has no
// subtraction. So even the least comes out with nearly all its digits.
//
// A sweep runs from the large end of a block to the small one. The other way is the same sweep on
// the reverse of the block.
#include <algorithm>

#include "core/cancellation.hpp"
#include "flame/support/rotation.hpp"
#include "flame/svd/svd.hpp"

namespace aocl::flame {
namespace {

/// The lesser singular value of [f g; 0 h].
template <std::floating_point R>
R lesser_singular_value(R f, R g, R h) {
  const auto [small, large] = std::minmax({std::abs(f), std::abs(h)});
  if (small == 0) return 0;
  const R greater = std::hypot(large + small, g) / 2 + std::hypot(large - small, g) / 2;
  return small * (large / greater);
}

template <std::floating_point R>
void sweep_without_shift(const TwoDiagonals<R>& b) {
  const auto& [d, e] = b;
  Rotation<R> right{1, 0, 0};
  Rotation<R> left{1, 0, 0};
  for (Index i = 0; i < e.size; ++i) {
    right = rotation_for(d[i] * right.c, e[i]);
    if (i > 0) e[i - 1] = left.s * right.r;
    left = rotation_for(left.c * right.r, d[i + 1] * right.s);
    d[i] = left.r;
  }
  const R last = d[e.size] * right.c;
  d[e.size] = last * left.c;
  e[e.size - 1] = last * left.s;
}

template <std::floating_point R>
void sweep_with_shift(const TwoDiagonals<R>& b, R shift) {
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

template <std::floating_point R>
void step(const TwoDiagonals<R>& b, R tolerance, Index order) {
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
  const R shift = lesser_singular_value(b.d[last - 1], b.e[last - 1], b.d[last]);
  const bool is_harmless = static_cast<R>(order) * 100 * (*least / largest) > 1;
  const bool helps = abs2(shift / b.d[0]) >= unit_roundoff<R>;
  is_harmless&& helps ? sweep_with_shift(b, shift) : sweep_without_shift(b);
}

}  // namespace

template <std::floating_point R>
bool diagonalize_bidiagonal(const TwoDiagonals<R>& b) {
  const Index n = b.size();
  if (n == 0) return true;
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
    if ((budget -= block.size) < 0 || cancelled()) return false;
    if (end <= before.first) downwards = std::abs(b.d[first]) >= std::abs(b.d[end - 1]);
    before = block;
    step(downwards ? b.part(block) : b.part(block).reversed(), tolerance, n);
  }
  for (Index i = 0; i < n; ++i) b.d[i] = std::abs(b.d[i]);
  std::sort(b.d.data, b.d.data + n,
            [](R x, R y) { return x > y || (std::isnan(y) && !std::isnan(x)); });
  return true;
}

template bool diagonalize_bidiagonal(const TwoDiagonals<float>&);
template bool diagonalize_bidiagonal(const TwoDiagonals<double>&);

}  // namespace aocl::flame
