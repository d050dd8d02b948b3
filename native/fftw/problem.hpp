// What a plan computes, in the terms of FFTW's guru interface.
#pragma once

#include <compare>
#include <vector>

#include "fftw/lines/line.hpp"
#include "generated/enums/fftw_kind.hpp"

namespace aocl::fftw {

struct Axis {
  Index n;
  /// The strides of the input and the output, in reals.
  Index in;
  Index out;
  /// For an axis that a real-to-real transform runs along.
  RealKind kind = RealKind::r2hc;

  auto operator<=>(const Axis&) const = default;
};

using Axes = std::vector<Axis>;

struct Problem {
  Kind kind;
  /// Between real and complex, the last has only n / 2 + 1 elements on the complex side.
  Axes dims;
  /// Those along which the transform is repeated.
  Axes loops;
  /// Whether the imaginary parts may lie anywhere, and not just after the real ones.
  bool split = false;

  auto operator<=>(const Problem&) const = default;

  bool is_complex(bool output) const {
    return kind <= Kind::backward ||
           kind == (output ? Kind::real_to_complex : Kind::complex_to_real);
  }
  bool halves() const { return is_complex(true) != is_complex(false); }
  bool is_empty() const;

  /// The dimensions and then the loops, with the lengths that they have on one side.
  Axes axes_of(bool output) const;

  /// From the lowest real of a side to its highest, relative to its start. For a split side, that
  /// is of each of its arrays.
  Range span_of(bool output) const;

  /// Throws unless every length is allowed, and all offsets are far from overflow.
  void check() const;
};

/// A real array has no imaginary parts, and in an interleaved one they are at `re + 1`.
template <class R>
struct Array {
  R* re;
  R* im;

  Array operator+(Index offset) const { return {re + offset, im + offset}; }
};

template <class R>
Array<R> interleaved(R* data) {
  return {data, data + 1};
}

inline Index count_of(const Axes& axes) {
  Index count = 1;
  for (const Axis& axis : axes) count *= axis.n;
  return count;
}

inline Axes operator+(Axes first, const Axes& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace aocl::fftw
