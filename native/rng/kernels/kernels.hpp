// The loops of rng that run on vectors. Every target gives the same bits.
#pragma once

#include "core/settings/settings.hpp"
#include "rng/bits.hpp"

namespace aocl::rng {

/// The Philox kernel makes a multiple of this many draws.
inline constexpr Index philox_group = 64;

/// The columns of a `Factor` are padded with zeros to a multiple of this.
inline constexpr Index factor_padding = 8;

/// The low bits of a draw pick one of a ziggurat's layers.
inline constexpr int layer_count = 1024;

/// A matrix of `rows` x `rank`, column by column.
struct Factor {
  const double* columns;
  Index rows;
  Index rank;
};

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
  /// The factor times each of `count` vectors, which start `stride` apart and are doubles by their
  /// bits. The products follow one another.
  void (*correlate)(Factor factor, Index count, const Bits* vectors, Index stride, double* out);
};

inline const Kernels& kernels() { return kernels_for<Kernels>(settings().target); }

}  // namespace aocl::rng
