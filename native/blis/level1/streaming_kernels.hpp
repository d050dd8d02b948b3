// Which kernels level 1 runs.
#pragma once

#include "blis/kernels/strided.hpp"
#include "blis/kernels/vectors.hpp"
#include "core/settings/settings.hpp"
#include "core/vector_view.hpp"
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

template <Scalar T>
AOCL_INLINE const StridedKernels<T>& strided_kernels() {
  return kernels_for<StridedKernels<T>>(settings().target);
}

/// Whether two vectors have one stride, which is short enough for the kernels that mask the gaps.
template <Scalar T>
AOCL_INLINE bool suit_masks(const VectorView<const T>& x, const VectorView<const T>& y) {
  return x.stride == y.stride && x.stride > 1 && x.size >= tuned::level1::least_masked_length &&
         x.stride <= tuned::level1::most_masked_stride_bytes(settings().target) / bytes_of<T>;
}

}  // namespace aocl::blis
