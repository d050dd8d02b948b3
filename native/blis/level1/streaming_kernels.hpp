// Which kernels level 1 runs.
#pragma once

#include "blis/kernels/vectors.hpp"
#include "core/settings/settings.hpp"

namespace aocl::blis {

/// For a pass over so many bytes. From memory, Zen 4 loads vectors of 256 bits a tenth faster than
/// those of 512.
template <Scalar T>
AOCL_INLINE const VectorKernels<T>& kernels_for_streaming(Index bytes) {
  const Target target = settings().target;
  const bool narrows = target == Target::avx512 && bytes >= Index{64} << 20;
  return kernels_for<VectorKernels<T>>(narrows ? Target::avx2 : target);
}

}  // namespace aocl::blis
