// Turns the arguments of a standard BLAS call into views, or throws an Error that names the one at
// fault. The calls that spec/ generates use these, so JavaScript, C and Fortran share each check.
#pragma once

#include <string_view>

#include "core/error.hpp"
#include "core/matrix_view.hpp"
#include "core/overlap.hpp"
#include "generated/options.hpp"

namespace aocl::call {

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
};

/// A checked array argument.
template <class View>
struct Checked : View {
  const char* name;
  bool has_known_length;
};

[[noreturn, gnu::cold]] void fail_option(Name name, const char* choices, Index value);
[[noreturn, gnu::cold]] void fail_negative(Name name, Index value);
[[noreturn, gnu::cold]] void fail_leading_dimension(Name name, Index value, Index least,
                                                    const std::string& shape);
[[noreturn, gnu::cold]] void fail_too_short(Name name, double needed, Index length, int parts,
                                            const std::string& shape);
[[noreturn, gnu::cold]] void fail_overlap(const char* output, const char* input);
[[gnu::cold]] std::string describe_matrix(Layout layout, Index rows, Index cols);

template <class Option>
AOCL_INLINE Option option(Name name, Index value) {
  using Range = OptionRange<Option>;
  if (value < Range::first || value > Range::last) fail_option(name, Range::choices, value);
  return static_cast<Option>(value);
}

AOCL_INLINE Index size(Name name, Index value) {
  if (value < 0) fail_negative(name, value);
  return value;
}

/// Requires room for `runs` runs of `run_length` elements that start `stride` apart. None of them
/// is negative.
template <class T, class Describe>
AOCL_INLINE void require_length(Name name, Array<T> array, Index runs, Index stride,
                                Index run_length, const Describe& describe) {
  if (array.length == Array<T>::unknown || runs == 0 || run_length == 0) return;
  Index last_run = 0;
  if (__builtin_mul_overflow(runs - 1, stride, &last_run) || last_run > array.length - run_length) {
    const double needed = static_cast<double>(runs - 1) * static_cast<double>(stride) +
                          static_cast<double>(run_length);
    fail_too_short(name, needed, array.length, parts<std::remove_const_t<T>>, describe());
  }
}

/// A `rows` x `cols` matrix as it is stored.
template <class T>
AOCL_INLINE Checked<MatrixView<T>> matrix(Name name, Array<T> array, Name ld_name, Index ld,
                                          Layout layout, Index rows, Index cols) {
  const bool by_rows = layout == Layout::row_major;
  const Index run_length = by_rows ? cols : rows;
  if (ld < run_length || ld < 1) {
    fail_leading_dimension(ld_name, ld, run_length, describe_matrix(layout, rows, cols));
  }
  require_length(name, array, by_rows ? rows : cols, ld, run_length, [=] {
    return text(describe_matrix(layout, rows, cols), " with ", ld_name.text, " ", ld);
  });
  return {{array.data, rows, cols, by_rows ? ld : 1, by_rows ? 1 : ld},
          name.text,
          array.length != Array<T>::unknown};
}

/// op(A), which is `rows` x `cols` after `transpose` has been applied.
template <Scalar T>
AOCL_INLINE Checked<Operand<T>> operand(Name name, Array<const T> array, Name ld_name, Index ld,
                                        Layout layout, Transpose transpose, Index rows,
                                        Index cols) {
  const bool as_stored = transpose == Transpose::no_transpose;
  auto stored =
      matrix(name, array, ld_name, ld, layout, as_stored ? rows : cols, as_stored ? cols : rows);
  MatrixView<const T> view = stored;
  return {{as_stored ? view : view.transposed(), transpose == Transpose::conjugate_transpose},
          stored.name,
          stored.has_known_length};
}

/// C and Fortran callers answer for aliasing themselves, as with any BLAS.
template <class Output, class Input>
AOCL_INLINE void apart(const Checked<Output>& output, const Checked<Input>& input) {
  if (output.has_known_length && overlaps(output, input)) fail_overlap(output.name, input.name);
}

}  // namespace aocl::call
