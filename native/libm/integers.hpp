// The functions take and give whole numbers as floating-point ones. These kernels check such
// numbers, and make integers of them.
#pragma once

#include "core/scalar.hpp"

namespace aocl::libm {

/// Says whether all n numbers pass.
using Check = bool (*)(Index n, const double* x);

struct IntegerChecks {
  Check are_whole;
  /// Whether they round to integers of 64 bits.
  Check fit_int64;
};

/// Each converts n whole numbers, and says whether all of them fit. The arrays must be apart.
template <class R>
struct IntegerConversions {
  using Conversion = bool (*)(Index n, const R* wholes, void* to);

  /// The numbers are 0 or 1.
  Conversion to_bytes;
  /// It saturates, so all fit. As glibc has it on x86, NaN is the most negative.
  Conversion to_int32;
  Conversion to_int64;
  /// To doubles that 64-bit integers could hold, so without a negative zero.
  Conversion to_doubles;
};

}  // namespace aocl::libm
