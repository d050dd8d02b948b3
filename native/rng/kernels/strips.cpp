#include "rng/kernels/strips.hpp"

#include "core/memory/prefetch.hpp"
#include "core/simd/vector.hpp"
#include "generated/tuned/covariance_factor.hpp"

namespace aocl::AOCL_TARGET {
namespace {

using rng::strip_rows;
using rng::Strips;

/// The registers that hold one column of a strip.
constexpr int column_vectors = strip_rows / lanes<double>;
/// Eight sums hide the latency of a subtraction, and leave registers for the products.
constexpr int tile_columns = 8 / column_vectors;

/// Column j of `sums` loses the strip times the weights `weights[k * down + j * across]`.
template <int Columns>
AOCL_INLINE void subtract_products(Index depth, const double* strip, const double* weights,
                                   Index down, Index across, double* sums) {
  Vector<double> tile[Columns * column_vectors];
  unrolled<Columns * column_vectors>([&](int i) { tile[i] = load(sums + i * lanes<double>); });
#pragma GCC unroll 4
  for (Index k = 0; k < depth; ++k, strip += strip_rows, weights += down) {
    Vector<double> column[column_vectors];
    unrolled<column_vectors>([&](int i) { column[i] = load_once(strip + i * lanes<double>); });
    unrolled<Columns>([&](int j) __attribute__((always_inline)) {
      const Vector<double> weight = broadcast(weights[j * across]);
      unrolled<column_vectors>([&](int i) { tile[j * column_vectors + i] -= column[i] * weight; });
    });
  }
  unrolled<Columns * column_vectors>([&](int i) { store(sums + i * lanes<double>, tile[i]); });
}

/// The panel's part of the strips stays in the L1 cache, and that of each strip above passes once.
void update_strips(Strips a, Range panel, Index first, Range strips) {
  const Index share = ceil_div(panel.size, strips.size);
  for (Index above = first; above < strips.end(); ++above) {
    const double* weights = a.column(above, panel.first);
    const double* ahead = a.column(smaller(above + 1, strips.end() - 1), panel.first);
    for (Index s = larger(above, strips.first); s < strips.end(); ++s) {
      double* sums = a.column(s, above * strip_rows);
      for (Index k = 0; k < share; ++k, ahead += strip_rows) prefetch(ahead);
      unrolled<strip_rows>([&](int j) { prefetch(sums + (strip_rows + j) * strip_rows); });
#pragma GCC unroll 1
      for (Index j = 0; j < strip_rows; j += tile_columns) {
        subtract_products<tile_columns>(panel.size, a.column(s, panel.first), weights + j,
                                        strip_rows, 1, sums + j * strip_rows);
      }
    }
  }
}

bool eliminate_column(Strips a, Range panel, double root, const double* units, double* variances) {
  constexpr Vector<double> zeros{};
  const Index pivot = panel.end();
  const double* weights = &a(pivot, panel.first);
  auto is_bounded = zeros == 0;
  for (Index s = pivot / strip_rows; s < a.count(); ++s) {
    double* column = a.column(s, pivot);
    subtract_products<1>(panel.size, a.column(s, panel.first), weights, strip_rows, 0, column);
    unrolled<column_vectors>([&](int i) __attribute__((always_inline)) {
      const Index row = s * strip_rows + i * lanes<double>;
      const Vector<double> unit = load(units + row);
      const Vector<double> x = unit > 0 ? load(column + i * lanes<double>) / root : zeros;
      const Vector<double> scaled = unit > 0 ? x / unit : zeros;
      is_bounded &= absolute(x) <= 2 * unit;
      store(column + i * lanes<double>, x);
      store(variances + row, load(variances + row) - scaled * scaled);
    });
  }
  return every_lane(is_bounded);
}

void negated_products(Strips a, Index s, Index count, const double* vectors, Index stride,
                      double* out) {
  using tuned::covariance_factor::most_depth;
  __builtin_memset(out, 0, count * strip_rows * sizeof(double));
  for (Index k = 0; k < a.depth(s); k += most_depth) {
    const Index depth = smaller(most_depth, a.depth(s) - k);
    // What follows in memory is what the next turn needs, or the next call.
    const double* ahead = a.column(s, k + depth);
    const Index share = depth > 32 ? depth * tile_columns / larger(count, 4 * tile_columns) : 0;
    Index j = 0;
    const auto run = [&]<int Columns>() __attribute__((always_inline)) {
      for (; j + Columns <= count; j += Columns) {
        for (Index line = 0; line < share; ++line, ahead += strip_rows) prefetch<Cache::l2>(ahead);
        subtract_products<Columns>(depth, a.column(s, k), vectors + j * stride + k, 1, stride,
                                   out + j * strip_rows);
      }
    };
    run.template operator()<tile_columns>();
    run.template operator()<1>();
  }
}

constexpr rng::StripKernels rng_strip_kernels(rng::StripKernels /*kind*/) {
  return {update_strips, eliminate_column, negated_products};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_TABLES(rng_strip_kernels,
                    template struct KernelsOf<rng::StripKernels, AOCL_TARGET::this_target>;)
