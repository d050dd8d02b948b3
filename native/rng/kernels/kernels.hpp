// The loops of rng that run on vectors. Every target gives the same bits.
#pragma once

#include "core/settings/settings.hpp"
#include "rng/bits.hpp"

namespace aocl::rng {

/// The Philox kernel makes a multiple of this many vectors of draws.
inline constexpr Index philox_vectors = 4;
inline constexpr Index longest_philox_group = 32;

/// Philox4x32-10's rounds, its two multipliers, and what each round adds to the halves of the key.
inline constexpr int philox_rounds = 10;
inline constexpr Word philox_multipliers[]{0xD251'1F53, 0xCD9E'8D57};
inline constexpr Word philox_key_steps[]{0x9E37'79B9, 0xBB67'AE85};

/// The low bits of a draw pick one of a ziggurat's layers.
inline constexpr int layer_count = 1024;

/// Whether a gamma variate is kept at once (see `Cubed`). The series after its third term is at
/// least -t⁴ / (4 min(1, 1 + t)), and ln(1 - x) < -x.
template <class V>
AOCL_INLINE auto is_squeezed(double d, V t, V miss) {
  const V bound = 0.75 * d * (t * t) * (t * t);
  return miss > bound && miss * (1 + t) > bound;
}

struct Kernels {
  /// The doubles in a vector.
  Index width;
  /// Two draws from each counter, from this one on. Only its low word counts up.
  void (*philox)(Bits key, Wide counter, Index count, Bits* out);
  /// min(low + width u, most)
  void (*uniforms)(Index count, const Bits* bits, double low, double width, double most,
                   double* out);
  /// shift + scale x for the points x of a ziggurat, symmetric or one-sided. Stops at the first
  /// vector that is not whole or has a point near the curve, and returns how many it has done.
  using Points = Index (*)(const double* edges, Index count, const Bits* bits, double shift,
                           double scale, double* out);
  Points symmetric_points;
  Points positive_points;
  /// x becomes shift + scale ln x.
  void (*logarithms)(Index count, double shift, double scale, double* x);
  /// x becomes eˣ.
  void (*exponentials)(Index count, double* x);
  /// first + `below(range, draw)`, for a range under 2³². Stops at the first vector that is not
  /// whole or has a draw that could be rejected, and returns how many it has done.
  Index (*integers)(Index count, const Bits* bits, double first, Bits range, double* out);
  void (*top_bytes)(Index count, const Bits* bits, std::uint8_t* out);
  /// The value of this number, from 1, in the `Supply` of each draw.
  void (*supplied)(Index count, const Bits* bits, Bits number, Bits* out);
  /// t becomes d (1 + t)³ if Marsaglia and Tsang's squeeze keeps it, and otherwise NaN. The
  /// uniforms are the values of this number in the supplies.
  void (*squeezed_cubes)(Index count, const Bits* bits, Bits number, double d, double* t);
};

inline const Kernels& kernels() { return kernels_for<Kernels>(settings().target); }

}  // namespace aocl::rng
