// The kernels of transforms. A vector holds a few complex numbers, its lanes, and each lane belongs
// to a transform of its own, so a butterfly never looks across them.
//
// No kernel has masks. Where the lanes do not divide a length, the last vector moves back to
// overlap the one before it, and computes some of the same values again.
#pragma once

#include <span>

#include "core/target.hpp"
#include "fftw/kernels/odd.hpp"

namespace aocl::fftw {

inline constexpr int largest_radix = 32;
inline constexpr int largest_fused_radix = 16;
/// Half the most reals whose transform is one kernel.
inline constexpr int longest_fused_half = 64;
/// Larger prime factors are left to Rader and Bluestein.
inline constexpr int largest_prime_radix = 127;

/// Where the butterflies of a pass read, or write.
struct Walk {
  /// From one of a butterfly's rows to the next.
  Index leg;
  /// From one butterfly to the next.
  Index step;
  /// Where the last vector of a row starts.
  Index last;
};

/// `count` butterflies on rows of so many vectors. It may work in place unless vectors overlap.
template <class R>
struct Pass {
  Walk in;
  Walk out;
  Index count;
  Index vectors;
  /// For each butterfly, a factor for each row but its first. Null if all are 1.
  const R* twiddles;
  /// For a radix without a kernel of its own: that prime, and its roots.
  Index radix;
  const R* roots;
  R sign;
};

/// Where a lane of one of two vectors has its real part in the vector of all their real parts. The
/// two alternate within each 16 bytes, which is a quick shuffle on any target.
template <class R>
AOCL_INLINE constexpr Index place_in_pair(Index which, Index lane) {
  constexpr Index group = sizeof(R) < 8 ? 2 : 1;
  return (lane / group * 2 + which) * group + lane % group;
}

/// For a vector of columns, a vector for each row but the first. The rows pair up from the last,
/// and a pair has a vector of real parts and then one of imaginary parts.
template <class R, class Root>
constexpr void put_turn_twiddles(Index radix, Range columns, const Root& root, R* to) {
  const Index lanes = columns.size;
  for (Index k = 1; k < radix; ++k) {
    const bool is_paired = k > 1 || radix % 2 == 1;
    const Index which = is_paired ? (radix - k) % 2 : 0;
    R* vectors = to + 2 * lanes * (k - 1 - which);
    for (Index l = 0; l < lanes; ++l) {
      const Complex<R> twiddle = root((columns.first + l) * k);
      const Index place = is_paired ? place_in_pair<R>(which, l) : 2 * l;
      vectors[place] = twiddle.re;
      vectors[place + (is_paired ? 2 * lanes : 1)] = twiddle.im;
    }
  }
}

/// The first pass of a single transform, which sees it as `radix` rows of `length`. Each column
/// goes through a butterfly and then its twiddles, and becomes a row.
template <class R>
struct Turn {
  Index length;
  /// The ones to do, which start at a whole vector.
  Range columns;
  /// For each vector of those, what `put_turn_twiddles` writes.
  const R* twiddles;
  /// Where each of the new rows starts. They are padded to whole vectors.
  const std::int32_t* places;
  R sign;
};

/// out(j, i) = in(i, j) fine(j, i) coarse(j). It asks for what follows in each row of `out`.
template <class R>
struct Twist {
  Index rows;
  Index cols;
  Index in_stride;
  Index out_stride;
  const R* fine;
  Index fine_stride;
  const R* coarse;
  Index coarse_stride;
};

/// With a = in[k] and b = conj(in[half - k]), for the k of a range that is within [1, half / 2],
///
///   out[k] = factor (a + b) + t[k] (a - b),   out[half - k] = conj(factor (a + b) - t[k] (a - b)).
template <class R>
struct Untangle {
  Index half;
  /// From the first t of the range on.
  const R* twiddles;
  R factor;
};

template <class R>
struct FftKernels {
  using PassKernel = void (*)(const Pass<R>&, const R* in, R* out);

  Index lanes = 0;
  int registers = 16;
  /// By radix, with null for those that it lacks.
  PassKernel plain[largest_radix + 1]{};
  PassKernel twiddled[largest_radix + 1]{};
  void (*turn[largest_radix + 1])(const Turn<R>&, const R* in, R* out){};
  /// A turn and the one pass after it, by the two radices, for short lines.
  void (*turn_and_pass[largest_fused_radix + 1][largest_fused_radix + 1])(const Turn<R>&,
                                                                          const R* in, R* out){};
  /// The whole transform of twice so many reals, and that back to them.
  void (*from_reals[longest_fused_half + 1])(const R* in, R* out){};
  void (*to_reals[longest_fused_half + 1])(const R* in, R* out){};
  PassKernel any_prime = nullptr;
  void (*twist)(const Twist<R>&, const R* in, R* out) = nullptr;
  void (*untangle)(const Untangle<R>&, Range which, const R* in, R* out) = nullptr;
  /// out(j, i) = in(i, j), for reals and for complex numbers. Each side is at least a vector long.
  void (*transpose[2])(Index rows, Index cols, const R* in, Index in_stride, R* out,
                       Index out_stride){};
  /// front[k] = pairs[2 k] and back[-k] = sign pairs[2 k + 1] for each k below n, and the other
  /// way.
  void (*separate)(Index n, const R* pairs, R sign, R* front, R* back) = nullptr;
  void (*interleave)(Index n, const R* front, const R* back, R sign, R* pairs) = nullptr;
  /// out = x y, or conj(x) y, for at least a vector. It may be x.
  void (*multiply)(Index n, const R* x, bool conjugates, const R* y, R* out) = nullptr;

  /// In place, x[k] times y[k] and x[n - k] times (-1)ᵏ conj(y[k]), for the k of a range that is
  /// at least a vector long and lies strictly between 0 and n / 2.
  void (*multiply_mirrored)(Index n, Range which, const R* y, R* x) = nullptr;
  /// out = m + m d for whole vectors of d, where m is the sum of two complex numbers, the larger
  /// first.
  void (*spread)(Index n, const R* m, const R* d, R* out) = nullptr;
  OddKernels<R> odd;

  bool has(Index radix) const { return radix <= largest_radix && plain[radix] != nullptr; }
};

/// The widest kernels that a target can run and that have at most so many lanes. There are always
/// some with one.
template <class R>
const FftKernels<R>& kernels_within(Target target, Index lanes);

}  // namespace aocl::fftw
