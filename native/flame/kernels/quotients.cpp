#include "flame/kernels/quotients.hpp"

#include "core/simd/sweep.hpp"

namespace aocl::AOCL_TARGET {
namespace {

using flame::PointNearPole;
using V = Vector<double>;

[[gnu::flatten]] flame::PoleSums sum(Index n, const double* d, const double* w,
                                     PointNearPole point) {
  V values[1]{};
  V slopes[1]{};
  sweep<1>(n, d, [&](int, auto at) {
    const V weights = at.load(w);
    // Lanes that do not exist have no weight, but may have no distance either.
    const V ratios = weights == 0 ? V{} : weights / point.distance_to(at.load(d));
    values[0] = multiply_add(ratios, weights, values[0]);
    slopes[0] = multiply_add(ratios, ratios, slopes[0]);
  });
  return {total<1>(values)[0], total<1>(slopes)[0]};
}

[[gnu::flatten]] void divide(Index n, const double* d, const double* w, PointNearPole point,
                             double scale, double* out) {
  sweep<1>(n, out, [&](int, auto at) {
    at.store(out, scale * at.load(w) / point.distance_to(at.load(d)));
  });
}

[[gnu::flatten]] void accumulate(Index n, const double* d, PointNearPole point, double pole,
                                 double* products) {
  const PointNearPole at_pole{pole, 0, point.squared};
  sweep<1>(n, products, [&](int, auto at) {
    const V poles = at.load(d);
    at.store(products, at.load(products) * (point.distance_to(poles) / at_pole.distance_to(poles)));
  });
}

/// By Sylvester's law of inertia, that is how many pivots of T - x I are not positive.
[[gnu::flatten]] void count(Index n, const double* d, const double* squares, double least_pivot,
                            const double* x, double* counts) {
  constexpr int ways = 4;
  const V floor = broadcast(least_pivot);
  for (Index first = 0; first < flame::QuotientKernels::batch; first += ways * lanes<double>) {
    V pivots[ways];
    V found[ways];
    unrolled<ways>([&](int v) {
      pivots[v] = broadcast(1.0);
      found[v] = V{};
    });
    for (Index i = 0; i < n; ++i) {
      unrolled<ways>([&](int v) {
        const V pivot = d[i] - squares[i] / pivots[v] - load(x + first + v * lanes<double>);
        found[v] = pivot <= floor ? found[v] + 1 : found[v];
        pivots[v] = absolute(pivot) <= floor ? -floor : pivot;
      });
    }
    unrolled<ways>([&](int v) { store(counts + first + v * lanes<double>, found[v]); });
  }
}

constexpr flame::QuotientKernels make(flame::QuotientKernels /*type*/) {
  return {sum, divide, accumulate, count};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_TABLES(make,
                    template struct KernelsOf<flame::QuotientKernels, AOCL_TARGET::this_target>;)
