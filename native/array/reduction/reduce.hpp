// Sums, extremes and their kin, along any axes.
#pragma once

#include "array/batches.hpp"
#include "generated/enums/array_reduction.hpp"

namespace aocl::array {

/// Writes the reduction of each line of `a` to `out`, which has the other axes of `a`, with or
/// without axes of size 1 for those in `along`. The two must not overlap. An index counts the
/// elements of a line in row-major order. `ddof` is taken from the divisor of a variance.
///
/// It computes in double precision, and converts the results to the type of `out`. Lines may be
/// empty only for `sum`, `prod`, `any` and `all`.
void reduce(Reduction reduction, const View& a, AxisSet along, const View& out, double ddof = 0);

}  // namespace aocl::array
