// Kernels take and give whole numbers as floating-point ones. Here they are checked, and become
// integers.
#pragma once

#include <atomic>
#include <cmath>
#include <cstring>

#include "array/blocks.hpp"
#include "array/copy.hpp"
#include "array/elements.hpp"
#include "core/simd/vector_type.hpp"
#include "generated/enums/libm_math_result.hpp"
#include "node/array_argument.hpp"

namespace aocl::node {

/// Every 64-bit CPU has vectors of this width.
using TwoDoubles = simd::VectorOf<double, 16>::Type;

/// Anything that large is whole already, so rounding does not change the answer.
inline constexpr auto rounds_to_int64 = [](auto x) { return (x >= -0x1p63) & (x < 0x1p63); };

/// Adding 2^52 and taking it away rounds any smaller size, and all larger ones are whole.
inline constexpr auto is_whole = [](TwoDoubles x) {
  const TwoDoubles size = x < 0 ? -x : x;
  return (size < HUGE_VAL) & ((size >= 0x1p52) | (size + 0x1p52 - 0x1p52 == size));
};

bool all_pass(array::View view, auto passes) {
  for (array::Axis& axis : view.axes) {
    if (axis.stride == 0) axis.size = smaller(axis.size, 1);
  }
  std::atomic<bool> has_failed = false;
  for_each_block(std::tuple{array::As<const double>{view}}, [&](Index n, const double* x) {
    auto passed = passes(TwoDoubles{x[n - 1], x[n - 1]});
    for (Index i = 0; i + 1 < n; i += 2) passed &= passes(TwoDoubles{x[i], x[i + 1]});
    if (passed[0] == 0 || passed[1] == 0) has_failed = true;
  });
  return !has_failed;
}

/// Throws for the first element that does not pass, which it finds by halving. Integers all pass.
void require_each(const ArrayArgument& given, auto passes, const char* needed) {
  if (!array::is_floating(given.element) || all_pass(given, passes)) return;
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
  const auto store = [&](auto convert) {
    using T = decltype(convert(R{}));
    // Compilers make vectors of a loop whose length they know.
    std::array<T, 16> group;
    Index i = 0;
    for (; i + std::ssize(group) <= n; i += std::ssize(group)) {
      for (std::size_t k = 0; k < group.size(); ++k) group[k] = convert(wholes[i + k]);
      std::memcpy(static_cast<T*>(block) + i, group.data(), sizeof group);
    }
    for (; i < n; ++i) {
      group[0] = convert(wholes[i]);
      std::memcpy(static_cast<T*>(block) + i, group.data(), sizeof(T));
    }
  };
  switch (stored) {
    case libm::MathResult::real: return;
    case libm::MathResult::boolean:
      return store([](R x) -> std::uint8_t { return static_cast<std::int32_t>(x); });
    // Adding 0 turns -0 into 0.
    case libm::MathResult::whole: return store([](R x) -> double { return x + R{0}; });
    // Another thread may have written to shared memory since it was checked.
    case libm::MathResult::int64:
      return store([](R x) { return rounds_to_int64(x) ? static_cast<std::int64_t>(x) : 0; });
    // As glibc has it on x86, NaN is the most negative.
    case libm::MathResult::int32:
      return store([](R x) {
        const double above = x > R{INT32_MIN} ? x : INT32_MIN;
        return static_cast<std::int32_t>(above < INT32_MAX ? above : INT32_MAX);
      });
  }
}

}  // namespace aocl::node
