// How much memory the BLAS may need, for callers that reserve it before they start.
#pragma once

#include "core/scalar.hpp"

namespace aocl::blis {

/// A bound on the workspaces of one thread in one call, if no size exceeds `longest`.
template <Scalar T>
Index blas_scratch_bytes(Index longest);

}  // namespace aocl::blis
