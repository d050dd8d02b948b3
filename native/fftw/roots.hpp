// Roots of unity. Symmetry takes each to the first eighth of the circle, in integers, so those on
// the axes are exact and none suffers from a large angle.
#pragma once

#include <vector>

#include "fftw/precision.hpp"

namespace aocl::fftw {

/// exp(i π/4 part/whole) for a part of at most the whole, by Taylor's series.
template <class R>
constexpr Complex<R> first_octant(Index part, Index whole) {
  const R eighth = R{0.7853981633974483} + (R{3.061616997868383e-17} + R{-7.486924524295849e-34});
  const R x = eighth * (static_cast<R>(part) / static_cast<R>(whole));
  R cosine = 1;
  R sine = 1;
  for (int k = std::is_same_v<R, Widest> ? 32 : 20; k > 2; k -= 2) {
    cosine = 1 - cosine * x * x / static_cast<R>(k * (k - 1));
    sine = 1 - sine * x * x / static_cast<R>(k * (k + 1));
  }
  return {1 - cosine * x * x / 2, x - x * (sine * x * x / 6)};
}

/// exp(2πi k/n) for 0 <= k < n, given `octant(part)` as above with n for the whole.
template <class Octant>
constexpr auto by_symmetry(Index k, Index n, const Octant& octant) {
  const bool is_below = 2 * k > n;
  Index part = 8 * (is_below ? n - k : k);
  const bool is_left = part > 2 * n;
  if (is_left) part = 4 * n - part;
  const bool is_steep = part > n;
  auto root = octant(is_steep ? 2 * n - part : part);
  if (is_steep) root = {root.im, root.re};
  return decltype(root){is_left ? -root.re : root.re, is_below ? -root.im : root.im};
}

/// All N of them, when compiling.
template <class R, int N>
struct SmallRoots {
  constexpr SmallRoots() {
    for (int k = 0; k < N; ++k) {
      const auto root = by_symmetry(k, N, [](Index part) { return first_octant<Widest>(part, N); });
      of[k] = root.template as<R>();
      if (root.re != 0) tangents[k] = static_cast<R>(root.im / root.re);
    }
  }
  Complex<R> of[N]{};
  R tangents[N]{};
};
template <class R, int N>
inline constexpr SmallRoots<R, N> small_roots;

/// Each is the product of two from tables of about √n, in a wider precision where there is one.
template <class R>
class Roots {
 public:
  Roots(Index n, Sign sign);

  /// exp(sign 2πi k/n) for any k >= 0.
  Complex<R> operator()(Index k) const;

 private:
  Index n_;
  Sign sign_;
  int fine_bits_ = 0;
  std::vector<Complex<Wider<R>>> coarse_;
  std::vector<Complex<Wider<R>>> fine_;
};

}  // namespace aocl::fftw
