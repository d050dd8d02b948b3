#include "core/simd/vector.hpp"
#include "peak.hpp"

namespace aocl::bench {

using namespace AOCL_TARGET;

template <Target target>
[[gnu::flatten]] double multiply_adds(Index steps) {
  // Enough chains to fill two pipes of latency 5, starting from values that the compiler cannot
  // know.
  constexpr int chains = 12;
  volatile double opaque = 0.5;
  const auto factor = broadcast<double>(opaque);
  Vector<double> sums[chains];
  unrolled<chains>([&](int i) { sums[i] = broadcast<double>(opaque); });
  for (Index step = 0; step < steps; ++step) {
    unrolled<chains>([&](int i) { sums[i] = multiply_add(sums[i], factor, factor); });
  }
  unrolled<chains>(
      [&](int i) { unrolled<lanes<double>>([&](int lane) { opaque = sums[i][lane]; }); });
  return 2.0 * chains * lanes<double> * static_cast<double>(steps);
}

template double multiply_adds<this_target>(Index);

}  // namespace aocl::bench
