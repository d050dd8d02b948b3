// Whether a narrower type can hold some doubles.
#pragma once

#include "core/scalar.hpp"
#include "core/target.hpp"

namespace aocl::array {

struct FitKernels {
  /// Whether all are whole numbers from `least` to `most`, which are below 2^51 in size.
  bool (*are_whole)(Index n, const double* x, double least, double most);
  /// Whether the finite ones are all smaller in size than `limit`.
  bool (*are_below)(Index n, const double* x, double limit);
};

}  // namespace aocl::array
