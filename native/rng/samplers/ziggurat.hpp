// Standard normal and exponential variates (Marsaglia and Tsang, 2000). Layers of equal area cover
// the density. The low bits of a draw pick a layer and the high ones a point in it, which is under
// the layer above, and so under the curve, 99.4 times in 100 or more.
#pragma once

#include "rng/kernels/kernels.hpp"

namespace aocl::rng {

/// Layer i is as wide as `edge[i]`, and reaches from `height[i]` to `height[i + 1]`. The width of
/// layer 0 makes room for the tail.
struct Layers {
  double edge[layer_count + 1];
  double height[layer_count + 1];
};

class Normal {
 public:
  Normal();

  /// Never 0.
  double operator()(Bits bits) const {
    const double x = point(bits);
    return __builtin_fabs(x) < layers_->edge[bits % layer_count + 1] ? x : near_curve(*this, bits);
  }

  /// shift + scale x, for each of some draws.
  void fill(Index count, const Bits* bits, double shift, double scale, double* out) const;

 private:
  double point(Bits bits) const {
    return static_cast<double>(static_cast<Index>(bits) >> 10 | 1) * 0x1p-53 *
           layers_->edge[bits % layer_count];
  }
  [[gnu::noinline, gnu::pure]] static double near_curve(Normal self, Bits bits);

  const Layers* layers_;
};

class Exponential {
 public:
  Exponential();

  /// Never 0.
  double operator()(Bits bits) const {
    const double x = point(bits);
    return x < layers_->edge[bits % layer_count + 1] ? x : near_curve(*this, bits);
  }

  /// shift + scale x, for each of some draws.
  void fill(Index count, const Bits* bits, double shift, double scale, double* out) const;

 private:
  double point(Bits bits) const { return unit(bits) * layers_->edge[bits % layer_count]; }
  [[gnu::noinline, gnu::pure]] static double near_curve(Exponential self, Bits bits);

  const Layers* layers_;
};

}  // namespace aocl::rng
