// Each pivot is a + s, for the diagonal element a and what the row before has left:
//
//   s := -x - e² / pivot        for a tridiagonal matrix,
//   s := -x + e² s / pivot      for a bidiagonal one (the stationary qd transform).
//
// Either is a constant minus x minus c / pivot, so their derivatives follow the same rule.
#include "flame/kernels/sturm.hpp"

#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET {
namespace {

template <bool Bidiagonal>
[[gnu::flatten]] void probe(Index n, const double* diagonal, const double* squares,
                            flame::Probes& probes) {
  using V = Vector<double>;
  // So many chains hide the latency of a division.
  constexpr int ways = 4;
  const V least_pivot = broadcast(0x1p-900);
  for (Index first = 0; first < flame::Probes::batch; first += ways * lanes<double>) {
    const auto place = [&](int way) { return first + way * lanes<double>; };
    // With s come s' and -s''.
    V s[ways], slope[ways], bend[ways], count[ways], sum[ways], sum_of_squares[ways];
    unrolled<ways>([&](int way) {
      s[way] = -load(probes.x + place(way));
      slope[way] = broadcast(-1.0);
      bend[way] = count[way] = sum[way] = sum_of_squares[way] = V{};
    });
    for (Index i = 0; i < n; ++i) {
      const V square = broadcast(squares[i]);
      const V coupling = Bidiagonal ? square * diagonal[i] : square;
      unrolled<ways>([&](int way) {
        const V pivot = diagonal[i] + s[way];
        count[way] = pivot <= least_pivot ? count[way] + 1 : count[way];
        const V inverse = 1 / (absolute(pivot) <= least_pivot ? -least_pivot : pivot);
        const V minus_x = -load(probes.x + place(way));
        s[way] = Bidiagonal ? multiply_add(s[way] * inverse, square, minus_x)
                            : multiply_add(inverse, -square, minus_x);
        // (log pivot)' and -(log pivot)''
        const V once = slope[way] * inverse;
        const V twice = multiply_add(bend[way], inverse, once * once);
        sum[way] += once;
        sum_of_squares[way] += twice;
        const V quotient = coupling * inverse;
        slope[way] = multiply_add(quotient, once, broadcast(-1.0));
        bend[way] = quotient * (twice + once * once);
      });
    }
    unrolled<ways>([&](int way) {
      store(probes.count + place(way), count[way]);
      store(probes.sum + place(way), sum[way]);
      store(probes.sum_of_squares + place(way), sum_of_squares[way]);
    });
  }
}

constexpr flame::SturmKernels make(flame::SturmKernels /*type*/) {
  return {probe<false>, probe<true>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_TABLES(make, template struct KernelsOf<flame::SturmKernels, AOCL_TARGET::this_target>;)
