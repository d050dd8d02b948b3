#include "core/simd/vector.hpp"
#include "map.hpp"

namespace aocl::bench {

template <Target target>
void map_registers(void* function, Signature signature, Index count, libm::Arrays<char> arrays) {
  map_values<AOCL_TARGET::Vector<double>>(function, signature, count, arrays);
}

template void map_registers<AOCL_TARGET::this_target>(void*, Signature, Index, libm::Arrays<char>);

}  // namespace aocl::bench
