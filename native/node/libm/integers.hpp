// Checks that arrays hold whole numbers, and the arrays that hold results which are integers.
#pragma once

#include <atomic>

#include "array/blocks.hpp"
#include "array/copy.hpp"
#include "array/elements.hpp"
#include "core/settings/settings.hpp"
#include "generated/enums/libm_math_result.hpp"
#include "libm/integers.hpp"
#include "node/array_argument.hpp"

namespace aocl::node {

inline bool all_pass(array::View view, libm::Check passes) {
  for (array::Axis& axis : view.axes) {
    if (axis.stride == 0) axis.size = smaller(axis.size, 1);
  }
  std::atomic<bool> has_failed = false;
  for_each_block(std::tuple{array::As<const double>{view}}, [&](Index n, const double* x) {
    if (!passes(n, x)) has_failed = true;
  });
  return !has_failed;
}

/// Throws for the first element that does not pass, which it finds by halving. Integers all pass.
inline void require_each(const ArrayArgument& given, libm::Check passes, const char* needed) {
  const bool has_integers =
      !array::is_floating(given.element) && given.element != array::Element::float16;
  if (has_integers || all_pass(given, passes)) return;
  array::View part = given;
  Index index = 0;
  for (array::Axis& axis : part.axes) {
    index *= axis.size;
    while (axis.size > 1) {
      const Index whole = std::exchange(axis.size, axis.size / 2);
      if (!all_pass(part, passes)) continue;
      part.data =
          static_cast<char*>(part.data) + axis.size * axis.stride * array::bytes_in(part.element);
      index += axis.size;
      axis.size = whole - axis.size;
    }
  }
  double value = 0;
  array::copy(part, array::view_of(&value, {}));
  throw Error(ErrorCode::invalid_value, text(element_name(given, index), " must be ", needed,
                                             ", but is ", call::as_javascript_shows(value)));
}

inline void require_whole(const ArrayArgument& given) {
  require_each(given, kernels_for<libm::IntegerChecks>(settings().target).are_whole, "an integer");
}

inline void require_int64(const ArrayArgument& given) {
  require_each(given, kernels_for<libm::IntegerChecks>(settings().target).fit_int64,
               "a number that rounds to an integer of 64 bits");
}

/// The type of a result's blocks, and how whole numbers become that.
template <class R>
struct Storing {
  array::Element element;
  /// Null for real numbers.
  typename libm::IntegerConversions<R>::Conversion convert;
};

/// JavaScript passes 64-bit integers as the bits of doubles.
template <class R>
Storing<R> storing_of(libm::MathResult stored) {
  if (stored == libm::MathResult::real) return {array::element_of<R>, nullptr};
  const auto& kernels = kernels_for<libm::IntegerConversions<R>>(settings().target);
  switch (stored) {
    case libm::MathResult::int32: return {array::Element::int32, kernels.to_int32};
    case libm::MathResult::boolean: return {array::Element::boolean, kernels.to_bytes};
    case libm::MathResult::int64: return {array::Element::float64, kernels.to_int64};
    default: return {array::Element::float64, kernels.to_doubles};
  }
}

}  // namespace aocl::node
