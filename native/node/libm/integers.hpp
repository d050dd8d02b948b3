// Kernels take and give whole numbers as floating-point ones. Here they are checked, and become
// integers.
#pragma once

#include <atomic>
#include <cmath>
#include <cstring>

#include "array/blocks.hpp"
#include "array/copy.hpp"
#include "array/elements.hpp"
#include "generated/enums/libm_math_result.hpp"
#include "node/array_argument.hpp"

namespace aocl::node {

/// Anything that large is whole already, so rounding does not change the answer.
inline bool rounds_to_int64(double x) { return (x >= -0x1p63) & (x < 0x1p63); }

/// Adding 2^52 and taking it away rounds any smaller size, and all larger ones are whole.
inline bool is_whole(double x) {
  const double size = std::abs(x);
  return (size < HUGE_VAL) & ((size >= 0x1p52) | (size + 0x1p52 - 0x1p52 == size));
}

template <bool (*passes)(double)>
bool all_pass(array::View view) {
  for (array::Axis& axis : view.axes) {
    if (axis.stride == 0) axis.size = smaller(axis.size, 1);
  }
  std::atomic<bool> has_failed = false;
  for_each_block(std::tuple{array::As<const double>{view}}, [&](Index n, const double* x) {
    Index failures = 0;
    for (Index i = 0; i < n; ++i) failures += !passes(x[i]);
    if (failures != 0) has_failed = true;
  });
  return !has_failed;
}

/// Throws for the first element that does not pass, which it finds by halving. Integers all pass.
template <bool (*passes)(double)>
void require_each(const ArrayArgument& given, const char* needed) {
  if (!array::is_floating(given.element) || all_pass<passes>(given)) return;
  array::View part = given;
  Index index = 0;
  for (array::Axis& axis : part.axes) {
    index *= axis.size;
    while (axis.size > 1) {
      const Index whole = std::exchange(axis.size, axis.size / 2);
      if (!all_pass<passes>(part)) continue;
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

/// The type of the array that JavaScript passes. It passes 64-bit integers as the bits of doubles.
template <class R>
array::Element element_for(libm::MathResult stored) {
  switch (stored) {
    case libm::MathResult::real: return array::element_of<R>;
    case libm::MathResult::int32: return array::Element::int32;
    case libm::MathResult::boolean: return array::Element::uint8;
    default: return array::Element::float64;
  }
}

template <class R>
void store_integers(libm::MathResult stored, Index n, const R* wholes, void* block) {
  const auto store = [&]<class T>(T (*convert)(R)) {
    for (Index i = 0; i < n; ++i) {
      const T value = convert(wholes[i]);
      std::memcpy(static_cast<T*>(block) + i, &value, sizeof value);
    }
  };
  switch (stored) {
    case libm::MathResult::real: return;
    case libm::MathResult::boolean: return store(+[](R x) -> std::uint8_t { return x != 0; });
    // Adding 0 turns -0 into 0.
    case libm::MathResult::whole: return store(+[](R x) -> double { return x + R{0}; });
    // Another thread may have written to shared memory since it was checked.
    case libm::MathResult::int64:
      return store(+[](R x) { return rounds_to_int64(x) ? static_cast<std::int64_t>(x) : 0; });
    // As glibc has it on x86, NaN is the most negative.
    case libm::MathResult::int32:
      return store(+[](R x) {
        const double above = x > R{INT32_MIN} ? x : INT32_MIN;
        return static_cast<std::int32_t>(above < INT32_MAX ? above : INT32_MAX);
      });
  }
}

}  // namespace aocl::node
