// Sorting along an axis, and what rests on it. The order is NumPy's: NaN is the highest, and
// complex numbers go by their real parts first.
#pragma once

#include <span>

#include "array/batches.hpp"

namespace aocl::array {

/// `out` has the shape and type of `a`, and is either the same elements or apart from it.
void sort(const View& a, int axis, const View& out);

/// The first k elements of each line in rising or falling order, where equal ones keep theirs. The
/// outputs have the shape of `a` but for k along the axis, which has at most 2^31 elements.
/// `indices` is int32, and `values` may be null. No two of the arrays overlap.
void rank(const View& a, int axis, bool falls, const View& indices, const View* values);

/// Interpolates between neighbours in the sorted line, at q (n - 1) for each q from 0 to 1. A line
/// with a NaN gives NaN. `out` has an axis for q, and then those of a reduction. `a` is real, has
/// no empty line, and is apart from `out`.
void quantiles(const View& a, AxisSet along, std::span<const double> q, const View& out);

}  // namespace aocl::array
