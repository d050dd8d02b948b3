// Arithmetic, comparisons and choices on arrays of any strides and types, with broadcasting.
#pragma once

#include <span>

#include "array/view.hpp"
#include "generated/enums/array_operator.hpp"

namespace aocl::array {

constexpr int inputs_of(Operator name) {
  switch (name) {
    case Operator::neg:
    case Operator::abs:
    case Operator::square:
    case Operator::conj: return 1;
    case Operator::clip:
    case Operator::where: return 3;
    default: return 2;
  }
}

/// out = the operator on the inputs, which are broadcast to its shape and converted to `type`: a
/// floating one, int32 or boolean. They may overlap `out` in any way.
///
/// Returns false if an integer has overflowed, and `out` is then undefined. Before it writes, it
/// throws an Error if the operator does not take these inputs, and whatever `copy` would throw.
[[nodiscard]] bool apply(Operator name, Element type, std::span<const View* const> inputs,
                         const View& out);

struct Tolerance {
  double relative;
  double absolute;
  bool takes_nan;
};

/// Whether |x - y| <= absolute + relative |y| everywhere, computed in `type`. An infinity is close
/// only to itself. Throws an Error if the two do not broadcast together.
bool all_close(DType type, const View& x, const View& y, Tolerance tolerance);

}  // namespace aocl::array
