#include "rng/samplers/ziggurat.hpp"

#include <cmath>

#include "rng/elementary.hpp"

namespace aocl::rng {
namespace {

/// The tail starts at `start`, and `area` is that of a layer. The two are such that the last layer
/// ends at the top of the density.
Layers stacked(double start, double area, double (*density)(double), double (*inverse)(double)) {
  Layers layers{.edge{area / density(start), start}, .height{0, density(start)}};
  for (int i = 2; i < layer_count; ++i) {
    layers.height[i] = layers.height[i - 1] + area / layers.edge[i - 1];
    layers.edge[i] = inverse(layers.height[i]);
  }
  layers.height[layer_count] = 1;
  return layers;
}

double bell(double x) { return exponential(-0.5 * x * x); }
double decay(double x) { return exponential(-x); }

double height_in(const Layers& layers, Bits layer, Bits bits) {
  return layers.height[layer] + unit(bits) * (layers.height[layer + 1] - layers.height[layer]);
}

/// The caller may take more from the supply of the same bits, so this one starts elsewhere.
Supply private_supply(Bits bits) { return Supply(~bits); }

/// The kernel leaves a vector now and then, for `one` to do.
void fill_from(Kernels::Points points, const Layers& layers, const auto& one, Index count,
               const Bits* bits, double shift, double scale, double* out) {
  const Index width = kernels().width;
  for (Index i = 0; i < count;) {
    i += points(layers.edge, count - i, bits + i, shift, scale, out + i);
    for (const Index end = smaller(i + width, count); i < end; ++i)
      out[i] = shift + scale * one(bits[i]);
  }
}

}  // namespace

Normal::Normal() {
  static const Layers layers = stacked(4.038849846109504, 0.001226324646353088, bell,
                                       [](double y) { return std::sqrt(-2 * logarithm(y)); });
  layers_ = &layers;
}

Exponential::Exponential() {
  static const Layers layers = stacked(9.256164544265543, 0.0009796789906620208, decay,
                                       [](double y) { return -logarithm(y); });
  layers_ = &layers;
}

void Normal::fill(Index count, const Bits* bits, double shift, double scale, double* out) const {
  fill_from(kernels().symmetric_points, *layers_, *this, count, bits, shift, scale, out);
}

void Exponential::fill(Index count, const Bits* bits, double shift, double scale,
                       double* out) const {
  fill_from(kernels().positive_points, *layers_, *this, count, bits, shift, scale, out);
}

double Normal::near_curve(Normal self, Bits bits) {
  const Layers& layers = *self.layers_;
  for (Supply more = private_supply(bits);; bits = more.next()) {
    const Bits layer = bits % layer_count;
    const double x = self.point(bits);
    if (std::abs(x) < layers.edge[layer + 1]) return x;
    while (layer == 0) {
      // Beyond the start, the density is an exponential one times the bell of the excess.
      const double excess = -logarithm(unit(more.next())) / layers.edge[1];
      if (unit(more.next()) < bell(excess)) return std::copysign(layers.edge[1] + excess, x);
    }
    if (height_in(layers, layer, more.next()) < bell(x)) return x;
  }
}

double Exponential::near_curve(Exponential self, Bits bits) {
  const Layers& layers = *self.layers_;
  for (Supply more = private_supply(bits);; bits = more.next()) {
    const Bits layer = bits % layer_count;
    const double x = self.point(bits);
    if (x < layers.edge[layer + 1]) return x;
    if (layer == 0) return layers.edge[1] - logarithm(unit(more.next()));
    if (height_in(layers, layer, more.next()) < decay(x)) return x;
  }
}

}  // namespace aocl::rng
