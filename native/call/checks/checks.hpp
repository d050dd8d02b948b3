// The checks of a standard BLAS call. Each returns a value or a view, or throws an Error that names
// the argument at fault. The calls that spec/ generates use these, so JavaScript, C and Fortran
// share each check.
#pragma once

#include <tuple>

#include "core/error.hpp"
#include "core/matrix_view.hpp"
#include "core/memory/overlap.hpp"
#include "core/number_text.hpp"
#include "generated/options.hpp"

namespace aocl::call {

using aocl::as_javascript_shows;

/// A parameter's name, and its place in the C signature.
struct Name {
  const char* text;
  int position;
};

/// An array argument. JavaScript knows how long it is; C and Fortran do not.
template <class T>
struct Array {
  static constexpr Index unknown = -1;
  T* data;
  Index length = unknown;

  AOCL_INLINE bool is_from_javascript() const { return length != unknown; }
};

/// The memory that an argument occupies, for the checks of overlap.
template <class T>
struct Extent {
  MatrixView<T> memory;
  const char* name;
  bool is_from_javascript;
};

/// A checked array argument.
template <class View, class T>
struct Checked : View {
  Extent<T> extent;
};

[[noreturn, gnu::cold]] void fail_value(Name name, const char* needed, Index value);
[[noreturn, gnu::cold]] void fail_leading_dimension(Name name, Index value, Index least,
                                                    const std::string& shape);
[[noreturn, gnu::cold]] void fail_too_short(Name name, double needed, Index length, int parts,
                                            const std::string& shape);
[[noreturn, gnu::cold]] void fail_matrix(Name name, Index length, int parts, Name ld_name, Index ld,
                                         Layout layout, Index rows, Index cols);
[[noreturn, gnu::cold]] void fail_count(Name name, Index needed, Index length, int parts);
[[gnu::cold]] std::string describe_matrix(Layout layout, Index rows, Index cols);
[[noreturn, gnu::cold]] void fail_overlap(const char* output, const char* input);

template <class Option>
AOCL_INLINE Option option(Name name, Index value) {
  using Range = OptionRange<Option>;
  if (value < Range::first || value > Range::last) fail_value(name, Range::choices, value);
  return static_cast<Option>(value);
}

/// Symmetric routines have no use for the conjugate transpose, nor Hermitian ones for the plain
/// one. For reals the two are the same.
template <Scalar T>
AOCL_INLINE Transpose transpose_for(Name name, Index value, bool hermitian) {
  const auto transpose = option<Transpose>(name, value);
  if (ComplexScalar<T> &&
      transpose == (hermitian ? Transpose::transpose : Transpose::conjugate_transpose)) {
    fail_value(name,
               hermitian ? "no-transpose (111) or conjugate-transpose (113)"
                         : "no-transpose (111) or transpose (112)",
               value);
  }
  return transpose;
}

AOCL_INLINE Index size(Name name, Index value) {
  if (value < 0) fail_value(name, "at least 0", value);
  return value;
}

/// How many numbers of a typed array make one element.
template <class T>
inline constexpr int parts_of = ComplexScalar<std::remove_const_t<T>> ? 2 : 1;

/// Whether there is room for `runs` runs of `run_length` elements that start `stride` apart. None
/// of them is negative.
template <class T>
AOCL_INLINE bool has_room(Array<T> array, Index runs, Index stride, Index run_length) {
  if (!array.is_from_javascript() || runs == 0 || run_length == 0) return true;
  Index last_run = 0;
  return !__builtin_mul_overflow(runs - 1, stride, &last_run) &&
         last_run <= array.length - run_length;
}

inline double length_needed(Index runs, Index stride, Index run_length) {
  return static_cast<double>(runs - 1) * static_cast<double>(stride) +
         static_cast<double>(run_length);
}

template <class T, class Describe>
AOCL_INLINE void require_length(Name name, Array<T> array, Index runs, Index stride,
                                Index run_length, const Describe& describe) {
  if (has_room(array, runs, stride, run_length)) return;
  fail_too_short(name, length_needed(runs, stride, run_length), array.length, parts_of<T>,
                 describe());
}

/// An input may be read twice, but an output must be apart from every other array. C and Fortran
/// callers answer for that themselves, as with any BLAS.
template <class T, class U>
AOCL_INLINE void apart(const Extent<T>& output, const Extent<U>& other) {
  if (output.is_from_javascript && overlaps(output.memory, other.memory))
    fail_overlap(output.name, other.name);
}

/// For routines that go element by element.
template <class T, class U>
AOCL_INLINE void apart_or_same(const Extent<T>& output, const Extent<U>& other) {
  const auto& [x, y] = std::tie(output.memory, other.memory);
  if (x.data != y.data || x.row_stride != y.row_stride) apart(output, other);
}

}  // namespace aocl::call
