// The folds of complex numbers that do not treat each part alone.
#pragma once

#include "array/kernels/fold.hpp"

namespace aocl::array {

/// For complex128, and any fold but `sum`, `deviations` and `product`. As in NumPy, numbers are
/// ordered by their real parts, and then by their imaginary parts. A real result is in the first
/// place.
FoldKernel complex_fold(Fold fold);

}  // namespace aocl::array
