// Vector arguments.
#pragma once

#include <limits>

#include "call/checks/checks.hpp"
#include "core/vector_view.hpp"

namespace aocl::call {

/// What the reference BLAS makes of an increment that is not positive. C and Fortran callers get
/// the same. In JavaScript a negative one always runs backwards.
enum class Increment : std::uint8_t {
  any,
  nonzero,
  /// The vector then counts as empty.
  positive,
};

/// The length of a level-1 vector, which in C and Fortran may be negative and then means none.
template <class T>
AOCL_INLINE Index count(Name name, Index value, Array<T> any_array) {
  return any_array.is_from_javascript() ? size(name, value) : larger(value, 0);
}

template <class T>
AOCL_INLINE Checked<VectorView<T>, T> vector(Name name, Array<T> array, Name increment_name,
                                             Index increment, Index n, Increment rule) {
  // No array bounds the length of a vector that repeats one element, so C's limit does.
  const Index most_repeats = std::is_const_v<T> ? std::numeric_limits<int>::max() : 1;
  const bool repeats_too_often = array.is_from_javascript() && n > most_repeats;
  if (increment == 0 && (rule == Increment::nonzero || repeats_too_often))
    fail_value(increment_name, "other than 0", 0);
  if (increment <= 0 && rule == Increment::positive && !array.is_from_javascript()) n = 0;
  require_length(name, array, n, std::abs(increment), 1,
                 [=] { return text("length ", n, " with ", increment_name.text, " ", increment); });
  VectorView<T> view{increment < 0 && n > 0 ? array.data - (n - 1) * increment : array.data, n,
                     increment};
  return {view, {view.as_column(), name.text, array.is_from_javascript()}};
}

/// An array of a fixed length.
template <class T>
AOCL_INLINE Checked<VectorView<T>, T> fixed(Name name, Array<T> array, Index n) {
  if (!has_room(array, n, 1, 1)) fail_count(name, n, array.length, parts_of<T>);
  VectorView<T> view{array.data, n, 1};
  return {view, {view.as_column(), name.text, array.is_from_javascript()}};
}

}  // namespace aocl::call
