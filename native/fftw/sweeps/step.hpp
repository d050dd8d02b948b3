// A plan is a tree of steps. Most are sweeps: the transform along one axis, for every index of the
// others.
#pragma once

#include "fftw/problem.hpp"

namespace aocl::fftw {

template <class R>
class Step {
 public:
  virtual ~Step() = default;
  virtual void run(Array<R> in, Array<R> out, int threads) const = 0;

  Needs needs;
};

template <class R>
using StepPointer = std::unique_ptr<const Step<R>>;

/// One line of the input or of the output.
struct Side {
  Index count;
  /// 1 for reals, and 2 for complex numbers.
  Index parts;
  Index stride;
  bool split;

  bool is_dense() const { return (stride == parts || count == 1) && !split; }
};

/// Without those of one element, from the longest stride to the shortest, and merged where they can
/// be. At least one remains.
Axes simplified(Axes loops);

/// Line by line. Those that are not dense are copied, several neighbours at a time.
template <class R>
StepPointer<R> line_sweep(LinePointer<R> line, Side in, Side out, const Axes& loops);

/// So many lines at a time, with vectors across them. The last loop has at least a vector of them.
template <class R>
StepPointer<R> column_sweep(Columns<R> columns, Index width, Side in, Side out, const Axes& loops);

/// A whole step on so many bytes, for every index of the loops.
template <class R>
StepPointer<R> repeated(StepPointer<R> step, Index bytes, const Axes& loops);

/// Where two steps meet.
enum class Meeting : std::uint8_t { in_output, in_input, in_scratch };

/// `scratch` counts reals.
template <class R>
StepPointer<R> sequence(StepPointer<R> first, StepPointer<R> second, Meeting meeting,
                        Index scratch = 0);

}  // namespace aocl::fftw
