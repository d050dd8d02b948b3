// Which kernels level 1 runs.
#pragma once

#include "blis/kernels/vectors.hpp"
#include "core/settings/settings.hpp"
#include "generated/target_descriptors.hpp"
#include "generated/tuned/level1.hpp"

namespace aocl::blis {

/// For a pass over so many bytes.
template <Scalar T>
AOCL_INLINE const VectorKernels<T>& kernels_for_streaming(Index bytes) {
  const Target target = settings().target;
  const Index least = tuned::level1::least_bytes_for_fallback(target);
  const bool narrows = least > 0 && bytes >= least;
  return kernels_for<VectorKernels<T>>(narrows ? descriptor_of(target).fallback : target);
}

}  // namespace aocl::blis
